package org.convect.solvers.internal.path;

/** The material of a body that cools or warms, in SI units. */
public record SolidSpec(double density, double specificHeat, double conductivity) {
  /** Returns ρc in J/(m³ K). */
  public double heatCapacity() {
    return density * specificHeat;
  }
}
