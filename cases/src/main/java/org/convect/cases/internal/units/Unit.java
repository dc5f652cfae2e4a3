package org.convect.cases.internal.units;

/**
 * A unit of measurement.
 *
 * @param symbol as the user typed it
 * @param powers the powers of the base quantities, packed so that a product of units is a sum
 * @param factor SI per unit
 * @param offset the SI value of this scale's zero, as for degC or barg
 */
public record Unit(String symbol, long powers, double factor, double offset) {
  static final long MASS = 1;
  static final long LENGTH = 1L << 12;
  static final long TIME = 1L << 24;
  static final long TEMPERATURE = 1L << 36;
  static final long ANGLE = 1L << 48;
  static final long FORCE = MASS + LENGTH - 2 * TIME;
  static final long PRESSURE = FORCE - 2 * LENGTH;
  static final long ENERGY = FORCE + LENGTH;
  static final long POWER = ENERGY - TIME;

  private static final double STEPS_PER_KELVIN = 1e6;

  /** Returns a reading on this scale in SI. */
  public double toSi(double reading) {
    double value = reading * factor + offset;
    if (powers != TEMPERATURE || offset == 0) {
      return value;
    }
    // Otherwise 68 degF is one bit above 20 degC, and a table that starts at one lacks the other.
    double round = Math.rint(value * STEPS_PER_KELVIN) / STEPS_PER_KELVIN;
    return Math.abs(round - value) <= 4 * Math.ulp(Math.max(value, offset)) ? round : value;
  }

  /** Returns an SI value as a reading on this scale. */
  public double fromSi(double value) {
    return (value - offset) / factor;
  }

  /** Returns the unit of a difference between two readings on this scale. */
  public Unit difference() {
    if (offset == 0) {
      return this;
    }
    String plain =
        powers == TEMPERATURE
            ? (factor == 1 ? "K" : "degF")
            : symbol.replaceFirst(" ?\\(?[gG]\\)?$", "");
    return new Unit(plain, powers, factor, 0);
  }

  /** Returns a column heading, such as {@code velocity [m/s]}. */
  public String heading(String name) {
    return symbol.isEmpty() ? name : name + " [" + symbol + "]";
  }

  Unit spelt(String typed) {
    return new Unit(typed, powers, factor, offset);
  }
}
