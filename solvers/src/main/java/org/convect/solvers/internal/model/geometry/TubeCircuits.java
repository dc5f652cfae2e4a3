package org.convect.solvers.internal.model.geometry;

import org.convect.correlations.Surface;

/**
 * The inside of an exchanger's smooth tubes, in m.
 *
 * @param flowLength that of one tube, in which the flow develops anew
 * @param circuits how many tubes share the flow
 * @param passes how many tubes each share flows through in turn
 */
public record TubeCircuits(double diameter, double flowLength, double circuits, int passes)
    implements ConduitSpec {
  @Override
  public Surface surface() {
    return Surface.PIPE;
  }

  /** Returns the length of all the tubes together. */
  public double totalLength() {
    return flowLength * circuits * passes;
  }

  @Override
  public double area() {
    return Math.PI * diameter * totalLength();
  }

  @Override
  public double lengthScale() {
    return diameter;
  }

  @Override
  public double inletArea() {
    return circuits * Math.PI * diameter * diameter / 4;
  }

  @Override
  public double lossFactor(double darcyFriction) {
    return passes * ConduitSpec.super.lossFactor(darcyFriction);
  }

  @Override
  public double wallDiameter() {
    return diameter;
  }
}
