package org.convect.solvers.internal.shape;

import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.Message;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.film.NaturalSurface;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.model.geometry.BoundaryLayer;
import org.convect.solvers.internal.model.geometry.CrossSection;

/**
 * One face of a flat plate.
 *
 * @param thickness 0 if not given
 * @param measuredDrag in N; 0 if not given
 */
public record PlateSpec(
    double length,
    double width,
    double unheatedLength,
    double transitionReynolds,
    double roughness,
    double thickness,
    double measuredDrag,
    PlatePose pose)
    implements BodySpec {

  @Override
  public Surface surface() {
    return Surface.PLATE;
  }

  @Override
  public double area() {
    return width * (length - unheatedLength);
  }

  @Override
  public double lengthScale() {
    return length;
  }

  @Override
  public Groups groups() {
    return BodySpec.super
        .groups()
        .with(Ratio.TRANSITION_REYNOLDS, transitionReynolds)
        .with(Ratio.UNHEATED_FRACTION, unheatedLength / length)
        .with(Ratio.RELATIVE_ROUGHNESS, roughness / length);
  }

  @Override
  public Groups inFlow(Groups shape, double velocity, FluidProperties properties) {
    Groups groups = BodySpec.super.inFlow(shape, velocity, properties);
    if (measuredDrag == 0) {
      return groups;
    }
    double dynamicPressure = properties.density() * velocity * velocity / 2;
    return groups.with(Ratio.FRICTION_COEFFICIENT, measuredDrag / (dynamicPressure * dragArea()));
  }

  @Override
  public double dragArea() {
    return width * length;
  }

  @Override
  public double volumePerArea() {
    if (thickness == 0) {
      throw ConvectException.invalidInput(
          "thickness", "is missing; a transient needs the depth of plate behind the cooled face");
    }
    return thickness;
  }

  @Override
  public boolean asksForGravity(FlowSpec flow) {
    return pose.orientation() != null || flow.isStill();
  }

  @Override
  public void requireStillFit(FlowSpec flow, boolean underGravity) {
    if (!underGravity) {
      throw weightless(flow);
    }
  }

  @Override
  public List<NaturalSurface> naturalSurfaces(FlowSpec flow) {
    if (measuredDrag > 0) {
      throw ConvectException.invalidWorded(
          "measured drag",
          words ->
              "gives h by an analogy that does not hold where gravity counts; leave it out, or give "
                  + words.setting("gravity", "0"));
    }
    return pose.naturalSurfaces(length - unheatedLength, width, flow);
  }

  @Override
  public boolean canBeLagged() {
    return true;
  }

  @Override
  public BoundaryLayer boundaryLayer() {
    return new PlateBoundaryLayer(this);
  }

  @Override
  public CrossSection crossSection() {
    return CrossSection.flatPlate();
  }

  @Override
  public double laminarEnd(Groups groups) {
    return transitionReynolds;
  }

  @Override
  public Message gravityInputs() {
    return words ->
        words.input("orientation")
            + " and, unless the plate is level, "
            + words.input("flow direction");
  }

  @Override
  public String lengthSymbol() {
    return "L";
  }

  @Override
  public String dragSymbols() {
    return "Cf A_wet";
  }
}
