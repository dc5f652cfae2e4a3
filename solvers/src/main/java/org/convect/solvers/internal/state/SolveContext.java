package org.convect.solvers.internal.state;

import java.util.Objects;
import java.util.OptionalDouble;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.correlations.Correlation;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.ResistanceCorrelation;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.Model;
import org.convect.correlations.internal.Models;
import org.convect.correlations.internal.Resistance;
import org.convect.correlations.internal.formula.ConsumerResistance;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.ProblemSpec;
import org.convect.solvers.internal.model.WallSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.path.AmbientFilm;
import org.convect.solvers.internal.path.Fins;
import org.convect.solvers.internal.path.HeatPath;
import org.convect.solvers.internal.path.PathSpec;
import org.convect.solvers.internal.path.Radiation;
import org.convect.solvers.internal.warning.WarningLog;
import org.jspecify.annotations.Nullable;

/**
 * What one solve settles from the inlet state, before it iterates. It belongs to one thread.
 *
 * @param correlation null for auto
 * @param flowScale the velocity past a body, or the mass flux through a channel
 * @param resistance the formula for drag or friction, if the surface has one and the fluid moves
 * @param trace null unless the working is wanted
 */
public record SolveContext(
    ProblemSpec problem,
    Models models,
    @Nullable Correlation correlation,
    SinglePhaseFluid fluid,
    double flowScale,
    Groups inletGroups,
    Model model,
    FilmModel film,
    @Nullable Resistance resistance,
    @Nullable Trace trace) {

  /** Prepares a problem for a correlation, or for auto if that is null. */
  public static SolveContext of(
      ProblemSpec problem,
      Models models,
      @Nullable Correlation correlation,
      @Nullable Trace trace) {
    GeometrySpec geometry = problem.geometry();
    SinglePhaseFluid fluid = fluidOf(problem);
    double flowScale = geometry.flowScale(problem.flow(), fluid.inlet().density());
    Groups inlet =
        SupercriticalRatios.neededAt(inletGroups(problem, flowScale, fluid), fluid, correlation);
    NaturalConvection natural = null;
    Correlation forced = correlation;
    if (problem.underGravity()) {
      fluid.requireExpansion();
      if (problem.isBody()) {
        natural = new NaturalConvection(problem, fluid, models, correlation);
        forced = natural.usesNamedCorrelation() ? null : correlation;
      }
    }
    Model model =
        forced == null ? models.auto(inlet, fluid.family()) : named(forced, models, inlet, fluid);
    FilmModel film = new FilmModel(problem, fluid, inlet, flowScale, model, natural, trace);
    ResistanceCorrelation own = geometry.ownResistance();
    Resistance resistance =
        own == null
            ? models.resistance(inlet, fluid.family()).orElse(null)
            : ConsumerResistance.of(own);

    return new SolveContext(
        problem, models, correlation, fluid, flowScale, inlet, model, film, resistance, trace);
  }

  private static SinglePhaseFluid fluidOf(ProblemSpec problem) {
    try {
      return new SinglePhaseFluid(problem.flow());
    } catch (ConvectException e) {
      if (e.code() == ErrorCode.PHASE_CHANGE
          && problem.wall().path().end().takesLayers()
          && problem.canMarch()
          && e.max().isEmpty()) {
        throw PhaseLimits.pointingToLaggedBody(e);
      }
      throw e;
    }
  }

  private static Model named(
      Correlation correlation, Models models, Groups inlet, SinglePhaseFluid fluid) {
    Description description = correlation.description();
    if (description.isNatural()
        && description.surfaces().stream()
            .anyMatch(kind -> kind.geometry().equals(inlet.surface().geometry()))) {
      throw ConvectException.invalidWorded(
          "correlation",
          words ->
              description.id()
                  + " is for natural convection, but gravity does not count in this case; give a velocity of 0 or a "
                  + words.input("flow direction")
                  + ", or leave it out");
    }
    return models.of(correlation, inlet, fluid.family());
  }

  /** Returns the groups of a problem at its inlet, without choosing a correlation. */
  public static Groups inletGroups(ProblemSpec problem) {
    SinglePhaseFluid fluid = new SinglePhaseFluid(problem.flow());
    double flowScale = problem.geometry().flowScale(problem.flow(), fluid.inlet().density());
    return SupercriticalRatios.offeredAt(inletGroups(problem, flowScale, fluid), fluid);
  }

  private static Groups inletGroups(ProblemSpec problem, double flowScale, SinglePhaseFluid fluid) {
    GeometrySpec geometry = problem.geometry();
    Groups shape = geometry.groups().with(problem.boundary());
    return geometry.inFlow(shape, flowScale, fluid.inlet());
  }

  /** Returns a copy that shares nothing mutable, for work that a finished solution still does. */
  public SolveContext fresh() {
    return of(problem, models, correlation, null);
  }

  /** Returns the same flow and wall on a related geometry. */
  public SolveContext on(GeometrySpec other, @Nullable Correlation chosen) {
    return of(ProblemSpec.of(other, problem.flow(), problem.wall()), models, chosen, null);
  }

  /** Returns whether a formula gives a channel's friction in those groups. */
  public boolean knowsFriction(Groups groups) {
    return geometry().knowsFriction(groups, correlation);
  }

  /** Returns whether the friction reads the viscosity at the wall. */
  public boolean frictionReadsWall() {
    return resistance != null && resistance.usesWallProperties();
  }

  /**
   * Returns the groups of friction with the viscosity at an annulus's other wall, if it has a flux.
   */
  public Groups withOtherWall(Groups groups, double bulk, double otherWall) {
    return wall().hasOtherWallFlux() && frictionReadsWall()
        ? groups.with(
            Ratio.OTHER_WALL_VISCOSITY_RATIO,
            fluid.at(bulk).viscosity() / fluid.atWall(otherWall).viscosity())
        : groups;
  }

  /** Evaluates the mean drag or friction, and throws where the formula has no value. */
  public Evaluation evaluateResistance(Groups groups) {
    Evaluation evaluation = Objects.requireNonNull(resistance()).evaluate(groups);
    if (Double.isNaN(evaluation.value())) {
      throw evaluation.failure();
    }
    if (trace != null) {
      trace.setFriction(evaluation);
    }
    return evaluation;
  }

  /** Returns Gr/Re² from β, which is NaN if β is. */
  double richardson(FilmState state, double expansion, double velocity) {
    double lift = problem.flow().gravity().acceleration() * Math.abs(expansion * state.excess());
    return lift * geometry().lengthScale() / (velocity * velocity);
  }

  /** Returns whether there is gravity, but natural convection is not counted. */
  public boolean leavesOutGravity() {
    return !problem.underGravity() && problem.flow().gravity().acceleration() > 0;
  }

  public GeometrySpec geometry() {
    return problem.geometry();
  }

  public WallSpec wall() {
    return problem.wall();
  }

  public PathSpec path() {
    return problem.wall().path();
  }

  /** Returns the heat path on this geometry, given the film of any ambient fluid. */
  public HeatPath placePath(@Nullable AmbientFilm ambientFilm) {
    return HeatPath.of(path(), geometry(), inletTemperature(), ambientFilm);
  }

  /** Returns the mass flow through a channel, in kg/s. */
  public double massFlow() {
    return flowScale * problem.channel().reynoldsArea();
  }

  /** Returns ṁ cp in W/K, at the mean temperature of a channel's stream that rises by that much. */
  public double capacityRate(double rise) {
    return massFlow() * fluid.at(inletTemperature() + rise / 2).specificHeat();
  }

  /** Returns U on the heated area, if one is given that includes the fluid's own h. */
  public OptionalDouble givenOverall() {
    return path().end().givenOverall(geometry());
  }

  public Fins fins() {
    return Fins.of(geometry(), path());
  }

  /** Returns the radiation of a body's wetted surface. */
  public Radiation radiation() {
    return wall().radiation().orSurroundings(inletTemperature());
  }

  /** Returns an empty log, whose comparisons go into the trace if there is one. */
  public WarningLog newLog() {
    return new WarningLog(trace == null ? null : trace.comparisons());
  }

  public double inletTemperature() {
    return fluid.inletTemperature();
  }
}
