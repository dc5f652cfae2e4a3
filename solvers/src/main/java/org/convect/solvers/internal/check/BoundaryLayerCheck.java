package org.convect.solvers.internal.check;

import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.warning.WarningLog;

/** Warns of a formula that takes the boundary layer to be in another state than it is. */
final class BoundaryLayerCheck implements Check {

  private static final Warning FLUX_OUT_OF_REACH =
      Warning.of(
          WarningCode.OUT_OF_RANGE,
          () ->
              "where h is lowest, the fluid cannot give up this flux at any wall temperature, so only the mean is given; it holds for a wall that spreads its heat");

  @Override
  public void check(SolvedBody solved, WarningLog log) {
    if (solved.fluxOutOfReach()) {
      log.accept(FLUX_OUT_OF_REACH);
    }
    solved
        .body()
        .boundaryLayer()
        .check(solved.film(), solved.context().problem().flow(), solved.point() != null, log);
  }
}
