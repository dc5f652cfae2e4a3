package org.convect.solvers.internal.shape;

import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.solvers.internal.model.geometry.Face;
import org.convect.solvers.internal.working.Working;

/**
 * A face of a round tube or rod.
 *
 * @param outward whether the layers on it lie away from the axis
 */
record RoundFace(double area, double diameter, double length, boolean outward) implements Face {
  static RoundFace of(double diameter, double length, boolean outward) {
    return new RoundFace(Math.PI * diameter * length, diameter, length, outward);
  }

  @Override
  public int curvature() {
    return 1;
  }

  @Override
  public Face behind(String quantity, double thickness) {
    double radius = diameter / 2;
    if (!outward && thickness >= radius) {
      throw Require.refusal(
              quantity,
              thickness,
              "m",
              "less than " + Words.amount(radius, "m") + ", or it fills the tube")
          .within(0, radius);
    }
    return of(diameter + growth(thickness), length, outward);
  }

  private double growth(double thickness) {
    return (outward ? 2 : -2) * thickness;
  }

  @Override
  public double layerResistance(double thickness, double conductivity) {
    return Math.abs(Math.log1p(growth(thickness) / diameter))
        / (2 * Math.PI * conductivity * length);
  }

  @Override
  public void explainLayer(
      Working working, String name, double thickness, double conductivity, double heatedArea) {
    double back = diameter + growth(thickness);
    working.equation(
        "The " + name + "'s resistance on the area A, whose perimeter is P",
        "R = P ln(D_o/D_i)/(2 π k)",
        heatedArea * layerResistance(thickness, conductivity),
        Working.RESISTANCE,
        "R = # × ln(#/#)/(2 × π × #)",
        heatedArea / length,
        Math.max(diameter, back),
        Math.min(diameter, back),
        conductivity);
  }
}
