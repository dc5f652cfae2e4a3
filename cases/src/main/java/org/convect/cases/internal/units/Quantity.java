package org.convect.cases.internal.units;

import org.jspecify.annotations.Nullable;

/**
 * A number as a user gave it.
 *
 * @param value in SI, and finite
 * @param deviation one standard deviation in SI, or 0 if none was given
 * @param text as typed, or null if the program chose the value
 * @param unit as typed, or the column's, or SI
 */
public record Quantity(double value, double deviation, @Nullable String text, Unit unit) {
  /** Returns an exact value that no user typed, to be shown in the given unit. */
  public static Quantity of(double value, Unit unit) {
    return new Quantity(value, 0, null, unit);
  }

  /**
   * Reads text such as {@code 10mm}, {@code 10 ± 0.5 m/s} or {@code 10 m/s +- 5%}.
   *
   * @param name the key or option, for the error
   */
  public static Quantity parse(String name, String text, Dimension dimension) {
    return parse(name, text, dimension, null, DecimalMark.UNKNOWN);
  }

  /** Reads a cell, in which a bare number has the column's unit if the column has one. */
  public static Quantity parse(
      String name, String text, Dimension dimension, @Nullable Unit column, DecimalMark mark) {
    try {
      return QuantityParser.parse(UserText.narrow(UserText.strip(text)), dimension, column, mark);
    } catch (UnreadableQuantity e) {
      throw e.of(name, text);
    }
  }

  /** Returns whether a standard deviation was given. */
  public boolean uncertain() {
    return deviation > 0;
  }

  /** Returns the value in the user's own words, with its unit. */
  public String typed() {
    String number = text == null ? Decimals.of(unit.fromSi(value), 6) : UserText.line(text);
    boolean bare = Character.isDigit(number.charAt(number.length() - 1));
    return bare && !number.contains(unit.symbol()) ? number + " " + unit.symbol() : number;
  }
}
