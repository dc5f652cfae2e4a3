package org.convect.solvers.internal.check;

import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.warning.WarningLog;

/** One reason to warn. It keeps no state, and overrides the methods of what it can judge. */
interface Check {
  /** Judges a body in a free stream, or the outside of a conduit. */
  default void check(SolvedBody solved, WarningLog log) {}

  /** Judges a stream in a channel, or one side of an exchanger. */
  default void check(SolvedChannel solved, WarningLog log) {}
}
