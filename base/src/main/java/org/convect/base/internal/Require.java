package org.convect.base.internal;

import org.convect.base.ConvectException;

/** Guards on input. Each returns the value it was given, and none lets NaN through. */
public final class Require {
  private Require() {}

  /** Requires a finite value above zero. */
  public static double positive(String quantity, double value, String unit) {
    if (value > 0 && value < Double.POSITIVE_INFINITY) {
      return value;
    }
    throw refusal(quantity, value, unit, "a finite value above 0");
  }

  /** Requires a finite value of zero or more. */
  public static double notNegative(String quantity, double value, String unit) {
    if (value >= 0 && value < Double.POSITIVE_INFINITY) {
      return value;
    }
    throw refusal(quantity, value, unit, "a finite value of 0 or more");
  }

  /** Requires a finite value of either sign. */
  public static double finite(String quantity, double value, String unit) {
    if (Double.isFinite(value)) {
      return value;
    }
    throw refusal(quantity, value, unit, "a finite value");
  }

  /** Requires a value from {@code min} to {@code max}, both included. */
  public static double between(String quantity, double value, String unit, double min, double max) {
    if (value >= min && value <= max) {
      return value;
    }
    String wanted = "a value from " + Words.number(min, 6) + " to " + Words.amount(max, unit);
    throw refusal(quantity, value, unit, wanted).within(min, max);
  }

  /** Requires a finite temperature above absolute zero, in K. */
  public static double temperature(String quantity, double value) {
    if (value > 0 && value < Double.POSITIVE_INFINITY) {
      return value;
    }
    throw ConvectException.invalidValue(
        quantity,
        value,
        words -> words.temperature(value),
        words -> "give a finite temperature above absolute zero");
  }

  /** Requires a count of one or more. */
  public static int count(String quantity, int value) {
    if (value >= 1) {
      return value;
    }
    throw refusal(quantity, value, "", "a whole number of 1 or more");
  }

  /** Returns the error "quantity is value; give wanted". */
  public static ConvectException refusal(
      String quantity, double value, String unit, String wanted) {
    return ConvectException.invalidValue(
        quantity, value, words -> Words.amount(value, unit), words -> "give " + wanted);
  }
}
