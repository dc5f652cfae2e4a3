package org.convect.solvers.internal.shape;

import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.Message;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.solvers.Orientation;
import org.convect.solvers.internal.film.NaturalSurface;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.flow.Gravity;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.model.geometry.BoundaryLayer;
import org.convect.solvers.internal.model.geometry.Face;
import org.jspecify.annotations.Nullable;

/**
 * A rod, wire or bar across the flow.
 *
 * @param sectionPerPerimeter its volume over its area; 0 if the section has no known area
 * @param orientation null if none was given
 */
public record CylinderSpec(
    Surface surface,
    double diameter,
    double length,
    double perimeter,
    double sectionPerPerimeter,
    @Nullable Orientation orientation)
    implements BodySpec {
  public static CylinderSpec round(
      double diameter, double length, @Nullable Orientation orientation) {
    return new CylinderSpec(
        Surface.ROUND_CYLINDER, diameter, length, Math.PI * diameter, diameter / 4, orientation);
  }

  public CylinderSpec lying(Orientation changed) {
    return new CylinderSpec(surface, diameter, length, perimeter, sectionPerPerimeter, changed);
  }

  @Override
  public double area() {
    return perimeter * length;
  }

  @Override
  public double lengthScale() {
    return diameter;
  }

  @Override
  public double dragArea() {
    return diameter * length;
  }

  @Override
  public double volumePerArea() {
    if (sectionPerPerimeter == 0) {
      throw noVolume("choose a solid shape, or a plate with a thickness");
    }
    return sectionPerPerimeter;
  }

  @Override
  public boolean asksForGravity(FlowSpec flow) {
    return orientation != null || flow.isStill();
  }

  @Override
  public void requireStillFit(FlowSpec flow, boolean underGravity) {
    if (!underGravity) {
      throw weightless(flow);
    }
  }

  @Override
  public void requireGravityFit(FlowSpec flow) {
    if (!isRound()) {
      throw ConvectException.invalidWorded(
          "shape",
          words ->
              "is not a circle, and natural convection is known only on a round cylinder; give "
                  + words.setting("shape", "circle")
                  + ", or a velocity above 0 with no "
                  + words.input("orientation")
                  + ", "
                  + words.input("flow direction")
                  + " or "
                  + words.input("gravity"));
    }
    if (orientation == Orientation.VERTICAL && flow.gravity().flowsVertically()) {
      throw ConvectException.invalidInput(
          "flow direction",
          "runs along this vertical cylinder, and only a flow across it is covered; leave it out, or give horizontal");
    }
  }

  @Override
  public List<NaturalSurface> naturalSurfaces(FlowSpec flow) {
    Surface vertical = Surface.VERTICAL_CYLINDER;
    return List.of(
        orientation == Orientation.VERTICAL
            ? new NaturalSurface(
                vertical,
                vertical,
                length,
                1,
                groups -> groups.with(Ratio.LENGTH_RATIO, length / diameter))
            : NaturalSurface.of(Surface.HORIZONTAL_CYLINDER, diameter));
  }

  @Override
  public boolean canBeLagged() {
    return isRound();
  }

  @Override
  public CylinderSpec grown(double thickness) {
    return round(diameter + 2 * thickness, length, orientation);
  }

  @Override
  public Face face() {
    return isRound() ? RoundFace.of(diameter, length, false) : BodySpec.super.face();
  }

  @Override
  public BoundaryLayer boundaryLayer() {
    return isRound() ? new CylinderBoundaryLayer(diameter) : BoundaryLayer.UNKNOWN;
  }

  @Override
  public double slenderness() {
    return length / diameter;
  }

  @Override
  public @Nullable Message gravityInputs() {
    return isRound() ? Gravity.DIRECTION : null;
  }

  private boolean isRound() {
    return surface == Surface.ROUND_CYLINDER;
  }
}
