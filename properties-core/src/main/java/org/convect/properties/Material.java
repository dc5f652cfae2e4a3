package org.convect.properties;

import org.jspecify.annotations.Nullable;

/** A named solid from {@link Materials}. Its properties are those near room temperature. */
public final class Material {
  private final String name;
  private final double density;
  private final double specificHeat;
  private final double conductivity;
  private final String source;

  Material(String name, double density, double specificHeat, double conductivity, String source) {
    this.name = name;
    this.density = density;
    this.specificHeat = specificHeat;
    this.conductivity = conductivity;
    this.source = source;
  }

  /** Returns the name, such as {@code carbon-steel}. */
  public String name() {
    return name;
  }

  /** Returns ρ in kg/m³. */
  public double density() {
    return density;
  }

  /** Returns the specific heat in J/(kg K). */
  public double specificHeat() {
    return specificHeat;
  }

  /** Returns k in W/(m K). */
  public double conductivity() {
    return conductivity;
  }

  /** Returns where the values come from. */
  public String source() {
    return source;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Material that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
