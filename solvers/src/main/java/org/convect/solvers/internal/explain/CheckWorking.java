package org.convect.solvers.internal.explain;

import java.util.List;
import org.convect.base.WarningCode;
import org.convect.base.Wording;
import org.convect.base.internal.Words;
import org.convect.correlations.internal.Evaluation;
import org.convect.properties.Limit;
import org.convect.solvers.Result;
import org.convect.solvers.internal.film.NaturalPart;
import org.convect.solvers.internal.state.PhaseLimits;
import org.convect.solvers.internal.state.SinglePhaseFluid;
import org.convect.solvers.internal.warning.WarningLog;

/** Writes out every check that was made, passed or not. */
public final class CheckWorking {
  private static final List<Result> WALLS =
      List.of(
          Result.PEAK_SURFACE_TEMPERATURE,
          Result.HOTTEST_SURFACE_TEMPERATURE,
          Result.COLDEST_SURFACE_TEMPERATURE);

  private CheckWorking() {}

  public static void write(WorkingWriter working) {
    working.film().evaluation().rangeChecks().forEach(working::say);
    NaturalPart natural = working.film().natural();
    if (natural != null && !working.film().isStill()) {
      natural.evaluation().rangeChecks().forEach(working::say);
    }
    Evaluation friction = working.trace().friction();
    if (friction != null) {
      friction.rangeChecks().forEach(working::say);
    }
    phase(working);
    for (WarningLog.Compared check : working.trace().comparisons()) {
      working.say(
          Character.toUpperCase(check.label().charAt(0))
              + check.label().substring(1)
              + " is "
              + Words.number(check.value(), 3)
              + (check.value() > check.max() ? ", above" : ", within")
              + " its limit of "
              + Words.number(check.max())
              + ".");
    }
    for (WarningCode skipped : working.answer().skippedChecks()) {
      working.say("The fluid's data cannot support the check " + skipped.id() + ".");
    }
    working.close("Checks");
  }

  private static void phase(WorkingWriter working) {
    SinglePhaseFluid fluid = working.context().fluid();
    Wording words = working.words();
    double inlet = fluid.inletTemperature();
    double peak = inlet;
    for (Result wall : WALLS) {
      if (working.has(wall) && Math.abs(working.value(wall) - inlet) > Math.abs(peak - inlet)) {
        peak = working.value(wall);
      }
    }
    working.say(
        "The wall, at "
            + words.temperature(peak)
            + " where it is farthest from the fluid, lies "
            + (fluid.holds(peak) ? "within" : "outside")
            + " the fluid's range, from "
            + end(fluid.isobar().lower(), words)
            + " to "
            + end(fluid.isobar().upper(), words)
            + ".");
  }

  private static String end(Limit limit, Wording words) {
    return limit.kind() == Limit.Kind.END_OF_DATA
        ? words.temperature(limit.temperature())
        : "the " + PhaseLimits.named(limit, words);
  }
}
