package org.convect.solvers.internal.body;

import org.convect.base.ConvectException;
import org.convect.solvers.Result;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.model.geometry.OpenHeatSinkSpec;
import org.convect.solvers.internal.model.wall.Balance;
import org.convect.solvers.internal.model.wall.Radiation;
import org.convect.solvers.internal.model.wall.Reservoir;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.FinResistance;
import org.convect.solvers.internal.state.NoSolution;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;

/**
 * The balance of a heat sink in a still fluid. The unknown is the mean temperature of its wetted
 * surface.
 */
public final class OpenHeatSink implements Balance<SolvedBody> {
  /** An error in the wetted surface returns many times larger at the base of poor fins. */
  private static final double TOLERANCE = FixedPoint.TOLERANCE / 1000;

  private final SolveContext context;
  private final OpenHeatSinkSpec sink;
  private final FinResistance fins;
  private final double fluid;

  /** That of a flat surface of the same area which would radiate as much. */
  private final Radiation radiation;

  public OpenHeatSink(SolveContext context) {
    this.context = context;
    sink = (OpenHeatSinkSpec) context.geometry();
    fins = FinResistance.of(context);
    fluid = context.inletTemperature();
    Radiation given = context.wall().radiation().orSurroundings(fluid);
    radiation =
        new Radiation(sink.radiatingArea(given.emissivity()) / sink.area(), given.surroundings());
  }

  /** Returns the solved body, whose peak is the back of the base. */
  public SolvedBody solve() {
    return context.condition().supply(this);
  }

  @Override
  public GeometrySpec geometry() {
    return sink;
  }

  @Override
  public double inletTemperature() {
    return fluid;
  }

  @Override
  public SolvedBody atSurfaceTemperature(double kelvin) {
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
    return solved(film, flux(film) * sink.area(), kelvin);
  }

  @Override
  public SolvedBody atOneTemperature(double heatRate) {
    double flux = heatRate / sink.area();
    FilmState film = new BodyBalance(context, radiation).fed(flux, 0, TOLERANCE);
    return solved(film, heatRate, film.wallTemperature() + flux * fins.toRoot(felt(film)));
  }

  @Override
  public SolvedBody underFlux(double flux, double heatRate) {
    throw notForThisGeometry();
  }

  @Override
  public SolvedBody behind(Reservoir reservoir) {
    throw notForThisGeometry();
  }

  @Override
  public SolvedBody withOverall(double kelvin, double overallCoefficient) {
    throw notForThisGeometry();
  }

  private SolvedBody solved(FilmState film, double heatRate, double back) {
    if (film.excess() == 0) {
      String cure = ", since only a difference of temperature moves a still fluid";
      throw context.condition().passesHeat()
          ? ConvectException.invalidInput(
              context.condition().quantity(),
              "leaves the heat sink as warm as the fluid; give another value" + cure)
          : ConvectException.invalidInput(
              "surface temperature", "is missing; give it or a heat rate" + cure);
    }
    return new SolvedBody(context, film, heatRate / sink.area(), heatRate, back);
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

  /** Returns the results of a solved heat sink. */
  public ResultValues values(SolvedBody solved) {
    FilmState film = solved.film();
    ResultValues values = ResultValues.ofFilm(sink, film);
    values.putHeat(solved.heatRate(), solved.flux(), solved.peak(), solved.peak());
    values.putFins(sink.fins(), felt(film));
    if (radiation.counts()) {
      values.put(Result.RADIATION_HEAT_RATE, radiation.flux(film.wallTemperature()) * sink.area());
    }
    // Radiation to other surroundings can carry heat against the difference from the fluid.
    double resistance = (solved.peak() - fluid) / solved.heatRate();
    if (resistance > 0 && resistance < Double.POSITIVE_INFINITY) {
      values.put(Result.THERMAL_RESISTANCE, resistance);
    }
    return values;
  }
}
