package org.convect.solvers.internal.body;

import org.convect.correlations.Ratio;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.model.wall.Balance;
import org.convect.solvers.internal.model.wall.Radiation;
import org.convect.solvers.internal.model.wall.Reservoir;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.NoSolution;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;

/**
 * The balance of a surface in a fixed free stream: h (Ts − T∞) + εσ (Ts⁴ − T_sur⁴) equals what the
 * wall supplies. The unknown is Ts.
 */
public final class BodyBalance implements Balance<SolvedBody> {
  private final SolveContext context;
  private final double fluid;
  private final Radiation radiation;

  public BodyBalance(SolveContext context) {
    this.context = context;
    this.fluid = context.inletTemperature();
    this.radiation = context.wall().radiation().orSurroundings(fluid);
  }

  public SolvedBody solve() {
    return context.condition().supply(this);
  }

  @Override
  public double area() {
    return context.geometry().area();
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
    double conductance = reservoir.coefficient(context.geometry().lengthScale());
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
    boolean heated = supply >= radiation.flux(fluid);
    double sign = heated ? 1 : -1;
    FixedPoint.Root<FilmState> root =
        FixedPoint.solve(
            x -> {
              FilmState film = context.film().at(fluid, fluid + sign * x, heated);
              double next = sign * radiation.excess(supply, film.h() + conductance, fluid);
              return new FixedPoint.Iterate<>(x, next, film.evaluation().band(), film);
            },
            heated ? Double.POSITIVE_INFINITY : fluid * NoSolution.NEARLY_ALL);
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
    return solved(film, flux, flux * area());
  }

  private SolvedBody solved(FilmState film, double flux, double heatRate) {
    LocalSurface local = new LocalSurface(context, film, flux);
    SolvedBody solved = new SolvedBody(context, film, flux, heatRate, local.peak());
    if (context.resistance() != null && !film.groups().has(Ratio.FRICTION_COEFFICIENT)) {
      solved.setDrag(context.evaluateResistance(film.groups()));
    }
    SolveOptions options = context.problem().options();
    if (options.hasPosition()) {
      solved.setPoint(local.onPlate(options.position() / context.geometry().lengthScale()));
    } else if (options.hasAngle()) {
      solved.setPoint(local.onCylinder(options.angle()));
    }
    return solved;
  }
}
