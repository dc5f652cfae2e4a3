package org.convect.correlations.internal.exchanger;

import static java.lang.Math.abs;
import static java.lang.Math.log1p;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.hipparchus.util.FastMath.expm1;

/** Two streams side by side, in the same direction or against each other. */
public record DoublePipe(boolean counter) implements FlowPattern {
  @Override
  public double effectiveness(double z, double r) {
    if (!counter) {
      return -expm1(-z * (1 + r)) / (1 + r);
    }
    // This form holds at R = 1 and at any Z.
    double x = z * abs(1 - r);
    double y = x == 0 ? z : -expm1(-x) / abs(1 - r);
    return 1 / (1 / y + min(1, r));
  }

  /** Returns the share of the heat that has passed between the outer stream's inlet and x/L. */
  public double progress(double z, double r, double fraction) {
    double decay = decay(z, r);
    if (decay == 0) {
      return fraction;
    }
    return decay > 0
        ? expm1(-decay * fraction) / expm1(-decay)
        : 1 - expm1(decay * (1 - fraction)) / expm1(decay);
  }

  /** Returns the x/L by which that share of the heat has passed. */
  public double place(double z, double r, double progress) {
    double decay = decay(z, r);
    if (decay == 0) {
      return progress;
    }
    double place =
        decay > 0
            ? -log1p(progress * expm1(-decay)) / decay
            : 1 - log1p((1 - progress) * expm1(decay)) / decay;
    return max(0, min(1, place));
  }

  /** Returns the logarithm of the difference between the streams at x = 0 over that at x = L. */
  private double decay(double z, double r) {
    return z * (counter ? 1 - r : 1 + r);
  }
}
