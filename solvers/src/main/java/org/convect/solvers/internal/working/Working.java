package org.convect.solvers.internal.working;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.Wording;
import org.convect.base.internal.Words;
import org.convect.correlations.internal.EquationWriter;
import org.convect.correlations.internal.Evaluation;
import org.convect.solvers.Result;
import org.convect.solvers.internal.result.ResultValues;

/** Gathers the lines of a working under their headings. It can quote the results of the solve. */
public class Working implements EquationWriter {
  /** The unit of a resistance per area. */
  public static final String RESISTANCE = "m2 K/W";

  /** The unit of h. */
  public static final String COEFFICIENT = "W/(m2 K)";

  private final ResultValues values;
  private final Wording words;
  private final List<WorkingSection> sections = new ArrayList<>();
  private final List<WorkingLine> lines = new ArrayList<>();

  public Working(ResultValues values, Wording words) {
    this.values = values;
    this.words = words;
  }

  /** Returns how sentences spell temperatures. Equations keep to kelvin. */
  public Wording words() {
    return words;
  }

  public boolean has(Result result) {
    return !Double.isNaN(values.get(result));
  }

  public double value(Result result) {
    if (!has(result)) {
      throw new IllegalStateException("the working needs " + result.id());
    }
    return values.get(result);
  }

  /** Returns a result with its unit, for a sentence. */
  public String shown(Result result) {
    return ResultValues.isAbsoluteTemperature(result)
        ? words.temperature(value(result))
        : amount(value(result), result.unit());
  }

  @Override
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
  @Override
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

  private static String filled(String pattern, double... numbers) {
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
