package org.convect.solvers.internal.check;

import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.WarningLog;

/** A check of a stream in a channel. */
public interface ChannelCheck extends Check {
  void check(SolvedChannel solved, WarningLog log);
}
