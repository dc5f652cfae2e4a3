package org.convect.correlations.internal.math;

/**
 * Functions of e^x, to 2e-14 of their value. {@link Math#expm1} and {@link Math#tanh} are native
 * calls on JDK 17, and take several times as long as {@link Math#exp}. Hipparchus's {@code
 * FastMath} makes a laminar march 1.7 times as slow.
 */
public final class Exponentials {
  /** Up to this size of x, the Padé approximant of degree 7 keeps to that error. */
  private static final double PADE_END = 1.25;

  private Exponentials() {}

  /** Returns e^x − 1. Near 0, e^x is (even + odd)/(even − odd), so no digit is lost to the 1. */
  public static double expm1(double x) {
    if (Math.abs(x) >= PADE_END) {
      return Math.exp(x) - 1;
    }
    double x2 = x * x;
    double x4 = x2 * x2;
    double even = (17297280 + 1995840 * x2) + x4 * (25200 + 56 * x2);
    double odd = x * ((8648640 + 277200 * x2) + x4 * (1512 + x2));
    return 2 * odd / (even - odd);
  }

  /** Returns tanh x, for x of 0 or more. */
  public static double tanh(double x) {
    double fall = expm1(-2 * x);
    return -fall / (2 + fall);
  }
}
