package org.convect.solvers.internal.shape;

import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;

/**
 * A device inside a pipe. A size that its kind does not have is 0; the angle is in degrees.
 *
 * @param conductivity of fins, in W/(m K); 0 if it is not known
 */
public record InsertSpec(
    Surface surface,
    double pitch,
    double thickness,
    double height,
    int count,
    double angle,
    double conductivity) {
  public InsertSpec(
      Surface surface, double pitch, double thickness, double height, int count, double angle) {
    this(surface, pitch, thickness, height, count, angle, 0);
  }

  public InsertSpec withConductivity(double given) {
    return new InsertSpec(surface, pitch, thickness, height, count, angle, given);
  }

  Groups applyTo(Groups shape, double diameter) {
    return shape
        .with(Ratio.INSERT_PITCH_RATIO, pitch / diameter)
        .with(Ratio.INSERT_THICKNESS_RATIO, thickness / diameter)
        .with(Ratio.INSERT_HEIGHT_RATIO, height / diameter)
        .with(Ratio.INSERT_COUNT, count)
        .with(Ratio.INSERT_ANGLE, angle);
  }
}
