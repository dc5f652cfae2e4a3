package org.convect.solvers.internal.body;

import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.path.Radiation;
import org.convect.solvers.internal.path.StoredHeat;
import org.convect.solvers.internal.state.SolveContext;

/**
 * The heat that the surface of a cooling or warming body loses by convection and radiation. It is
 * measured from the equilibrium, the temperature at which the two cancel.
 */
public final class SurfaceLoss {
  /** Nearer to equilibrium than this, in kelvin, a difference quotient would be noise. */
  private static final double NEAR = 1e-4;

  private final double initial;
  private final Radiation radiation;
  private final FilmState equilibrium;

  public SurfaceLoss(SolveContext context, StoredHeat body) {
    initial = body.initialTemperature();
    radiation = context.radiation();
    equilibrium = new BodyBalance(context).fed(0, 0);
  }

  public FilmState equilibrium() {
    return equilibrium;
  }

  /**
   * Returns the part of the starting difference from equilibrium that is left at a temperature.
   *
   * @throws ConvectException with {@code no-solution} if the body never reaches it
   */
  public double remainingAt(double target) {
    double last = equilibrium.wallTemperature();
    double remaining = (target - last) / (initial - last);
    if (!(remaining > 0 && remaining < 1)) {
      throw ConvectException.worded(
          ErrorCode.NO_SOLUTION,
          words ->
              "the body never reaches the final temperature of "
                  + words.temperature(target)
                  + ": it goes from "
                  + words.temperature(initial)
                  + " toward "
                  + words.temperature(last)
                  + "; give a temperature between the two");
    }
    return remaining;
  }

  /** Returns the flux for each kelvin that the surface is above equilibrium, in W/(m² K). */
  public double conductance(SolveContext on, double surface) {
    double last = equilibrium.wallTemperature();
    double distance = surface - last;
    double conductance;
    if (equilibrium.excess() == 0) {
      conductance = filmAt(on, surface).h();
    } else {
      distance = Math.copySign(Math.max(Math.abs(distance), NEAR), distance);
      double h = filmAt(on, last + distance).h();
      conductance = h + (h - equilibrium.h()) * equilibrium.excess() / distance;
    }
    return conductance + radiation.coefficient(last + distance, last);
  }

  public FilmState filmAt(SolveContext on, double surface) {
    double fluid = on.inletTemperature();
    boolean heated = surface == fluid ? initial >= fluid : surface > fluid;
    return on.film().at(fluid, surface, heated).defined();
  }

  /** Returns the coefficient of convection and radiation together. */
  double withRadiation(FilmState film) {
    return film.h() + radiation.coefficient(film.wallTemperature(), radiation.surroundings());
  }
}
