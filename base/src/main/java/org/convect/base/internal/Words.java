package org.convect.base.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** How messages spell numbers and names, the same in every locale. */
public final class Words {
  private Words() {}

  /** Returns {@code OUT_OF_RANGE} as {@code out-of-range}. */
  public static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns a number to five significant figures. */
  public static String number(double value) {
    return number(value, 5);
  }

  /** Returns a number without trailing zeros, and with an exponent outside 0.001 to a million. */
  public static String number(double value, int figures) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(figures)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -3 && exponent < 6
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Returns a number with its unit, which may be empty. */
  public static String amount(double value, String unit) {
    return unit.isEmpty() ? number(value, 6) : number(value, 6) + " " + unit;
  }

  /**
   * Returns an absolute temperature as {@code 373.12 K}. A warning or an error asks its {@code
   * Wording} instead, so that a front end can show another scale.
   */
  public static String kelvin(double temperature) {
    return Math.abs(temperature) < 1e6
        ? String.format(Locale.ROOT, "%.2f K", temperature)
        : number(temperature) + " kelvin";
  }
}
