package org.convect.solvers.internal.check;

import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.WarningLog;

/** A check of a body in a free stream, or of a conduit's outside. */
public interface BodyCheck extends Check {
  void check(SolvedBody solved, WarningLog log);
}
