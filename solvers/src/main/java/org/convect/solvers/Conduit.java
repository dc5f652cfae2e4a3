package org.convect.solvers;

import org.convect.solvers.internal.shape.ConduitSpec;

/** A channel of constant section: a pipe, duct, annulus, coil or heat sink. It has local values. */
public abstract class Conduit extends Channel {
  Conduit() {}

  @Override
  abstract ConduitSpec spec();

  /** Returns the length along the flow, in m. */
  public double length() {
    return spec().flowLength();
  }
}
