package org.convect.base;

import org.convect.base.internal.Words;

/** The kinds of doubt that a result can carry. Later releases may add codes. */
public enum WarningCode {
  /** A formula was used more than 5 % outside its printed range. */
  OUT_OF_RANGE,
  /** The flow is between laminar and turbulent, where no formula holds. */
  TRANSITIONAL,
  /** The answer sits on a step between two bands of a correlation. */
  REGIME_EDGE,
  /** A wall is above the liquid's boiling point. */
  BOILING,
  /** A wall is below the gas's dew point. */
  CONDENSATION,
  /** A wall is below the fluid's freezing point. */
  FREEZING,
  /** A wall or film is beyond the fluid's data. */
  PROPERTY_RANGE,
  /** Properties change so much that one reference temperature misleads. */
  VARIABLE_PROPERTIES,
  /** Natural convection matters, and is left out or poorly known. */
  BUOYANCY,
  /** The gas is too fast, or loses too much pressure, to count as incompressible. */
  COMPRESSIBLE,
  /** The heat of friction, which is left out, matters. */
  VISCOUS_HEATING,
  /** A cooling or warming body is not at one temperature throughout. */
  BIOT,
  /** Roughness would trip a boundary layer that was taken as laminar. */
  ROUGHNESS_TRIP,
  /** More than one value of the sought input meets the target. */
  SEVERAL_SOLUTIONS,
  /** A step, an edge or a sharp bend lies so near that a first-order uncertainty may mislead. */
  NONLINEAR,
  /** Some Monte Carlo samples have no result, and are missing from the figures. */
  FAILED_SAMPLES,
  /** The measurements determine a fitted constant poorly, or not at all. */
  WEAK_FIT,
  /** A liquid boils on its way, as friction lowers its pressure. */
  FLASHING,
  /** No fluid has the properties that were given; a unit is probably wrong. */
  IMPLAUSIBLE_PROPERTIES,
  /** A gas's mean free path is not small beside the surface. */
  RAREFIED,
  /** Radiation, which is left out, matters. */
  RADIATION,
  /** A heated supercritical flow may lose much of its heat transfer. */
  DETERIORATED;

  /** Returns the code as results print it, such as {@code out-of-range}. */
  public String id() {
    return Words.id(this);
  }
}
