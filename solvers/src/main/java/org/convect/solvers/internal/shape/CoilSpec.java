package org.convect.solvers.internal.shape;

import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.solvers.internal.model.geometry.Face;
import org.convect.solvers.internal.working.Working;

/** A round tube wound into a helix. */
public record CoilSpec(double diameter, double coilDiameter, double flowLength)
    implements ConduitSpec {
  @Override
  public Surface surface() {
    return Surface.COIL;
  }

  @Override
  public double area() {
    return Math.PI * diameter * flowLength;
  }

  @Override
  public double lengthScale() {
    return diameter;
  }

  @Override
  public Groups groups() {
    return ConduitSpec.super.groups().with(Ratio.CURVATURE_RATIO, diameter / coilDiameter);
  }

  @Override
  public double inletArea() {
    return Math.PI * diameter * diameter / 4;
  }

  @Override
  public Face face() {
    return RoundFace.of(diameter, flowLength, true);
  }

  @Override
  public boolean hasEntryLengths() {
    return false;
  }

  @Override
  public void explainLength(Working working) {}
}
