package org.convect.solvers.internal.resolve;

import java.util.List;
import org.convect.base.ConvectException;
import org.convect.solvers.internal.resolve.march.Grid;
import org.convect.solvers.internal.resolve.march.LaminarProblem;
import org.convect.solvers.internal.resolve.march.MarchTotals;
import org.convect.solvers.internal.resolve.march.RefinedMarch;
import org.convect.solvers.internal.resolve.march.Station;
import org.convect.solvers.internal.resolve.march.TubeMarch;

/**
 * A laminar problem with its solution. Its methods march again with a property table of their own,
 * so they are safe from any thread.
 */
record ResolvedFlow(LaminarProblem problem, RefinedMarch march) {
  /** Fine enough that a profile needs no extrapolation. */
  private static final Grid PROFILE_GRID = new Grid(3);

  static ResolvedFlow of(LaminarProblem problem) {
    return new ResolvedFlow(problem, RefinedMarch.of(problem, false));
  }

  MarchTotals totals() {
    return march.totals();
  }

  /**
   * Returns the same flow up to a position from the inlet or leading edge, accurate at that end.
   */
  ResolvedFlow upTo(double position) {
    LaminarProblem shorter = endingAt(position);
    return new ResolvedFlow(shorter, RefinedMarch.of(shorter, true));
  }

  /** Returns the first part of the heated length, with its wall temperatures accurate. */
  ResolvedFlow wallsUpTo(double heatedLength) {
    return of(problem.endingAfter(heatedLength));
  }

  /** Returns the stations of the heated length up to a position. */
  List<Station> stationsUpTo(double position) {
    try {
      return TubeMarch.stations(endingAt(position), PROFILE_GRID);
    } catch (ConvectException e) {
      // A flow on the verge of leaving the wall may converge only on the grid that gave the
      // results.
      return TubeMarch.stations(endingAt(position), march.grid());
    }
  }

  double length() {
    return problem.unheatedLength() + problem.heatedLength();
  }

  /** Returns the temperature that an excess over the inlet stands for. */
  double temperature(double excess) {
    double inlet = problem.inletTemperature();
    if (!problem.approachesOneTemperature()) {
      return inlet + excess;
    }
    // Rounding must not take anything past the temperature that it approaches.
    double far = problem.wall().temperature();
    return excess == far - inlet
        ? far
        : Math.max(Math.min(inlet, far), Math.min(Math.max(inlet, far), inlet + excess));
  }

  /** Returns the mean temperature of the heated wall. */
  double meanWall() {
    return temperature(totals().wall().meanExcess());
  }

  /** Returns how much warmer a channel's bulk is at the end than at the inlet. */
  double rise() {
    return problem
        .fluid()
        .rise(problem.inletTemperature(), totals().heat(problem) / problem.massFlow());
  }

  private LaminarProblem endingAt(double position) {
    return problem.endingAfter(position - problem.unheatedLength());
  }
}
