package org.convect.solvers.internal.check;

import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Regime;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.Threshold;
import org.convect.solvers.internal.state.WarningLog;

/** Warns where natural convection, which is left out, matters. */
final class BuoyancyCheck implements BodyCheck, ChannelCheck {
  private static final Threshold RICHARDSON =
      new Threshold(
          WarningCode.BUOYANCY,
          "richardson",
          "Gr/Re²",
          "natural convection, which is left out, will change h; use a mixed-convection method or"
              + " a faster flow");

  private static final Warning STILL =
      Warning.of(
          WarningCode.BUOYANCY,
          () ->
              "the fluid is still, so only conduction is counted: under gravity, use a"
                  + " natural-convection method, which gives a higher h");

  @Override
  public void check(SolvedBody solved, WarningLog log) {
    if (solved.film().excess() == 0) {
      return;
    }
    if (solved.velocity() == 0) {
      log.acceptIfNew(STILL);
    } else {
      check(solved.richardson(), log);
    }
  }

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    if (solved.film().excess() != 0 && solved.regime() != Regime.TURBULENT) {
      check(solved.richardson(), log);
    }
  }

  private static void check(double richardson, WarningLog log) {
    if (Double.isNaN(richardson)) {
      log.skip(WarningCode.BUOYANCY);
    } else {
      log.compare(RICHARDSON, richardson, 0.1);
    }
  }
}
