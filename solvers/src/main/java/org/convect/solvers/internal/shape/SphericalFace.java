package org.convect.solvers.internal.shape;

import org.convect.solvers.internal.model.geometry.Face;
import org.convect.solvers.internal.working.Working;

/** The outside of a sphere. The layers on it lie toward the centre. */
record SphericalFace(double diameter) implements Face {
  @Override
  public double area() {
    return Math.PI * diameter * diameter;
  }

  @Override
  public double length() {
    return diameter;
  }

  @Override
  public int curvature() {
    return 2;
  }

  @Override
  public SphericalFace behind(String quantity, double thickness) {
    return new SphericalFace(diameter - 2 * thickness);
  }

  @Override
  public double layerResistance(double thickness, double conductivity) {
    return thickness / (Math.PI * diameter * (diameter - 2 * thickness) * conductivity);
  }

  @Override
  public void explainLayer(
      Working working, String name, double thickness, double conductivity, double heatedArea) {
    working.equation(
        "The " + name + "'s resistance on the area A, whose diameter is D",
        "R = D^2 (1/D_i − 1/D_o)/(2 k)",
        heatedArea * layerResistance(thickness, conductivity),
        Working.RESISTANCE,
        "R = #^2 × (1/# − 1/#)/(2 × #)",
        Math.sqrt(heatedArea / Math.PI),
        diameter - 2 * thickness,
        diameter,
        conductivity);
  }
}
