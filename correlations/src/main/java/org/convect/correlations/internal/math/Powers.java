package org.convect.correlations.internal.math;

import static java.lang.Math.sqrt;

/** The small powers that correlations are made of. */
public final class Powers {
  private static final FixedPower THIRD = new FixedPower(1.0 / 3);
  private static final FixedPower TWO_THIRDS = new FixedPower(2.0 / 3);
  private static final FixedPower FOUR_FIFTHS = new FixedPower(0.8);

  private Powers() {}

  public static double square(double x) {
    return x * x;
  }

  public static double cube(double x) {
    return x * x * x;
  }

  public static double fourthRoot(double x) {
    return sqrt(sqrt(x));
  }

  public static double twoThirds(double x) {
    return TWO_THIRDS.of(x);
  }

  public static double fourFifths(double x) {
    return FOUR_FIFTHS.of(x);
  }

  /** Returns the cube root of 0 or more. */
  public static double cbrt(double x) {
    return THIRD.of(x);
  }
}
