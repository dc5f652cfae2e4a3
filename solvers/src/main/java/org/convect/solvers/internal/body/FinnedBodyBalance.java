package org.convect.solvers.internal.body;

import org.convect.base.ConvectException;
import org.convect.solvers.Result;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.numeric.NoSolution;
import org.convect.solvers.internal.path.Fins;
import org.convect.solvers.internal.path.HeatPath;
import org.convect.solvers.internal.path.Radiation;
import org.convect.solvers.internal.path.Supply;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.state.FilmReport;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;

/**
 * The balance of fins on a base, such as a heat sink, in a still fluid. The unknown is the mean
 * temperature of its wetted surface.
 */
public final class FinnedBodyBalance {
  /** With poor fins, a small error in the wetted surface makes a large one in the base. */
  private static final double TOLERANCE = FixedPoint.TOLERANCE / 1000;

  private final SolveContext context;
  private final BodySpec body;
  private final Fins fins;
  private final double fluid;

  /** That of a flat surface of the same area which would radiate as much. */
  private final Radiation radiation;

  public FinnedBodyBalance(SolveContext context) {
    this.context = context;
    body = context.problem().body();
    fins = context.fins();
    fluid = context.inletTemperature();
    Radiation given = context.radiation();
    radiation =
        new Radiation(body.radiatingArea(given.emissivity()) / body.area(), given.surroundings());
  }

  /** Returns the solved body, whose peak is the back of the base. */
  public SolvedBody solve() {
    Supply supply = context.placePath(null).at(HeatPath.MIDDLE, fluid).supply();
    return supply.givesHeat() ? givingOff(supply.heatRate()) : withBaseAt(supply.temperature());
  }

  private SolvedBody withBaseAt(double kelvin) {
    boolean heated = kelvin >= back(context.film().at(fluid, fluid, true).defined());
    double sign = heated ? 1 : -1;
    FixedPoint.Root<FilmState> root =
        FixedPoint.solve(
            x -> {
              FilmState film = context.film().at(fluid, fluid + sign * x, heated);
              return new FixedPoint.Iterate<>(
                  x, x + sign * (kelvin - back(film)), film.band(), film);
            },
            heated ? Double.POSITIVE_INFINITY : fluid * NoSolution.NEARLY_ALL,
            TOLERANCE);
    FilmState film = root.state().defined();
    if (root.ending() == FixedPoint.Ending.BEYOND) {
      throw NoSolution.noWall(heated);
    }
    return solved(film, flux(film) * body.area(), kelvin);
  }

  private SolvedBody givingOff(double heatRate) {
    double flux = heatRate / body.area();
    FilmState film = new BodyBalance(context, radiation).fed(flux, 0, TOLERANCE);
    return solved(film, heatRate, film.wallTemperature() + flux * fins.toRoot(felt(film)));
  }

  private SolvedBody solved(FilmState film, double heatRate, double back) {
    if (film.excess() == 0) {
      String cure = ", since only a difference of temperature moves a still fluid";
      throw context.path().passesHeat()
          ? ConvectException.invalidInput(
              context.path().quantity(),
              "leaves the " + body.noun() + " as warm as the fluid; give another value" + cure)
          : ConvectException.invalidInput(
              "surface temperature", "is missing; give it or a heat rate" + cure);
    }
    return new SolvedBody.Builder(context, film, heatRate / body.area(), heatRate, back).build();
  }

  private double flux(FilmState film) {
    return film.h() * film.excess() + radiation.flux(film.wallTemperature());
  }

  private double back(FilmState film) {
    return film.wallTemperature() + flux(film) * fins.toRoot(felt(film));
  }

  /** Returns h with the coefficient of radiation, which the fins feel too. */
  private double felt(FilmState film) {
    return film.h() + radiation.coefficient(film.wallTemperature(), radiation.surroundings());
  }

  /** Returns the results. */
  public ResultValues values(SolvedBody solved) {
    FilmState film = solved.film();
    ResultValues values = FilmReport.of(body, film);
    values.putHeat(solved.heatRate(), solved.flux(), solved.peak(), solved.peak());
    fins.putResults(values, felt(film));
    if (radiation.counts()) {
      values.put(Result.RADIATION_HEAT_RATE, radiation.flux(film.wallTemperature()) * body.area());
    }
    // Radiation to other surroundings can carry heat against the difference from the fluid.
    double resistance = (solved.peak() - fluid) / solved.heatRate();
    if (resistance > 0 && resistance < Double.POSITIVE_INFINITY) {
      values.put(Result.THERMAL_RESISTANCE, resistance);
    }
    return values;
  }
}
