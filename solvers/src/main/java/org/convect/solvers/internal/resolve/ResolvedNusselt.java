package org.convect.solvers.internal.resolve;

import java.util.List;
import java.util.function.Consumer;
import org.convect.base.ConvectException;
import org.convect.base.Warning;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Evaluation;
import org.convect.properties.FluidProperties;
import org.convect.solvers.Result;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.numeric.NoSolution;
import org.convect.solvers.internal.state.SolveContext;

/** The Nusselt number of a resolved flow, in the place where other methods have a correlation's. */
record ResolvedNusselt(double value, Description description) implements Evaluation {
  static final String ID = SolveOptions.RESOLVE;

  private static final Description IN_CHANNEL =
      describe(
          Reference.FLUID,
          Surface.PIPE,
          Surface.ANNULUS_INNER,
          Surface.ANNULUS_OUTER,
          Surface.PLATES,
          Surface.PLATES_ONE_HEATED);
  private static final Description ON_PLATE = describe(Reference.FILM, Surface.PLATE);

  private static Description describe(Reference reference, Surface... surfaces) {
    return Description.builder(ID)
        .surfaces(surfaces)
        .formula("Nu = h L/k")
        .reference(reference)
        .source(
            "The laminar boundary-layer equations, solved numerically with properties at the local temperature")
        .build();
  }

  /** Returns the state that Re, Pr and Nu are built on: the mean bulk, or a plate's film. */
  static FilmState film(
      SolveContext context, ResolvedFlow flow, double bulk, double wall, double h) {
    boolean channel = flow.problem().section().isChannel();
    double reference = channel ? bulk : (bulk + wall) / 2;
    FluidProperties properties = context.fluid().at(reference);
    GeometrySpec geometry = context.geometry();
    Groups groups = geometry.inFlow(context.inletGroups(), context.flowScale(), properties);
    double nusselt = h * geometry.lengthScale() / properties.conductivity();
    Evaluation evaluation = new ResolvedNusselt(nusselt, channel ? IN_CHANNEL : ON_PLATE);
    return new FilmState(bulk, wall, reference, properties, groups, evaluation, h, false, null);
  }

  @Override
  public ConvectException failure() {
    return NoSolution.overflow(Result.H.id());
  }

  @Override
  public int band() {
    return 0;
  }

  /** It has no printed ranges; {@link LaminarChecks} judges its assumptions. */
  @Override
  public void doubts(Consumer<Warning> sink) {}

  @Override
  public String reason() {
    return "No correlation enters.";
  }

  @Override
  public List<Step> steps() {
    return List.of();
  }

  @Override
  public List<String> rangeChecks() {
    return List.of();
  }
}
