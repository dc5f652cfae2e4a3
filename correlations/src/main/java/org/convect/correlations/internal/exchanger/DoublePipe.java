package org.convect.correlations.internal.exchanger;

import static java.lang.Math.abs;
import static java.lang.Math.log1p;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.convect.correlations.internal.math.Exponentials.expm1;

import org.convect.correlations.internal.EquationWriter;

/** Two streams side by side, in the same direction or against each other. */
public record DoublePipe(boolean counter) implements FlowPattern {
  /** So near 1, R is printed as 1, and the general formula would read 0/0. */
  private static final double BALANCED = 1e-4;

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

  @Override
  public boolean isOneDimensional() {
    return true;
  }

  @Override
  public boolean inletsMeetOutlets() {
    return counter;
  }

  @Override
  public void explain(EquationWriter working, double z, double r) {
    double p = effectiveness(z, r);
    if (!counter) {
      working.equation(
          "Parallel flow",
          "P = [1 − exp(−Z (1 + R))]/(1 + R)",
          p,
          "",
          "P = [1 − exp(−# × (1 + #))]/(1 + #)",
          z,
          r,
          r);
    } else if (abs(r - 1) < BALANCED) {
      working.equation(
          "Counterflow, with R at or very near 1", "P = Z/(1 + Z)", p, "", "P = #/(1 + #)", z, z);
    } else {
      working.equation(
          "Counterflow",
          "P = [1 − exp(−Z (1 − R))]/[1 − R exp(−Z (1 − R))]",
          p,
          "",
          "P = [1 − exp(−# × (1 − #))]/[1 − # × exp(−# × (1 − #))]",
          z,
          r,
          r,
          z,
          r);
    }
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
