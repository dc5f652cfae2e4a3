package org.convect.solvers.internal.model.geometry;

import org.convect.correlations.internal.exchanger.FlowPattern;

/** A channel whose heated wall is the outside of round tubes, which can carry a second stream. */
public interface TubeHolder extends ChannelSpec {
  /** Returns the outside diameter of a tube, in m. */
  double tubeDiameter();

  /**
   * Returns the inside of the tubes.
   *
   * @throws ConvectException if they cannot be joined in that many passes
   */
  TubeCircuits circuits(double bore, int passes);

  /** Returns the pattern of the two flows. */
  FlowPattern pattern(int passes, boolean counter);
}
