package org.convect.solvers;

import org.convect.solvers.internal.model.geometry.ChannelSpec;

/** A passage whose stream warms or cools on its way: a conduit, a tube bank or a packed bed. */
public abstract class Channel extends Geometry {
  Channel() {}

  @Override
  abstract ChannelSpec spec();

  /** Returns the section that a velocity refers to, in m². */
  public double flowArea() {
    return spec().inletArea();
  }
}
