package org.convect.correlations.internal.exchanger;

/**
 * The way in which an outer stream meets one in tubes. Z is UA over the outer stream's ṁ cp, and R
 * is that ṁ cp over the tube stream's.
 */
public sealed interface FlowPattern permits DoublePipe, CrossFlowCoil {
  /** Returns P: the outer stream's change of temperature over the difference between the inlets. */
  double effectiveness(double z, double r);

  /** Returns whether the tube fluid enters where the outer stream leaves. */
  boolean counter();
}
