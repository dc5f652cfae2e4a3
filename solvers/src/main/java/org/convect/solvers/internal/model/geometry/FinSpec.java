package org.convect.solvers.internal.model.geometry;

import org.convect.correlations.internal.fin.FinEfficiency;
import org.convect.solvers.Result;
import org.convect.solvers.internal.working.Working;
import org.jspecify.annotations.Nullable;

/**
 * The fins that make up part of a wetted surface. Each h is the coefficient that they feel, in
 * W/(m² K).
 */
public interface FinSpec {
  /** Returns the share of the wetted area that lies between the fins. */
  double bareShare();

  /** Returns the fins' share of the wetted area. */
  default double share() {
    return 1 - bareShare();
  }

  double thickness();

  double conductivity();

  /**
   * Returns the height of a straight fin that is as efficient, in m; NaN for a ring, which has
   * none.
   */
  double straightHeight();

  /** Returns the heat of a fin over what it would give at its root's temperature. */
  default double efficiency(double h) {
    return FinEfficiency.straight(parameter(h) * straightHeight());
  }

  /** Returns the base behind the roots, if they have one. */
  default @Nullable FinBase base() {
    return null;
  }

  /** Writes out the way from m, in 1/m, to the efficiency of a fin. */
  default void explainEfficiency(Working working, double m) {
    working.equation(
        "Fin efficiency",
        "η_f = tanh(m H)/(m H)",
        Result.FIN_EFFICIENCY,
        "η_f = tanh(# × #)/(# × #)",
        m,
        straightHeight(),
        m,
        straightHeight());
  }

  /** Returns m = (2h/kt)^(1/2), in 1/m. */
  default double parameter(double h) {
    return Math.sqrt(2 * h / conductivity() / thickness());
  }

  /** Returns the efficiency of the fins and the surface between them together. */
  default double surfaceEfficiency(double h) {
    // The usual 1 − share (1 − η_f) would lose its digits on fins of hardly any efficiency.
    return Math.min(1, bareShare() + share() * efficiency(h));
  }
}
