package org.convect.solvers.internal.state;

import java.util.List;
import java.util.function.Supplier;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Reference;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.Model;
import org.convect.correlations.internal.natural.MixedRule;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.ProblemSpec;
import org.convect.solvers.internal.model.flow.Gravity;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.numeric.NoSolution;
import org.jspecify.annotations.Nullable;

/** Turns a fluid and a wall temperature into h, for one solve. */
public final class FilmModel {
  /** The groups, Nu and h at one place; h is NaN where the formula has none. */
  public record Local(Groups groups, double nusselt, double h) {}

  /** In kelvin; well inside the tolerance of the balance that asks. */
  private static final double DIFFERENCE_TOLERANCE = 1e-10;

  private final SinglePhaseFluid fluid;
  private final GeometrySpec geometry;
  private final double lengthScale;
  private final Groups shape;
  private final double flowScale;
  private final Model model;
  private final boolean atFilmTemperature;
  private final boolean readsWall;
  private final @Nullable Trace trace;
  private final boolean still;

  /** A body's natural convection, if gravity counts. */
  private final @Nullable NaturalConvection natural;

  /** The gravity on a conduit's flow, if it counts. */
  private final @Nullable Gravity conduitGravity;

  /** Present if the correlation reads the ratios of a supercritical fluid. */
  private final @Nullable SupercriticalRatios supercritical;

  private int evaluations;

  FilmModel(
      ProblemSpec problem,
      SinglePhaseFluid fluid,
      Groups shape,
      double flowScale,
      Model model,
      @Nullable NaturalConvection natural,
      @Nullable Trace trace) {
    this.natural = natural;
    this.still = flowScale == 0;
    this.conduitGravity =
        problem.underGravity() && natural == null ? problem.flow().gravity() : null;
    this.fluid = fluid;
    this.geometry = problem.geometry();
    this.lengthScale = geometry.lengthScale();
    this.shape = shape;
    this.supercritical = shape.has(Ratio.DENSITY_RATIO) ? new SupercriticalRatios(fluid) : null;
    this.flowScale = flowScale;
    this.model = model;
    this.atFilmTemperature = model.reference() == Reference.FILM;
    this.readsWall = model.usesWallProperties();
    this.trace = trace;
  }

  /** Returns the state whose h is the mean over the surface; NaN where the formula has none. */
  public FilmState at(double fluidTemperature, double wall, boolean heated) {
    return noted(
        natural == null
            ? forced(fluidTemperature, wall, heated, wall - fluidTemperature)
            : underGravity(natural, fluidTemperature, wall, heated));
  }

  /**
   * Returns the state of a channel's wall that passes a mean flux, in W/m². Buoyancy acts across
   * q″/h, which in a long pipe is far less than the difference from the mean bulk temperature.
   */
  public FilmState passing(double flux, double bulk, double wall, boolean heated) {
    if (conduitGravity == null) {
      return at(bulk, wall, heated);
    }
    double sign = heated ? 1 : -1;
    FixedPoint.Root<FilmState> root =
        FixedPoint.solveOnlyRoot(
            x -> {
              FilmState state = forced(bulk, wall, heated, sign * x);
              return new FixedPoint.Iterate<>(x, Math.abs(flux) / state.h(), 0, state);
            },
            Double.POSITIVE_INFINITY,
            DIFFERENCE_TOLERANCE);
    return noted(root.state());
  }

  /** Runs an inner iteration, of which the working lists only the last state. */
  public <T> T asOneTrial(Supplier<T> iteration) {
    if (trace == null) {
      return iteration.get();
    }
    List<FilmState> trials = trace.iterations();
    int before = trials.size();
    T found = iteration.get();
    trials.subList(before, trials.size() - 1).clear();
    return found;
  }

  private FilmState noted(FilmState state) {
    evaluations++;
    if (trace != null) {
      trace.addIteration(state);
    }
    return state;
  }

