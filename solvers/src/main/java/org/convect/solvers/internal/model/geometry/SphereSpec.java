package org.convect.solvers.internal.model.geometry;

import org.convect.correlations.Surface;

/** A sphere or a drop. */
public record SphereSpec(double diameter) implements BodySpec {
  @Override
  public Surface surface() {
    return Surface.SPHERE;
  }

  @Override
  public double area() {
    return Math.PI * diameter * diameter;
  }

  @Override
  public double lengthScale() {
    return diameter;
  }

  @Override
  public boolean mayBeStill() {
    return true;
  }

  @Override
  public double dragArea() {
    return area() / 4;
  }

  @Override
  public double volumePerArea() {
    return diameter / 6;
  }
}
