package org.convect.correlations.internal.fin;

import static java.lang.Math.exp;
import static java.lang.Math.min;
import static java.lang.Math.tanh;

/**
 * The heat of a fin over what it would give if all of it were at its root's temperature. Its tip is
 * insulated, and m = (2h/kt)^(1/2).
 */
public final class FinEfficiency {
  /** Below this m r, the loss of efficiency is under one part in 10^15. */
  private static final double NEGLIGIBLE = 1e-8;

  private FinEfficiency() {}

  /** Returns that of a straight fin of height H, given m H. */
  public static double straight(double scaledHeight) {
    return scaledHeight < NEGLIGIBLE ? 1 : min(1, tanh(scaledHeight) / scaledHeight);
  }

  /** Returns that of a ring, given m times its inner radius and m times its outer one. */
  public static double annular(double a, double b) {
    if (b < NEGLIGIBLE) {
      return 1;
    }
    if (b == Double.POSITIVE_INFINITY) {
      return 0;
    }
    ScaledBessel root = ScaledBessel.at(a);
    ScaledBessel tip = ScaledBessel.at(b);
    double decay = exp(2 * (a - b));
    double slope =
        (root.k1() * tip.i1() - decay * root.i1() * tip.k1())
            / (root.k0() * tip.i1() + decay * root.i0() * tip.k1());
    return min(1, 2 * a * slope / ((b - a) * (b + a)));
  }
}
