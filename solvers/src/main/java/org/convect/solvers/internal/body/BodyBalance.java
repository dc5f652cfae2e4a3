package org.convect.solvers.internal.body;

import java.util.OptionalDouble;
import org.convect.correlations.Ratio;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.numeric.NoSolution;
import org.convect.solvers.internal.path.HeatPath;
import org.convect.solvers.internal.path.Radiation;
import org.convect.solvers.internal.path.Supply;
import org.convect.solvers.internal.state.BodyPoint;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.WallExtremes;

/**
 * The balance of a surface in a fixed free stream: h (Ts − T∞) + εσ (Ts⁴ − T_sur⁴) equals what the
 * heat path supplies. The unknown is Ts.
 */
public final class BodyBalance {
  /** In kelvin. */
  private static final double FIRST_EXCESS = 20;

  private static final double GREATEST_GROWTH = 8;

  private final SolveContext context;
  private final double fluid;
  private final Radiation radiation;

  public BodyBalance(SolveContext context) {
    this(context, context.radiation());
  }

  BodyBalance(SolveContext context, Radiation radiation) {
    this.context = context;
    this.fluid = context.inletTemperature();
    this.radiation = radiation;
  }

  public SolvedBody solve() {
    HeatPath path = context.placePath(null);
    OptionalDouble overall = context.givenOverall();
    if (overall.isPresent()) {
      double difference = path.at(HeatPath.MIDDLE, fluid).supply().temperature() - fluid;
      return fromFilm(fed(overall.getAsDouble() * difference, 0))
          .givenOverall(overall.getAsDouble())
          .build();
    }
    HeatPath.Balanced<FilmState> found =
        path.balance(
            HeatPath.MIDDLE,
            fluid,
            this::film,
            trial -> trial.solution().wallTemperature(),
            FixedPoint.TOLERANCE);
    Supply supply = found.path().supply();
    SolvedBody.Builder solved =
        supply.givesHeat()
            ? solved(found.solution(), supply.flux(), supply.heatRate())
            : fromFilm(found.solution());
    return (context.path().end().takesLayers() ? solved.behind(found.path()) : solved).build();
  }

  private FilmState film(Supply supply) {
    if (supply.resistance() == 0) {
      double wall = supply.temperature();
      return context.film().at(fluid, wall, wall >= fluid).defined();
    }
    return fed(supply.fluxAt(fluid), 1 / supply.resistance());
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

  /** Returns the body whose heat rate follows from its film. */
  private SolvedBody.Builder fromFilm(FilmState film) {
    double flux = film.h() * film.excess() + radiation.flux(film.wallTemperature());
    return solved(film, flux, flux * context.geometry().area());
  }

  private SolvedBody.Builder solved(FilmState film, double flux, double heatRate) {
    LocalSurface local = new LocalSurface(context, film, flux);
    double peak = local.peak();
    boolean hasPeak = !Double.isNaN(peak);
    SolvedBody.Builder solved =
        new SolvedBody.Builder(
            context, film, flux, heatRate, hasPeak ? peak : film.wallTemperature());
    if (context.resistance() != null && !film.groups().has(Ratio.FRICTION_COEFFICIENT)) {
      solved.drag(
          context.evaluateResistance(
              context.frictionReadsWall() ? context.film().withWall(film) : film.groups()));
    }
    WallExtremes extremes = hasPeak ? local.extremes(peak) : WallExtremes.UNKNOWN;
    double place = context.problem().askedPlace();
    if (!Double.isNaN(place)) {
      BodyPoint asked = local.at(place);
      solved.point(asked);
      if (context.problem().options().hasAngle()) {
        // The peak of a cylinder is held near the mean, and a value at an angle is not.
        extremes = extremes.including(asked.wallTemperature());
      }
    }
    return hasPeak ? solved.extremes(extremes) : solved.fluxOutOfReach();
  }
}
