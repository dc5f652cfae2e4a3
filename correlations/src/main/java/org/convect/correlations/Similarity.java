package org.convect.correlations;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.function.DoubleUnaryOperator;
import org.convect.base.internal.Require;
import org.convect.correlations.internal.plate.Blasius;
import org.convect.correlations.internal.plate.ThermalLayer;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The exact laminar boundary layer on a plate of uniform temperature, solved numerically: Blasius's
 * 2f‴ + f f″ = 0 and Pohlhausen's θ″ + (Pr/2) f θ′ = 0, in η = y (V/νx)^(1/2). Immutable. Each
 * profile takes any finite η of 0 or more.
 */
public final class Similarity {
  private static final double EDGE_FRACTION = 0.99;
  private static final double ETA_TOLERANCE = 1e-12;
  private static final int MOST_EVALUATIONS = 200;

  private final double prandtl;
  private final double wallGradient;

  private Similarity(double prandtl) {
    this.prandtl = prandtl;
    this.wallGradient = ThermalLayer.wallGradient(prandtl, Boundary.TEMPERATURE);
  }

  /**
   * Solves the layer.
   *
   * @param prandtl from 1e-6 to 1e9, which takes in every real fluid
   */
  public static Similarity of(double prandtl) {
    return new Similarity(Require.between("prandtl", prandtl, "", 1e-6, 1e9));
  }

  /** Returns the Prandtl number. */
  public double prandtl() {
    return prandtl;
  }

  /** Returns the stream function f. */
  public double f(double eta) {
    return Blasius.at(0, checked(eta));
  }

  /** Returns f′ = u/V. */
  public double velocity(double eta) {
    return min(1, Blasius.at(1, checked(eta)));
  }

  /** Returns f″, the shear stress over μ V (V/νx)^(1/2). */
  public double shear(double eta) {
    return max(0, Blasius.at(2, checked(eta)));
  }

  /** Returns θ = (T - Ts)/(T∞ - Ts), which rises from 0 at the wall to 1. */
  public double temperature(double eta) {
    return min(1, wallGradient * ThermalLayer.rise(prandtl, checked(eta)));
  }

  /** Returns f″(0), which is half of Cf_x Re_x^(1/2). */
  public double wallShear() {
    return shear(0);
  }

  /** Returns θ′(0), which is Nu_x/Re_x^(1/2). */
  public double wallGradient() {
    return wallGradient;
  }

  /** Returns the η at which f′ is 0.99. */
  public double thickness() {
    return edgeOf(this::velocity, Blasius.EDGE);
  }

  /** Returns the η at which θ is 0.99. */
  public double thermalThickness() {
    return edgeOf(this::temperature, ThermalLayer.edge(prandtl));
  }

  private static double edgeOf(DoubleUnaryOperator profile, double outside) {
    return new BrentSolver(ETA_TOLERANCE)
        .solve(MOST_EVALUATIONS, eta -> profile.applyAsDouble(eta) - EDGE_FRACTION, 0, outside);
  }

  private static double checked(double eta) {
    return Require.notNegative("eta", eta, "");
  }
}
