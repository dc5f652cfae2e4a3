package org.convect.cases.internal.units;

import org.convect.base.ConvectException;

/** Two values written as {@code 0.1 .. 20 m}. A unit at one end alone serves both. */
public record QuantityRange(Quantity from, Quantity to) {
  /** Returns whether the text is written as a span. */
  public static boolean isSpan(String text) {
    return text.contains("..");
  }

  /**
   * Reads a span, whose ends may come in either order.
   *
   * @param name the key or option, for the error
   */
  public static QuantityRange parse(String name, String text, Dimension dimension) {
    int dots = text.indexOf("..");
    if (dots < 0 || text.contains("...")) {
      throw ConvectException.invalidInput(
          name,
          "is " + UserText.quote(text) + "; give two values with two dots between, as in 1 .. 20");
    }
    String left = UserText.strip(text.substring(0, dots));
    String right = UserText.strip(text.substring(dots + 2));
    try {
      NumberScanner scanner = new NumberScanner(left, DecimalMark.UNKNOWN);
      scanner.number();
      boolean leftBare = scanner.rest().isEmpty();
      Quantity first =
          QuantityParser.parse(leftBare ? right : left, dimension, null, DecimalMark.UNKNOWN);
      Quantity second =
          QuantityParser.parse(
              leftBare ? left : right, dimension, first.unit(), DecimalMark.UNKNOWN);
      if (first.uncertain() || second.uncertain()) {
        throw new UnreadableQuantity("the ends of a range are exact; drop the ±");
      }
      return leftBare ? new QuantityRange(second, first) : new QuantityRange(first, second);
    } catch (UnreadableQuantity e) {
      throw e.of(name, text);
    }
  }
}
