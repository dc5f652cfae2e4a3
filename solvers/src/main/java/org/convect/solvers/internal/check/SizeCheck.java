package org.convect.solvers.internal.check;

import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.warning.WarningLog;

/** Passes on what a geometry says of its own sizes. */
final class SizeCheck implements Check {
  @Override
  public void check(SolvedBody solved, WarningLog log) {
    solved.body().checkSizes(log);
  }

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    solved.channel().checkSizes(log);
  }
}
