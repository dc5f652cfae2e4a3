package org.convect.correlations;

/** Which way buoyancy pushes the fluid at the wall, against the direction of a forced flow. */
public enum Buoyancy {
  /** Gravity does not count. */
  NONE,
  /** At right angles to it: the flow is horizontal. */
  TRANSVERSE,
  /** Along it, as in heated upward flow. */
  ASSISTING,
  /** Against it, as in heated downward flow. */
  OPPOSING
}
