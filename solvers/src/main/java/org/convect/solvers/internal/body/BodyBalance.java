package org.convect.solvers.internal.body;

import org.convect.correlations.Ratio;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.model.wall.Balance;
import org.convect.solvers.internal.model.wall.Radiation;
import org.convect.solvers.internal.model.wall.Reservoir;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.state.BodyPoint;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.NoSolution;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.WallExtremes;

/**
 * The balance of a surface in a fixed free stream: h (Ts − T∞) + εσ (Ts⁴ − T_sur⁴) equals what the
 * wall supplies. The unknown is Ts.
 */
public final class BodyBalance implements Balance<SolvedBody> {
  /** In kelvin. */
  private static final double FIRST_EXCESS = 20;

  private static final double GREATEST_GROWTH = 8;

  private final SolveContext context;
  private final double fluid;
  private final Radiation radiation;

  public BodyBalance(SolveContext context) {
    this(context, context.wall().radiation().orSurroundings(context.inletTemperature()));
  }

  BodyBalance(SolveContext context, Radiation radiation) {
    this.context = context;
    this.fluid = context.inletTemperature();
    this.radiation = radiation;
  }

  public SolvedBody solve() {
    return context.condition().supply(this);
  }

  @Override
  public GeometrySpec geometry() {
    return context.geometry();
  }

  @Override
  public double inletTemperature() {
    return fluid;
  }

  @Override
  public SolvedBody atSurfaceTemperature(double kelvin) {
    return shedding(context.film().at(fluid, kelvin, kelvin >= fluid).defined());
  }

  @Override
  public SolvedBody underFlux(double flux, double heatRate) {
    return solved(fed(flux, 0), flux, heatRate);
  }

  @Override
  public SolvedBody behind(Reservoir reservoir) {
    double resistance = context.resistanceTo(reservoir);
    if (resistance == 0) {
      SolvedBody bare = atSurfaceTemperature(reservoir.temperature());
      bare.setOverall(bare.film().h(), false);
      return bare;
    }
    double conductance = 1 / resistance;
    FilmState film = fed(conductance * (reservoir.temperature() - fluid), conductance);
    SolvedBody solved = shedding(film);
    solved.setOverall(1 / (1 / film.h() + 1 / conductance), false);
    return solved;
  }

  @Override
  public SolvedBody withOverall(double kelvin, double overallCoefficient) {
    SolvedBody solved = shedding(fed(overallCoefficient * (kelvin - fluid), 0));
    solved.setOverall(overallCoefficient, true);
    return solved;
  }

  /** Returns the state of a wall that is fed supply − conductance (Ts − T∞), in W/m². */
  public FilmState fed(double supply, double conductance) {
    return fed(supply, conductance, FixedPoint.TOLERANCE);
  }

  FilmState fed(double supply, double conductance, double tolerance) {
    boolean heated = supply >= radiation.flux(fluid);
    double sign = heated ? 1 : -1;
    FixedPoint.Root<FilmState> root =
        FixedPoint.solve(
            x -> {
              FilmState film = context.film().at(fluid, fluid + sign * x, heated);
              double next = sign * radiation.excess(supply, film.h() + conductance, fluid);
              if (film.natural() != null) {
                // Natural convection starts from an h of 0, which would send the next trial to
                // infinity.
                next = Math.min(next, FIRST_EXCESS + GREATEST_GROWTH * x);
              }
              return new FixedPoint.Iterate<>(x, next, film.band(), film);
            },
            heated ? Double.POSITIVE_INFINITY : fluid * NoSolution.NEARLY_ALL,
            tolerance);
    FilmState film = root.state().defined();
    double excess = sign * root.x();
    double wall = fluid + excess;
    return switch (root.ending()) {
      case ROOT -> film.closed(wall, film.h(), false);
      case EDGE -> film.closed(wall, (supply - radiation.flux(wall)) / excess - conductance, true);
      case BEYOND, UNDEFINED -> throw NoSolution.noWall(heated);
    };
  }

  private SolvedBody shedding(FilmState film) {
    double flux = film.h() * film.excess() + radiation.flux(film.wallTemperature());
    return solved(film, flux, flux * geometry().area());
  }

  private SolvedBody solved(FilmState film, double flux, double heatRate) {
    LocalSurface local = new LocalSurface(context, film, flux);
    double peak = local.peak();
    boolean hasPeak = !Double.isNaN(peak);
    SolvedBody solved =
        new SolvedBody(context, film, flux, heatRate, hasPeak ? peak : film.wallTemperature());
    if (context.resistance() != null && !film.groups().has(Ratio.FRICTION_COEFFICIENT)) {
      solved.setDrag(
          context.evaluateResistance(
              context.frictionReadsWall() ? context.film().withWall(film) : film.groups()));
    }
    SolveOptions options = context.problem().options();
    if (options.hasPosition()) {
      solved.setPoint(local.onPlate(options.position() / context.geometry().lengthScale()));
    } else if (options.hasAngle()) {
      solved.setPoint(local.onCylinder(options.angle()));
    }
    if (!hasPeak) {
      solved.setFluxOutOfReach();
      return solved;
    }
    WallExtremes extremes = local.extremes(peak);
    BodyPoint asked = solved.point();
    // The peak of a cylinder is held near the mean, and a value at an angle is not.
    solved.setExtremes(
        asked != null && options.hasAngle()
            ? extremes.including(asked.wallTemperature())
            : extremes);
    return solved;
  }
}
