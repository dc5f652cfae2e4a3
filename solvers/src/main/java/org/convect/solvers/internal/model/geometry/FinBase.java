package org.convect.solvers.internal.model.geometry;

import org.convect.solvers.internal.working.Working;

/** The plate behind the fins of a heat sink, in SI units. */
public record FinBase(double thickness, double conductivity, double width, double length) {
  /** Returns the resistance across it, in K/W. */
  public double resistance() {
    return thickness / (conductivity * width * length);
  }

  public void explain(Working working) {
    working.equation(
        "Resistance of the base",
        "R_b = t_b/(k_f W L)",
        resistance(),
        "K/W",
        "R_b = #/(# × # × #)",
        thickness,
        conductivity,
        width,
        length);
  }
}
