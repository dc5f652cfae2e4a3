package org.convect.solvers.internal.state;

import org.convect.correlations.internal.exchanger.FlowPattern;

/**
 * The stream in an exchanger's tubes, and its exchange with the outer stream.
 *
 * @param tubes the inside of the tubes, as a channel of its own
 * @param z UA over the outer stream's ṁ cp
 * @param r that ṁ cp over the tube stream's
 * @param p the outer stream's change of temperature over the difference between the inlets
 * @param wallResistance of the tubes' own wall, in K/W
 */
public record SolvedTubeSide(
    SolvedChannel tubes, FlowPattern pattern, double z, double r, double p, double wallResistance) {
  /** Returns the heat rate over the most that the two inlets allow. */
  public double effectiveness() {
    return Math.min(1, p * Math.max(1, r));
  }

  /** Returns UA over the smaller ṁ cp. */
  public double ntu() {
    return z * Math.max(1, r);
  }
}
