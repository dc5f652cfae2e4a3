package org.convect.solvers.internal.film;

import org.convect.correlations.Groups;
import org.convect.correlations.internal.Evaluation;
import org.convect.properties.FluidProperties;
import org.jspecify.annotations.Nullable;

/**
 * The correlation at one pair of fluid and wall temperatures, in K.
 *
 * @param h the mean coefficient; the formula's, unless a step or a march has set it
 * @param onStep whether the balance closes only within a step between two bands of the formula
 * @param natural a body's natural convection, if gravity counts. In still fluid the groups and the
 *     evaluation are its own; in a flow they are the forced part's.
 */
public record FilmState(
    double fluidTemperature,
    double wallTemperature,
    double referenceTemperature,
    FluidProperties properties,
    Groups groups,
    Evaluation evaluation,
    double h,
    boolean onStep,
    @Nullable NaturalPart natural) {

  /** Keeps the bands of the forced and the natural formulas apart in one number. */
  private static final int BANDS = 1 << 10;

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
        withinStep,
        natural);
  }

  public FilmState withNatural(double mixedH, NaturalPart part) {
    return new FilmState(
        fluidTemperature,
        wallTemperature,
        referenceTemperature,
        properties,
        groups,
        evaluation,
        mixedH,
        onStep,
        part);
  }

  /** Returns whether h is that of natural convection alone. */
  public boolean isStill() {
    return natural != null && natural.mixing() == null;
  }

  /** Returns a number that differs on the two sides of any step in the formulas behind h. */
  public int band() {
    return natural == null
        ? evaluation.band()
        : evaluation.band() + BANDS * natural.evaluation().band();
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
      throw (natural != null && Double.isNaN(natural.h()) ? natural.evaluation() : evaluation)
          .failure();
    }
    return this;
  }
}
