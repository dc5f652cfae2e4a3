package org.convect.solvers.internal.path;

import org.convect.solvers.internal.working.Working;

/**
 * An element on its face. Its front is toward the wetted surface, and its back toward the end of
 * the path. Temperatures are in K. Fluxes and resistances are per heated area.
 */
public interface PlacedElement {
  /** Returns the resistance between its two faces at those temperatures, in m² K/W. */
  double resistance(double front, double back);

  /** Returns the flux that enters the path at its front, in W/m², beside what crosses it. */
  default double source(double front) {
    return 0;
  }

  /** Returns whether its resistance and its source are the same at all temperatures. */
  default boolean isLinear() {
    return true;
  }

  /** Returns the h of convection at its front, in W/(m² K), if it is a film; else 0. */
  default double convection(double front) {
    return 0;
  }

  /** Writes out its resistance and any source. */
  void explain(Working working, double front, double back);
}
