package org.convect.solvers.internal.resolve;

import org.convect.correlations.Regime;
import org.convect.properties.Isobar;
import org.convect.solvers.Result;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.model.wall.Balance;
import org.convect.solvers.internal.resolve.march.CrossSection;
import org.convect.solvers.internal.resolve.march.IsobarTable;
import org.convect.solvers.internal.result.Answer;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.SolveContext;

/** What a resolved channel and a resolved plate share: the way from a problem to the march. */
abstract class ResolvedBalance implements Balance<Answer> {
  final SolveContext context;
  final CrossSection section;
  final IsobarTable properties;

  ResolvedBalance(SolveContext context, CrossSection section) {
    this.context = context;
    this.section = section;
    Isobar isobar = context.fluid().isobar();
    properties =
        new IsobarTable(
            isobar::at,
            isobar.lower().temperature(),
            isobar.upper().temperature(),
            inletTemperature());
  }

  @Override
  public final GeometrySpec geometry() {
    return context.geometry();
  }

  final double area() {
    return context.geometry().area();
  }

  @Override
  public final double inletTemperature() {
    return context.inletTemperature();
  }

  @Override
  public final Answer withOverall(double kelvin, double overallCoefficient) {
    throw LaminarScope.refusal(
        "works out the fluid's own h, but an overall coefficient already includes one",
        "give an outer coefficient");
  }

  /** Runs the checks of the laminar equations, and completes the answer. */
  final Answer answer(
      ResolvedFlow flow,
      ResultValues values,
      FilmState film,
      double highestReynolds,
      double error) {
    LaminarChecks.run(film, highestReynolds, error, context.log());
    values.put(Result.DISCRETISATION_ERROR, error);
    SolveOptions options = context.problem().options();
    ResolvedProfiles profiles =
        new ResolvedProfiles(
            flow,
            context.problem().flow().pressure(),
            context.wall().radiation().orSurroundings(inletTemperature()));
    double position = options.hasPosition() ? options.position() : flow.length();
    return Answer.of(
            context, values, film, Regime.LAMINAR, profiles::along, () -> profiles.across(position))
        .withField(profiles::field);
  }
}
