package org.convect.solvers;

/** Which way a fluid moves under gravity. In a conduit it is the direction of the axis too. */
public enum FlowDirection {
  /** At right angles to gravity. */
  HORIZONTAL,
  /** Against gravity. */
  UP,
  /** With gravity. */
  DOWN
}
