package org.convect.cases.internal.keys;

import org.convect.base.internal.Words;

/**
 * The SI values that a key can have whatever the other keys are.
 *
 * @param min the lower bound, or negative infinity
 * @param max the upper bound, or positive infinity
 * @param open whether the bounds themselves are left out
 */
public record Domain(double min, double max, boolean open) {
  static final Domain ANY = new Domain(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true);
  static final Domain POSITIVE = new Domain(0, Double.POSITIVE_INFINITY, true);
  static final Domain NOT_NEGATIVE = new Domain(0, Double.POSITIVE_INFINITY, false);

  /** Returns whether a value is finite and within the bounds. */
  public boolean contains(double value) {
    return open
        ? value > min && value < max
        : value >= min && value <= max && Double.isFinite(value);
  }

  /** Returns the bounds in words, such as {@code above 0}. */
  public String words() {
    String low = Words.number(min, 7);
    if (max < Double.POSITIVE_INFINITY) {
      return open
          ? "above " + low + " and below " + Words.number(max, 7)
          : "from " + low + " to " + Words.number(max, 7);
    }
    if (min == Double.NEGATIVE_INFINITY) {
      return "that is finite";
    }
    return open ? "above " + low : "of " + low + " or more";
  }
}
