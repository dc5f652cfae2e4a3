package org.convect.solvers.internal.model.geometry;

import org.convect.solvers.internal.working.Working;

/** A face whose layers all have its own area. */
public record FlatFace(double area, double diameter, double length) implements Face {
  @Override
  public int curvature() {
    return 0;
  }

  @Override
  public Face behind(String quantity, double thickness) {
    return new FlatFace(area, diameter + 2 * thickness, length);
  }

  @Override
  public double layerResistance(double thickness, double conductivity) {
    return thickness / (conductivity * area);
  }

  @Override
  public void explainLayer(
      Working working, String name, double thickness, double conductivity, double heatedArea) {
    working.equation(
        "The " + name + "'s resistance",
        "R = t/k",
        heatedArea * layerResistance(thickness, conductivity),
        Working.RESISTANCE,
        "R = #/#",
        thickness,
        conductivity);
  }
}
