package org.convect.solvers;

import org.convect.base.internal.Require;
import org.convect.solvers.internal.path.SolidSpec;
import org.jspecify.annotations.Nullable;

/** The material of a body that cools or warms. Immutable. */
public final class Solid {
  private final SolidSpec spec;

  Solid(SolidSpec spec) {
    this.spec = spec;
  }

  /**
   * Returns a material.
   *
   * @param density in kg/m³
   * @param specificHeat in J/(kg K)
   * @param conductivity in W/(m K)
   */
  public static Solid of(double density, double specificHeat, double conductivity) {
    return new Solid(
        new SolidSpec(
            Require.positive("solid density", density, "kg/m3"),
            Require.positive("solid specific heat", specificHeat, "J/(kg K)"),
            Require.positive("solid conductivity", conductivity, "W/(m K)")));
  }

  /** Returns the density in kg/m³. */
  public double density() {
    return spec.density();
  }

  /** Returns the specific heat in J/(kg K). */
  public double specificHeat() {
    return spec.specificHeat();
  }

  /** Returns the conductivity in W/(m K). */
  public double conductivity() {
    return spec.conductivity();
  }

  SolidSpec spec() {
    return spec;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Solid solid && spec.equals(solid.spec);
  }

  @Override
  public int hashCode() {
    return spec.hashCode();
  }

  @Override
  public String toString() {
    return new ValueText("Solid")
        .add("density", density(), "kg/m3")
        .add("specific heat", specificHeat(), "J/(kg K)")
        .add("conductivity", conductivity(), "W/(m K)")
        .toString();
  }
}
