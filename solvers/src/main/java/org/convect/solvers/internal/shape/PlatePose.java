package org.convect.solvers.internal.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.convect.base.ConvectException;
import org.convect.base.internal.Words;
import org.convect.correlations.Surface;
import org.convect.solvers.FlowDirection;
import org.convect.solvers.Orientation;
import org.convect.solvers.internal.film.NaturalSurface;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.jspecify.annotations.Nullable;

/**
 * How a plate lies under gravity.
 *
 * @param orientation null if none was given
 * @param givenTilt from the vertical, in degrees; NaN if none was given
 */
public record PlatePose(@Nullable Orientation orientation, double givenTilt) {
  public static final PlatePose NOT_GIVEN = new PlatePose(null, Double.NaN);

  private static final double LEVEL = 90;

  /** Returns the angle from the vertical, in degrees. */
  public double tilt() {
    if (orientation == Orientation.VERTICAL) {
      return 0;
    }
    return Double.isNaN(givenTilt) ? LEVEL : givenTilt;
  }

  /**
   * Returns the upright and the level way of natural convection, as far as each has any gravity.
   */
  List<NaturalSurface> naturalSurfaces(double heatedLength, double width, FlowSpec flow) {
    requireFit(flow);
    List<NaturalSurface> surfaces = new ArrayList<>(2);
    double radians = Math.toRadians(tilt());
    if (tilt() < LEVEL) {
      double height = flow.gravity().direction() == FlowDirection.HORIZONTAL ? width : heatedLength;
      Surface upright = Surface.UPRIGHT_PLATE;
      surfaces.add(
          new NaturalSurface(
              upright, upright, height, Math.cos(radians), UnaryOperator.identity()));
    }
    if (tilt() > 0) {
      boolean up = orientation == Orientation.FACING_UP;
      surfaces.add(
          new NaturalSurface(
              up ? Surface.UNSTABLE_PLATE : Surface.STABLE_PLATE,
              up ? Surface.STABLE_PLATE : Surface.UNSTABLE_PLATE,
              heatedLength * width / (2 * (heatedLength + width)),
              Math.sin(radians),
              UnaryOperator.identity()));
    }
    return surfaces;
  }

  private void requireFit(FlowSpec flow) {
    if (orientation == null) {
      throw ConvectException.invalidInput(
          "orientation",
          "is missing; "
              + (flow.isStill() ? "a plate in still fluid" : "under gravity, a plate")
              + " needs one of vertical, facing-up or facing-down");
    }
    FlowDirection direction = flow.gravity().direction();
    if (tilt() == LEVEL && direction != null && direction != FlowDirection.HORIZONTAL) {
      throw ConvectException.invalidWorded(
          "flow direction",
          words ->
              "is "
                  + Words.id(direction)
                  + ", but the flow along a level plate is horizontal; leave it out, or give a "
                  + words.input("tilt")
                  + " below 90 degrees");
    }
    if (tilt() < LEVEL && direction == null && !flow.isStill()) {
      throw ConvectException.invalidInput(
          "flow direction",
          "is missing; a flow along a plate that is not level needs one of horizontal, up or down");
    }
  }
}
