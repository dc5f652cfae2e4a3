package org.convect.properties;

import java.util.Objects;
import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.jspecify.annotations.Nullable;

/** The properties that convection needs, at one state. Each is positive and finite. */
public final class FluidProperties {
  private final double density;
  private final double viscosity;
  private final double conductivity;
  private final double specificHeat;

  private FluidProperties(
      double density, double viscosity, double conductivity, double specificHeat) {
    this.density = density;
    this.viscosity = viscosity;
    this.conductivity = conductivity;
    this.specificHeat = specificHeat;
  }

  /**
   * Returns a set of properties.
   *
   * @param density in kg/m³
   * @param viscosity dynamic, in Pa s
   * @param conductivity in W/(m K)
   * @param specificHeat at constant pressure, in J/(kg K)
   */
  public static FluidProperties of(
      double density, double viscosity, double conductivity, double specificHeat) {
    return new FluidProperties(
        Require.positive("density", density, "kg/m3"),
        Require.positive("viscosity", viscosity, "Pa s"),
        Require.positive("conductivity", conductivity, "W/(m K)"),
        Require.positive("specific heat", specificHeat, "J/(kg K)"));
  }

  /** Returns ρ in kg/m³. */
  public double density() {
    return density;
  }

  /** Returns the dynamic viscosity μ in Pa s. */
  public double viscosity() {
    return viscosity;
  }

  /** Returns k in W/(m K). */
  public double conductivity() {
    return conductivity;
  }

  /** Returns cp in J/(kg K). */
  public double specificHeat() {
    return specificHeat;
  }

  /** Returns Pr = μ cp/k. */
  public double prandtl() {
    return viscosity * specificHeat / conductivity;
  }

  /** Returns ν = μ/ρ in m²/s. */
  public double kinematicViscosity() {
    return viscosity / density;
  }

  /** Returns the thermal diffusivity α = k/(ρ cp) in m²/s. */
  public double diffusivity() {
    return conductivity / (density * specificHeat);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FluidProperties that
        && density == that.density
        && viscosity == that.viscosity
        && conductivity == that.conductivity
        && specificHeat == that.specificHeat;
  }

  @Override
  public int hashCode() {
    return Objects.hash(density, viscosity, conductivity, specificHeat);
  }

  @Override
  public String toString() {
    return "density "
        + Words.amount(density, "kg/m3")
        + ", viscosity "
        + Words.amount(viscosity, "Pa s")
        + ", conductivity "
        + Words.amount(conductivity, "W/(m K)")
        + ", specific heat "
        + Words.amount(specificHeat, "J/(kg K)");
  }
}
