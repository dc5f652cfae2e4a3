package org.convect.solvers.internal.check;

import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.internal.Words;
import org.convect.correlations.Groups;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedOtherWall;
import org.convect.solvers.internal.state.SolvedTransient;
import org.convect.solvers.internal.warning.WarningLog;
import org.jspecify.annotations.Nullable;

/** Warns of a balance that closes only within a step between two bands of a correlation. */
final class StepCheck implements Check {
  @Override
  public void check(SolvedBody solved, WarningLog log) {
    SolvedTransient later = solved.later();
    check(later == null ? solved.film() : later.equilibrium(), log);
  }

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    check(solved.film(), log);
    SolvedOtherWall other = solved.otherWall();
    if (other != null) {
      check(other.film(), log);
    }
  }

  private static void check(@Nullable FilmState film, WarningLog log) {
    if (film != null && film.onStep()) {
      log.acceptIfNew(onStep(film.evaluation().description().id(), film.groups(), film.isStill()));
    }
  }

  private static Warning onStep(String id, Groups groups, boolean still) {
    return Warning.of(
            WarningCode.REGIME_EDGE,
            () ->
                id
                    + " has a step at "
                    + (still ? "Ra " : "Re ")
                    + Words.number(still ? groups.rayleigh() : groups.reynolds(), 4)
                    + ", Pr "
                    + Words.number(groups.prandtl(), 3)
                    + ", and neither side closes the balance: h is the value within the step that"
                    + " does; compare with a smooth correlation")
        .from(id);
  }
}