  /** Returns the state of a forced flow; in a conduit, buoyancy acts across that difference. */
  private FilmState forced(
      double fluidTemperature, double wall, boolean heated, double difference) {
    double reference = reference(fluidTemperature, wall);
    FluidProperties properties = fluid.at(reference);
    Groups groups = groups(properties, fluidTemperature, wall, heated, readsWall);
    if (conduitGravity != null) {
      groups = buoyant(groups, conduitGravity, properties, wall, difference);
    }
    Evaluation evaluation = model.evaluate(groups);
    double h = coefficient(evaluation.value(), properties);
    return new FilmState(
        fluidTemperature, wall, reference, properties, groups, evaluation, h, false, null);
  }

  private FilmState underGravity(
      NaturalConvection convection, double fluidTemperature, double wall, boolean heated) {
    if (still) {
      return convection.still(fluidTemperature, wall, heated);
    }
    FilmState forced = forced(fluidTemperature, wall, heated, wall - fluidTemperature);
    Groups groups = forced.groups();
    double atRest =
        MixedRule.countsForcedConduction(groups.surface())
            ? model.evaluate(groups.withFlow(0, groups.prandtl())).value()
            : 0;
    // A formula with no term for conduction has no value at rest.
    return convection.mixed(forced, atRest > 0 ? coefficient(atRest, forced.properties()) : 0);
  }

  private Groups buoyant(
      Groups groups, Gravity gravity, FluidProperties properties, double wall, double difference) {
    double buoyancy = fluid.buoyancy(wall - difference, wall);
    double nu = properties.kinematicViscosity();
    double grashof =
        gravity.acceleration()
            * Math.abs(buoyancy)
            * lengthScale
            * lengthScale
            * lengthScale
            / (nu * nu);
    if (!Double.isFinite(grashof * groups.prandtl())) {
      throw NoSolution.overflow("grashof");
    }
    return groups.withBuoyancy(
        gravity.actingOnFlow(buoyancy == 0 ? groups.heated() : buoyancy > 0), grashof);
  }

  /** Returns the groups and h at x/L, with properties at the local temperatures. */
  public Local localAt(double fluidTemperature, double wall, boolean heated, double fraction) {
    FluidProperties properties = fluid.at(reference(fluidTemperature, wall));
    Groups groups = groups(properties, fluidTemperature, wall, heated, readsWall);
    if (conduitGravity != null) {
      groups = buoyant(groups, conduitGravity, properties, wall, wall - fluidTemperature);
    }
    double nusselt = model.local(groups, fraction);
    double h = coefficient(nusselt, properties);
    evaluations++;
    return new Local(groups, nusselt, h > 0 ? h : Double.NaN);
  }

  /** Returns the groups at the fluid's own temperature, which friction in a channel is built on. */
  public Groups inBulk(FilmState state, boolean withWall) {
    if (!atFilmTemperature && (readsWall || !withWall)) {
      return state.groups();
    }
    return inBulk(state.fluidTemperature(), state.wallTemperature(), withWall);
  }

  public Groups inBulk(double bulk, double wall, boolean withWall) {
    return groups(fluid.at(bulk), bulk, wall, wall >= bulk, withWall);
  }

  /**
   * Returns a state's groups with the wall's properties, whether or not its correlation read them.
   */
  public Groups withWall(FilmState state) {
    return groups(
        state.properties(),
        state.fluidTemperature(),
        state.wallTemperature(),
        state.groups().heated(),
        true);
  }

  /** Returns how many times the correlation has been evaluated. */
  public int evaluations() {
    return evaluations;
  }

  private double reference(double fluidTemperature, double wall) {
    return atFilmTemperature ? (fluidTemperature + wall) / 2 : fluidTemperature;
  }

  private double coefficient(double nusselt, FluidProperties properties) {
    return nusselt * (properties.conductivity() / lengthScale);
  }

  private Groups groups(
      FluidProperties properties,
      double fluidTemperature,
      double wall,
      boolean heated,
      boolean withWall) {
    Groups groups = geometry.inFlow(shape, flowScale, properties);
    if (supercritical != null) {
      groups = supercritical.addTo(groups, fluidTemperature, wall);
    }
    if (!withWall) {
      return groups.withWall(1, 1, fluidTemperature / wall, heated);
    }
    FluidProperties atWall = fluid.atWall(wall);
    return groups.withWall(
        properties.viscosity() / atWall.viscosity(),
        properties.prandtl() / atWall.prandtl(),
        fluidTemperature / wall,
        heated);
  }
}
