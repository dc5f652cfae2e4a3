package org.convect.cases.internal.units;

import org.jspecify.annotations.Nullable;

/** Reads a number, its unit and its standard deviation. */
final class QuantityParser {
  private static final int LONGEST = 200;
  private static final String[] PLUS_MINUS = {"±", "+/-", "+-", "+/−"};

  private QuantityParser() {}

  static Quantity parse(String text, Dimension dimension, @Nullable Unit column, DecimalMark mark) {
    if (text.length() > LONGEST) {
      throw new UnreadableQuantity(
          "that is over " + LONGEST + " characters; give a number and its unit");
    }
    if (text.indexOf('±') >= 0 || text.indexOf('+') > 0) {
      for (String sign : PLUS_MINUS) {
        if (text.contains(sign)) {
          return uncertain(text, sign, dimension, column, mark);
        }
      }
    }
    NumberScanner scanner = new NumberScanner(text, mark);
    double number = scanner.number();
    Unit unit = unit(scanner.rest(), dimension, column);
    return new Quantity(finite(unit.toSi(number)), 0, text, unit);
  }

  private static Quantity uncertain(
      String text, String sign, Dimension dimension, @Nullable Unit column, DecimalMark mark) {
    String bare = text.startsWith("(") ? text.substring(1).replaceFirst("\\)", " ") : text;
    int at = bare.indexOf(sign);
    NumberScanner left = new NumberScanner(UserText.strip(bare.substring(0, at)), mark);
    NumberScanner right =
        new NumberScanner(UserText.strip(bare.substring(at + sign.length())), mark);
    double number = left.number();
    double spread = right.number();
    if (spread < 0) {
      throw new UnreadableQuantity("a standard deviation cannot be negative; drop its sign");
    }
    String own = left.rest();
    String shared = right.rest();
    // Beside a value in per cent, as in 80 ± 5 %, the deviation is in percentage points.
    boolean points =
        dimension == Dimension.FRACTION
            && (own.equals("%") || (own.isEmpty() && (number > 1 || isPercent(column))));
    if (shared.startsWith("%") && !points) {
      if (dimension == Dimension.TEMPERATURE) {
        throw new UnreadableQuantity(
            "a percentage of a temperature depends on the scale; give degrees, as in 80 ± 2 degC");
      }
      String after = UserText.strip(shared.substring(1));
      if (!own.isEmpty() && !after.isEmpty()) {
        throw new UnreadableQuantity("it has two units; write it as in 10 m/s ± 5%");
      }
      Unit unit = unit(own + after, dimension, column);
      double deviation = Math.abs(number) * unit.factor() * spread / 100;
      return new Quantity(finite(unit.toSi(number)), finite(deviation), text, unit);
    }
    Unit unit = unit(own.isEmpty() ? shared : own, dimension, column);
    Unit ofSpread = shared.isEmpty() ? unit : Units.parse(shared, dimension);
    return new Quantity(finite(unit.toSi(number)), finite(spread * ofSpread.factor()), text, unit);
  }

  private static boolean isPercent(@Nullable Unit column) {
    return column != null && column.factor() == 0.01;
  }

  private static Unit unit(String symbol, Dimension dimension, @Nullable Unit column) {
    if (!symbol.isEmpty()) {
      if (symbol.equals("1") || symbol.equals("-") || symbol.equals("–")) {
        throw new UnreadableQuantity("something follows the number; " + dimension.advice());
      }
      return Units.parse(symbol, dimension);
    }
    if (column != null) {
      return column;
    }
    if (dimension == Dimension.TEMPERATURE) {
      throw new UnreadableQuantity("a temperature needs its unit; add degC, K or degF");
    }
    return dimension.si();
  }

  private static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new UnreadableQuantity("that is too large; give a finite number");
    }
    return value;
  }
}
