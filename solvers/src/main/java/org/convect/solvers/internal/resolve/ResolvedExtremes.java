package org.convect.solvers.internal.resolve;

import org.convect.solvers.internal.resolve.march.LaminarProblem;
import org.convect.solvers.internal.resolve.march.WallBoundary;
import org.convect.solvers.internal.resolve.march.WallTotals;
import org.convect.solvers.internal.state.WallExtremes;

/**
 * The hottest and coldest places of a resolved flow's walls. As in the other methods, they leave
 * out the very start of heating, where h tends to infinity.
 *
 * @param farWall those of an annulus's other wall, whether or not it is heated
 * @param error the discretisation error at the start of the stretch
 */
record ResolvedExtremes(WallExtremes wall, WallExtremes farWall, double error) {
  /** Seeks them from a share of the heated length to its end. */
  static ResolvedExtremes from(ResolvedFlow flow, double share) {
    LaminarProblem problem = flow.problem();
    double start = share * problem.heatedLength();
    // The whole march has too few steps near its start, so that place gets a march of its own.
    boolean varies = variesAlong(problem.wall()) || variesAlong(problem.farWall());
    ResolvedFlow first = varies && share < 1 ? flow.wallsUpTo(start) : flow;
    return new ResolvedExtremes(
        along(flow, flow.totals().wall(), first.totals().wall(), start),
        along(flow, flow.totals().farWall(), first.totals().farWall(), start),
        first.march().error());
  }

  private static boolean variesAlong(WallBoundary wall) {
    return !wall.isUniformTemperature() && !wall.isInsulated();
  }

  private static WallExtremes along(
      ResolvedFlow flow, WallTotals whole, WallTotals first, double start) {
    WallExtremes extremes =
        WallExtremes.between(
            flow.temperature(first.endExcess()), flow.temperature(whole.endExcess()));
    // A wall that the other one opposes can turn on its way.
    if (whole.highestAt() >= start) {
      extremes = extremes.including(flow.temperature(whole.highest()));
    }
    if (whole.lowestAt() >= start) {
      extremes = extremes.including(flow.temperature(whole.lowest()));
    }
    return extremes;
  }
}
