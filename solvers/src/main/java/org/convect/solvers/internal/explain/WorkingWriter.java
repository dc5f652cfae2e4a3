package org.convect.solvers.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.convect.base.Wording;
import org.convect.base.internal.Words;
import org.convect.correlations.internal.Evaluation;
import org.convect.solvers.Result;
import org.convect.solvers.internal.result.Answer;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.Trace;

/** Gathers the lines of a working under their headings, and holds the solve that they are about. */
public final class WorkingWriter {
  private final SolveContext context;
  private final Answer answer;
  private final Wording words;
  private final List<WorkingSection> sections = new ArrayList<>();
  private final List<WorkingLine> lines = new ArrayList<>();

  /** Starts the working of a solve that was traced. */
  public WorkingWriter(SolveContext context, Answer answer, Wording words) {
    this.context = context;
    this.answer = answer;
    this.words = words;
  }

  public SolveContext context() {
    return context;
  }

  public Answer answer() {
    return answer;
  }

  public FilmState film() {
    return answer.film();
  }

  public Trace trace() {
    return Objects.requireNonNull(context.trace(), "the solve was not traced");
  }

  /** Returns how sentences spell temperatures. Equations keep to kelvin. */
  public Wording words() {
    return words;
  }

  public boolean has(Result result) {
    return !Double.isNaN(answer.values().get(result));
  }

  public double value(Result result) {
    if (!has(result)) {
      throw new IllegalStateException("the working needs " + result.id());
    }
    return answer.values().get(result);
  }

  /** Returns a result with its unit, for a sentence. */
  public String shown(Result result) {
    return ResultValues.isAbsoluteTemperature(result)
        ? words.temperature(value(result))
        : amount(value(result), result.unit());
  }

  public void say(String sentence) {
    lines.add(new WorkingLine(sentence, null, null, null, Double.NaN, ""));
  }

  /** Adds an equation that comes to a result of the solve. */
  public void equation(
      String label, String formula, Result result, String pattern, double... numbers) {
    equation(label, formula, value(result), result.unit(), pattern, numbers);
  }

  /**
   * Adds an equation.
   *
   * @param unit of the value; {@code K} stands for an absolute temperature
   * @param pattern the same equation with {@code #} in the place of each number
   */
  public void equation(
      String label, String formula, double value, String unit, String pattern, double... numbers) {
    String result = unit.equals("K") ? Words.kelvin(value) : amount(value, unit);
    String substituted = filled(pattern, numbers);
    // A constant, or a mean taken by quadrature, has no numbers to put in.
    boolean bare = substituted.endsWith("= " + result);
    lines.add(new WorkingLine(label, formula, bare ? null : substituted, result, value, unit));
  }

  /** Adds each formula, factor and blend that went into a value. */
  public void steps(Evaluation evaluation) {
    for (Evaluation.Step step : evaluation.steps()) {
      equation(step.label(), step.formula(), step.value(), "", step.substituted());
    }
  }

  /** Puts the lines so far under a heading. */
  public void close(String title) {
    if (!lines.isEmpty()) {
      sections.add(new WorkingSection(title, List.copyOf(lines)));
      lines.clear();
    }
  }

  public List<WorkingSection> sections() {
    return sections;
  }

  public static String amount(double value, String unit) {
    return unit.isEmpty() ? Words.number(value) : Words.number(value) + " " + unit;
  }

  static String filled(String pattern, double... numbers) {
    StringBuilder text = new StringBuilder();
    int next = 0;
    for (int i = 0; i < pattern.length(); i++) {
      if (pattern.charAt(i) == '#') {
        String number = Words.number(numbers[next++]);
        text.append(number.startsWith("-") ? "(" + number + ")" : number);
      } else {
        text.append(pattern.charAt(i));
      }
    }
    if (next != numbers.length) {
      throw new IllegalArgumentException(pattern + " has no place for one of its numbers");
    }
    return text.toString();
  }
}
