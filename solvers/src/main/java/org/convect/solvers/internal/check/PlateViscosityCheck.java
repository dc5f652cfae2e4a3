package org.convect.solvers.internal.check;

import org.convect.base.WarningCode;
import org.convect.correlations.Groups;
import org.convect.correlations.Regime;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Family;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.SinglePhaseFluid;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedTransient;
import org.convect.solvers.internal.state.Threshold;
import org.convect.solvers.internal.state.WarningLog;

/** Warns of a laminar plate in a liquid whose viscosity changes much across the layer. */
final class PlateViscosityCheck implements BodyCheck {
  private static final Threshold SPREAD =
      new Threshold(
          WarningCode.VARIABLE_PROPERTIES,
          "viscosity ratio",
          "the ratio of highest to lowest viscosity from stream to wall",
          words ->
              "properties at the film temperature may put h and the drag far off, by up to about half; use "
                  + words.setting("method", "resolve"));

  @Override
  public void check(SolvedBody solved, WarningLog log) {
    SolveContext context = solved.context();
    Groups groups = solved.film().groups();
    if (groups.surface() != Surface.PLATE
        || context.problem().isResolved()
        || context.problem().underGravity()
        || context.fluid().family() != Family.LIQUID
        || context.models().regime(groups) != Regime.LAMINAR) {
      return;
    }
    check(context.fluid(), solved.film(), log);
    SolvedTransient course = solved.course();
    if (course != null) {
      check(context.fluid(), course.end(), log);
    }
  }

  private static void check(SinglePhaseFluid fluid, FilmState film, WarningLog log) {
    if (film.excess() != 0) {
      double ratio = fluid.inlet().viscosity() / fluid.atWall(film.wallTemperature()).viscosity();
      log.compare(SPREAD, Math.max(ratio, 1 / ratio), 3);
    }
  }
}
