package org.convect.solvers.internal.model.flow;

import org.convect.base.ConvectException;
import org.convect.base.internal.Require;
import org.convect.properties.Fluid;

/**
 * A fluid and its state in the free stream or at the inlet, in SI units.
 *
 * @param givenPressure absolute; NaN if none was given
 * @param givenTemperature NaN if none was given
 * @param rate in the unit of the measure
 */
public record FlowSpec(
    Fluid fluid,
    double givenPressure,
    double givenTemperature,
    FlowMeasure measure,
    double rate,
    Gravity gravity) {
  private static final double ATMOSPHERE = 101_325;

  /** Returns a fluid of which nothing else is given yet. */
  public static FlowSpec of(Fluid fluid) {
    return new FlowSpec(fluid, Double.NaN, Double.NaN, FlowMeasure.NOT_GIVEN, 0, Gravity.NOT_GIVEN);
  }

  public FlowSpec withPressure(double pascal) {
    return new FlowSpec(fluid, pascal, givenTemperature, measure, rate, gravity);
  }

  public FlowSpec withTemperature(double kelvin) {
    return new FlowSpec(fluid, givenPressure, kelvin, measure, rate, gravity);
  }

  public FlowSpec withRate(FlowMeasure newMeasure, double newRate) {
    return new FlowSpec(fluid, givenPressure, givenTemperature, newMeasure, newRate, gravity);
  }

  public FlowSpec withGravity(Gravity changed) {
    return new FlowSpec(fluid, givenPressure, givenTemperature, measure, rate, changed);
  }

  public boolean isStill() {
    return rate == 0;
  }

  public boolean hasTemperature() {
    return !Double.isNaN(givenTemperature);
  }

  public boolean hasPressure() {
    return !Double.isNaN(givenPressure);
  }

  /** Returns the pressure, which is 1 atm unless given. */
  public double pressure() {
    return hasPressure() ? givenPressure : ATMOSPHERE;
  }

  /** Returns the temperature, which must have been given. */
  public double temperature() {
    if (!hasTemperature()) {
      throw ConvectException.invalidInput(
          "fluid temperature", "is missing; give that of the free stream or inlet");
    }
    return givenTemperature;
  }

  public void requireRate() {
    if (measure == FlowMeasure.NOT_GIVEN) {
      throw ConvectException.invalidInput(
          "velocity", "is missing; give it or, for a channel or a jet, a mass or volume flow");
    }
  }

  /** Returns the error for a still fluid where it must move, for that reason. */
  public ConvectException mustMove(String reason) {
    return Require.refusal(
        measure.quantity(), 0, measure.unit(), "a value above 0, since " + reason);
  }

  /** Returns the velocity past a body, which is named for the error if another measure is given. */
  public double freeStreamVelocity(String body) {
    if (measure != FlowMeasure.VELOCITY) {
      throw Require.refusal(
          measure.quantity(),
          rate,
          measure.unit(),
          "a velocity instead, since the stream past a " + body + " has no section");
    }
    return rate;
  }

  /** Returns the mass flow, given the section that a velocity refers to. */
  public double massFlowThrough(double area, double density) {
    return switch (measure) {
      case MASS -> rate;
      case VOLUME -> rate * density;
      case VELOCITY, NOT_GIVEN -> rate * area * density;
    };
  }
}
