package org.convect.solvers.internal.model.geometry;

import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;

/** A device inside a pipe. A size that its kind does not have is 0; the angle is in degrees. */
public record InsertSpec(
    Surface surface, double pitch, double thickness, double height, int count, double angle) {
  Groups applyTo(Groups shape, double diameter) {
    return shape
        .with(Ratio.INSERT_PITCH_RATIO, pitch / diameter)
        .with(Ratio.INSERT_THICKNESS_RATIO, thickness / diameter)
        .with(Ratio.INSERT_HEIGHT_RATIO, height / diameter)
        .with(Ratio.INSERT_COUNT, count)
        .with(Ratio.INSERT_ANGLE, angle);
  }
}
