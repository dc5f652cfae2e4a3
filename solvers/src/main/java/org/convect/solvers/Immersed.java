package org.convect.solvers;

import org.convect.solvers.internal.model.geometry.BodySpec;

/** A surface in a free stream that it does not warm: a plate, cylinder, sphere or jet's target. */
public abstract class Immersed extends Geometry {
  Immersed() {}

  @Override
  abstract BodySpec spec();
}
