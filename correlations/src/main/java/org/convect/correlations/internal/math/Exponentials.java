package org.convect.correlations.internal.math;

/**
 * Functions of e^x, to 2e-14 of their value. {@link Math#expm1} and {@link Math#tanh} are native
 * calls on JDK 17, and take several times as long as {@link Math#exp}.
 */
public final class Exponentials {
  /** Nearer to 0 than this, e^x − 1 would lose more than two digits to rounding. */
  private static final double SERIES_END = 0.01;

  private Exponentials() {}

  /** Returns e^x − 1. */
  public static double expm1(double x) {
    if (Math.abs(x) >= SERIES_END) {
      return Math.exp(x) - 1;
    }
    double x2 = x * x;
    return x * (1 + x / 2 + x2 * (1.0 / 6 + x * (1.0 / 24) + x2 * (1.0 / 120 + x * (1.0 / 720))));
  }

  /** Returns tanh x, for x of 0 or more. */
  public static double tanh(double x) {
    double fall = expm1(-2 * x);
    return -fall / (2 + fall);
  }
}
