package org.convect.solvers.internal.model.geometry;

import org.convect.correlations.internal.fin.FinEfficiency;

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

  /** Returns the resistance of a base behind the roots, in m² K/W of the wetted area. */
  default double baseResistance() {
    return 0;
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
