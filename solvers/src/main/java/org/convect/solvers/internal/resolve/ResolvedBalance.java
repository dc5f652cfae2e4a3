package org.convect.solvers.internal.resolve;

import java.util.function.Function;
import org.convect.correlations.Regime;
import org.convect.properties.Isobar;
import org.convect.solvers.Result;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.model.geometry.CrossSection;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.path.HeatPath;
import org.convect.solvers.internal.path.Supply;
import org.convect.solvers.internal.resolve.march.IsobarTable;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.state.Answer;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.warning.WarningLog;

/** What a resolved channel and a resolved plate share: the way from a problem to the march. */
abstract class ResolvedBalance {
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

  final double area() {
    return context.geometry().area();
  }

  final double inletTemperature() {
    return context.inletTemperature();
  }

  /**
   * Solves the flow together with its heat path, which is taken at the mean temperature of the
   * wall.
   */
  final HeatPath.Balanced<ResolvedFlow> balance(
      HeatPath path, Function<Supply, ResolvedFlow> resolve) {
    return path.balance(
        HeatPath.MIDDLE,
        inletTemperature(),
        resolve,
        trial -> trial.solution().meanWall(),
        FixedPoint.TOLERANCE);
  }

  /** Runs the checks of the laminar equations, and completes the answer. */
  final Answer answer(
      ResolvedFlow flow,
      WarningLog log,
      ResultValues values,
      FilmState film,
      double highestReynolds,
      double error) {
    LaminarChecks.run(context.geometry(), film, highestReynolds, error, log);
    values.put(Result.DISCRETISATION_ERROR, error);
    SolveOptions options = context.problem().options();
    ResolvedProfiles profiles =
        new ResolvedProfiles(flow, context.problem().flow().pressure(), context.radiation());
    double position = options.hasPosition() ? options.position() : flow.length();
    return Answer.of(
            context,
            log,
            values,
            film,
            Regime.LAMINAR,
            profiles::along,
            () -> profiles.across(position))
        .withField(profiles::field);
  }
}
