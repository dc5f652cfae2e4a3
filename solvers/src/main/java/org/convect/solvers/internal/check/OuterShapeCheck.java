package org.convect.solvers.internal.check;

import org.convect.base.FluidSide;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedOutside;
import org.convect.solvers.internal.warning.WarningLog;

/** Warns that the outside of a duct is taken to be round. */
final class OuterShapeCheck implements Check {
  private static final Warning TAKEN_AS_ROUND =
      Warning.of(
              WarningCode.OUT_OF_RANGE,
              () ->
                  "the duct is taken as a round cylinder of the same girth; give an outer"
                      + " coefficient if its shape matters")
          .on(FluidSide.OUTSIDE);

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    SolvedOutside outside = solved.outside();
    if (outside != null && outside.takenAsRound()) {
      log.accept(TAKEN_AS_ROUND);
    }
  }
}
