package org.convect.solvers.internal.state;

import org.convect.correlations.Groups;
import org.convect.correlations.internal.Evaluation;
import org.convect.properties.FluidProperties;

/**
 * The correlation at one pair of fluid and wall temperatures, in K.
 *
 * @param h the mean coefficient; the formula's, unless a step or a march has set it
 * @param onStep whether the balance closes only within a step between two bands of the formula
 */
public record FilmState(
    double fluidTemperature,
    double wallTemperature,
    double referenceTemperature,
    FluidProperties properties,
    Groups groups,
    Evaluation evaluation,
    double h,
    boolean onStep) {

  /** Returns this state at the wall temperature and h that close the balance. */
  public FilmState closed(double wall, double closingH, boolean withinStep) {
    return new FilmState(
        fluidTemperature,
        wall,
        referenceTemperature,
        properties,
        groups,
        evaluation,
        closingH,
        withinStep);
  }

  /** Returns the h that goes with a local Nusselt number, made dimensionless as the mean is. */
  public double localH(double localNusselt) {
    return h * localNusselt / evaluation.value();
  }

  /** Returns how much warmer the wall is than the fluid. */
  public double excess() {
    return wallTemperature - fluidTemperature;
  }

  /** Returns this state, or throws if the correlation has no value in it. */
  public FilmState defined() {
    if (Double.isNaN(h)) {
      throw evaluation.failure();
    }
    return this;
  }
}
