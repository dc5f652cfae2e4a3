package org.convect.solvers.internal.check;

import org.convect.base.Message;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.Wording;
import org.convect.correlations.Regime;
import org.convect.correlations.internal.conduit.ConduitBuoyancy;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.warning.Threshold;
import org.convect.solvers.internal.warning.WarningLog;

/** Warns where natural convection matters and is left out: on bodies, and in banks and beds. */
final class BuoyancyCheck implements Check {
  private static final String LEFT_OUT = "natural convection, which is left out, will change h; ";

  private static final Threshold WITHOUT_CURE =
      richardson(words -> LEFT_OUT + "use a mixed-convection method or a faster flow");

  private static final Warning STILL =
      Warning.worded(
          WarningCode.BUOYANCY,
          words ->
              "the fluid is still, so only conduction is counted; to count natural convection, which"
                  + " gives a higher h, give "
                  + words.setting("gravity", "9.81"));

  private static Threshold richardson(Message advice) {
    return new Threshold(WarningCode.BUOYANCY, "richardson", "Gr/Re²", advice);
  }

  /** Returns the end of a cure for a resolved flow, since the laminar equations have no gravity. */
  static String insteadOfResolve(Wording words) {
    return ", with " + words.setting("method", "mean");
  }

  @Override
  public void check(SolvedBody solved, WarningLog log) {
    if (solved.film().excess() == 0 || !solved.context().leavesOutGravity()) {
      return;
    }
    if (solved.velocity() == 0) {
      log.acceptIfNew(STILL);
      return;
    }
    Message inputs = solved.body().gravityInputs();
    boolean resolved = solved.context().problem().isResolved();
    Threshold threshold =
        inputs == null
            ? WITHOUT_CURE
            : richardson(
                words ->
                    LEFT_OUT
                        + "to count it, give "
                        + inputs.in(words)
                        + (resolved ? insteadOfResolve(words) : ""));
    check(threshold, solved.richardson(), log);
  }

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    if (!ConduitBuoyancy.covers(solved.bulkGroups())
        && solved.film().excess() != 0
        && solved.regime() != Regime.TURBULENT
        && solved.context().leavesOutGravity()) {
      check(WITHOUT_CURE, solved.richardson(), log);
    }
  }

  private static void check(Threshold threshold, double richardson, WarningLog log) {
    if (Double.isNaN(richardson)) {
      log.skip(WarningCode.BUOYANCY);
    } else {
      log.compare(threshold, richardson, 0.1);
    }
  }
}
