package org.convect.correlations.internal.plate;

import static java.lang.Math.exp;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.convect.correlations.internal.math.Powers.cbrt;

import org.convect.correlations.Boundary;
import org.convect.correlations.internal.math.GaussRule;

/** The temperature in Blasius's flow, at any Prandtl number. */
public final class ThermalLayer {
  /** The layer ends where its gradient has fallen to exp(-DECAY) of the wall's. */
  private static final double DECAY = 36;

  private static final int PANELS = 4;
  private static final int STEPS = 400;

  private ThermalLayer() {}

  /** Returns an η beyond which the fluid is at the free stream's temperature, to rounding. */
  public static double edge(double prandtl) {
    // ∫f dη is about f″(0) η³/6 near the wall and η²/2 far from it; the sum serves in between.
    double integral = 2 * DECAY / prandtl;
    return cbrt(6 * integral / Blasius.at(2, 0)) + sqrt(2 * integral);
  }

  /** Returns θ(η)/θ′(0) on a wall of uniform temperature, where θ″ + (Pr/2) f θ′ = 0. */
  public static double rise(double prandtl, double eta) {
    double end = min(eta, edge(prandtl));
    double[] breaks = new double[PANELS + 2];
    for (int i = 0; i < PANELS; i++) {
      breaks[i] = end * i / PANELS;
    }
    breaks[PANELS] = Blasius.EDGE / 4;
    breaks[PANELS + 1] = Blasius.EDGE;
    return GaussRule.integral(x -> exp(-prandtl / 2 * Blasius.at(-1, x)), 0, end, breaks);
  }

  /** Returns Nu_x/Re_x^(1/2), which on a wall of uniform temperature is θ′(0). */
  public static double wallGradient(double prandtl, Boundary boundary) {
    return boundary == Boundary.FLUX
        ? underFlux(prandtl)
        : 1 / rise(prandtl, Double.POSITIVE_INFINITY);
  }

  /**
   * Under a uniform flux the excess temperature obeys φ″ + (Pr/2)(f φ′ - f′ φ) = 0. Its logarithmic
   * slope s = -φ′/φ obeys a first-order equation. Integrated toward the wall, its solution does not
   * depend on the starting value.
   */
  private static double underFlux(double prandtl) {
    double edge = edge(prandtl);
    double inner = min(edge, Blasius.EDGE);
    double slope = prandtl / 2 * Blasius.at(0, edge);
    return towardWall(prandtl, inner, 0, towardWall(prandtl, edge, inner, slope));
  }

  private static double towardWall(double prandtl, double from, double to, double slope) {
    double h = (to - from) / STEPS;
    for (int i = STEPS; i > 0 && h < 0; i--) {
      double eta = to - i * h;
      double k1 = rate(prandtl, eta, slope);
      double k2 = rate(prandtl, eta + h / 2, slope + h / 2 * k1);
      double k3 = rate(prandtl, eta + h / 2, slope + h / 2 * k2);
      double k4 = rate(prandtl, eta + h, slope + h * k3);
      slope += h / 6 * (k1 + 2 * k2 + 2 * k3 + k4);
    }
    return slope;
  }

  private static double rate(double prandtl, double eta, double slope) {
    return slope * slope - prandtl / 2 * (Blasius.at(0, eta) * slope + Blasius.at(1, eta));
  }
}
