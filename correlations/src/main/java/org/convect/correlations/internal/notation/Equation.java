package org.convect.correlations.internal.notation;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One line of a formula: {@code name = expression}, which may end in {@code otherwise} or in {@code
 * for} and conditions joined by {@code and}.
 *
 * @param text the line without its conditions
 * @param when the conditions as written, with their leading word
 */
record Equation(
    String name, Expression right, List<Condition> conditions, String text, String when) {
  private static final Pattern LINE = Pattern.compile("((\\S+) = (.+?))(?: (otherwise|for (.+)))?");
  private static final Pattern COMPARISON = Pattern.compile("(.+) ([<≤=≥>]) (.+)");

  /** A setting by its name, or a comparison. */
  sealed interface Condition {}

  record Setting(String name) implements Condition {}

  record Comparison(Expression left, char sign, Expression right) implements Condition {}

  /** Parses a line, or throws {@link IllegalArgumentException}. */
  static Equation parse(String line) {
    Matcher parts = LINE.matcher(line.strip());
    if (!parts.matches()) {
      throw new IllegalArgumentException("'" + line + "' is not an equation");
    }
    List<Condition> conditions =
        parts.group(5) == null
            ? List.of()
            : Stream.of(parts.group(5).split(" and ")).map(Equation::condition).toList();
    return new Equation(
        parts.group(2),
        ExpressionParser.parse(parts.group(3)),
        conditions,
        parts.group(1),
        Objects.requireNonNullElse(parts.group(4), ""));
  }

  private static Condition condition(String text) {
    Matcher parts = COMPARISON.matcher(text);
    return parts.matches()
        ? new Comparison(
            ExpressionParser.parse(parts.group(1)),
            parts.group(2).charAt(0),
            ExpressionParser.parse(parts.group(3)))
        : new Setting(text);
  }
}
