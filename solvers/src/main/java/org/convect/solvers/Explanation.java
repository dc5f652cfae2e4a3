package org.convect.solvers;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.convect.solvers.internal.working.WorkingLine;
import org.convect.solvers.internal.working.WorkingSection;
import org.jspecify.annotations.Nullable;

/**
 * A solution with its working, as recorded while it was solved. Immutable. The wording is for
 * people, and may change in any release.
 */
public final class Explanation {
  /** One step of the working, such as the properties or the balance. */
  public static final class Section {
    private final String title;
    private final List<Line> lines;

    Section(WorkingSection section) {
      title = section.title();
      lines = section.lines().stream().map(Line::new).toList();
    }

    /** Returns the heading. */
    public String title() {
      return title;
    }

    /** Returns the lines, in order. */
    public List<Line> lines() {
      return lines;
    }
  }

  /** A sentence, or an equation with its label. Numbers are SI and kelvin. */
  public static final class Line {
    private final String text;
    private final @Nullable String formula;
    private final @Nullable String substituted;
    private final @Nullable String result;
    private final double value;
    private final String unit;

    Line(WorkingLine line) {
      text = line.text();
      formula = line.formula();
      substituted = line.substituted();
      result = line.result();
      value = line.value();
      unit = line.unit();
    }

    /** Returns the sentence, or the equation's label. */
    public String text() {
      return text;
    }

    /** Returns the equation in symbols, such as {@code h = Nu k/L}. */
    public Optional<String> formula() {
      return Optional.ofNullable(formula);
    }

    /** Returns the equation with the numbers put in, where there are any to put. */
    public Optional<String> substituted() {
      return Optional.ofNullable(substituted);
    }

    /** Returns what the equation comes to, with its unit. */
    public Optional<String> result() {
      return Optional.ofNullable(result);
    }

    /** Returns what the equation comes to, as a number in {@link #unit()}. */
    public OptionalDouble value() {
      return ValueText.ifGiven(value);
    }

    /** Returns the SI unit of the value; {@code K} is an absolute temperature. It may be empty. */
    public String unit() {
      return unit;
    }

    @Override
    public String toString() {
      if (formula == null) {
        return text;
      }
      String equation = substituted == null ? formula : formula + "\n    " + substituted;
      return text + ":\n    " + equation + (equation.endsWith("= " + result) ? "" : " = " + result);
    }
  }

  private final Solution solution;
  private final List<Section> sections;

  Explanation(Solution solution, List<WorkingSection> sections) {
    this.solution = solution;
    this.sections = sections.stream().map(Section::new).toList();
  }

  /** Returns the solution, the same as a plain solve gives. */
  public Solution solution() {
    return solution;
  }

  /** Returns the working, in the order of a textbook. */
  public List<Section> sections() {
    return sections;
  }

  /** Returns the working as plain text. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Section section : sections) {
      text.append(section.title()).append('\n');
      section.lines().forEach(line -> text.append("  ").append(line).append('\n'));
    }
    return text.toString();
  }
}
