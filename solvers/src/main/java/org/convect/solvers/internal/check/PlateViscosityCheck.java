package org.convect.solvers.internal.check;

import org.convect.base.WarningCode;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Regime;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Family;
import org.convect.solvers.internal.state.SinglePhaseFluid;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedTransient;
import org.convect.solvers.internal.state.Threshold;
import org.convect.solvers.internal.state.WarningLog;

/** Warns of a laminar plate in a liquid whose viscosity changes much across the layer. */
final class PlateViscosityCheck implements Check {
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
    // Film properties err the more, the less of the velocity layer the thermal one fills.
    boolean thinLayer = groups.prandtl() > 20 || groups.get(Ratio.UNHEATED_FRACTION) > 0;
    double limit = thinLayer ? 2.4 : 3;
    check(context.fluid(), solved.peak(), limit, log);
    SolvedTransient course = solved.course();
    if (course != null) {
      check(context.fluid(), course.end().wallTemperature(), limit, log);
    }
  }

  private static void check(SinglePhaseFluid fluid, double wall, double limit, WarningLog log) {
    if (wall != fluid.inletTemperature()) {
      double ratio = fluid.inlet().viscosity() / fluid.atWall(wall).viscosity();
      log.compare(SPREAD, Math.max(ratio, 1 / ratio), limit);
    }
  }
}
