package org.convect.solvers.internal.check;

import org.convect.base.WarningCode;
import org.convect.correlations.Groups;
import org.convect.correlations.Regime;
import org.convect.correlations.internal.Family;
import org.convect.solvers.internal.state.SinglePhaseFluid;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedTransient;
import org.convect.solvers.internal.warning.Threshold;
import org.convect.solvers.internal.warning.WarningLog;

/** Warns of a liquid whose viscosity changes much across the laminar layer on a body. */
final class LayerViscosityCheck implements Check {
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
    double limit = solved.body().boundaryLayer().mostViscosityRatio(groups);
    if (limit == Double.POSITIVE_INFINITY
        || context.problem().isResolved()
        || context.problem().underGravity()
        || context.fluid().family() != Family.LIQUID
        || context.models().regime(groups) != Regime.LAMINAR) {
      return;
    }

    check(context.fluid(), solved.peak(), limit, log);
    SolvedTransient later = solved.later();
    if (later != null) {
      check(context.fluid(), later.end().wallTemperature(), limit, log);
    }
  }

  private static void check(SinglePhaseFluid fluid, double wall, double limit, WarningLog log) {
    if (wall != fluid.inletTemperature()) {
      double ratio = fluid.inlet().viscosity() / fluid.atWall(wall).viscosity();
      log.compare(SPREAD, Math.max(ratio, 1 / ratio), limit);
    }
  }
}
