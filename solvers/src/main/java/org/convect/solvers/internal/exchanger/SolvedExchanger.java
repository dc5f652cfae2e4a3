package org.convect.solvers.internal.exchanger;

import org.convect.solvers.internal.path.PathState;
import org.convect.solvers.internal.state.SolvedChannel;

/**
 * Two solved sides, and the exchange between them. Immutable.
 *
 * @param first the stream that the problem's flow describes
 * @param second the stream at the end of the first one's heat path
 * @param wall what lies between the two wetted faces
 * @param p the first stream's change of temperature over the difference between the inlets
 */
public record SolvedExchanger(
    SolvedChannel first,
    SolvedChannel second,
    PathState wall,
    StreamTemperatures streams,
    double p) {
  /** Returns the heat rate over the most that the two inlets allow. */
  double effectiveness() {
    return Math.min(1, p * Math.max(1, streams.r()));
  }

  /** Returns UA over the smaller ṁ cp. */
  double ntu() {
    return streams.z() * Math.max(1, streams.r());
  }
}
