package org.convect.solvers.internal.check;

import java.util.OptionalDouble;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Ratio;
import org.convect.correlations.internal.supercritical.Supercritical;
import org.convect.solvers.internal.state.SinglePhaseFluid;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.warning.WarningLog;

/** Warns if a supercritical fluid is near its pseudo-critical point between inlet and peak. */
final class NearCriticalCheck implements Check {
  private static final int SAMPLES = 12;

  /** βT is 1 for an ideal gas and less for a liquid; only a near-critical fluid passes this. */
  private static final double NEAR_CRITICAL_EXPANSION = 3;

  @Override
  public void check(SolvedBody solved, WarningLog log) {
    check(solved.context(), solved.peak(), log);
  }

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    check(solved.context(), solved.peak(), log);
  }

  private static void check(SolveContext context, double peak, WarningLog log) {
    SinglePhaseFluid fluid = context.fluid();
    OptionalDouble critical = fluid.isobar().criticalTemperature();
    if (critical.isEmpty()
        || context.problem().isResolved()
        || context.inletGroups().has(Ratio.DENSITY_RATIO)) {
      return;
    }
    double inlet = fluid.inletTemperature();
    double from = fluid.within(Math.max(Math.min(inlet, peak), 0.9 * critical.getAsDouble()));
    double to = fluid.within(Math.min(Math.max(inlet, peak), 1.3 * critical.getAsDouble()));
    double step = (to - from) / SAMPLES;
    for (int i = 0; i < SAMPLES && step > 1e-6; i++) {
      double cold = from + i * step;
      double thinning = Math.log(fluid.at(cold).density() / fluid.at(cold + step).density());
      if (thinning * cold / step > NEAR_CRITICAL_EXPANSION) {
        log.accept(nearFrom(cold, Supercritical.covers(context.inletGroups())));
        return;
      }
    }
  }

  private static Warning nearFrom(double temperature, boolean covered) {
    return Warning.worded(
        WarningCode.VARIABLE_PROPERTIES,
        words ->
            "the fluid is near its pseudo-critical point from about "
                + words.temperature(temperature)
                + ": the correlations are doubtful there, and h and the wall temperature may be far"
                + " off; check them with "
                + (covered
                    ? words.setting("correlation", "jackson")
                        + " or "
                        + words.setting("correlation", "mokry")
                    : "a supercritical correlation; jackson and mokry are for a plain round pipe"));
  }
}
