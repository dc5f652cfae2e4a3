package org.convect.solvers.internal.model.geometry;

import java.util.List;
import org.convect.base.ConvectException;
import org.convect.correlations.Groups;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.model.flow.FlowSpec;

/** A surface in a free stream that it does not warm. */
public interface BodySpec extends GeometrySpec {
  /** Returns the area that the drag coefficient refers to. */
  default double dragArea() {
    return area();
  }

  /**
   * Returns the solid's volume over its cooled area.
   *
   * @throws ConvectException if it has no volume
   */
  double volumePerArea();

  /**
   * Returns the ways in which natural convection acts on it; none if no formula covers its shape.
   *
   * @throws ConvectException if the flow does not go with the way that it lies
   */
  default List<NaturalSurface> naturalSurfaces(FlowSpec flow) {
    return List.of();
  }

  @Override
  default void requireGravityFit(FlowSpec flow) {
    if (naturalSurfaces(flow).isEmpty()) {
      GeometrySpec.super.requireGravityFit(flow);
    }
  }

  /** Returns whether layers can be laid around it. */
  default boolean canBeLagged() {
    return false;
  }

  /** Returns the outside of a layer of that thickness around it. */
  default BodySpec grown(double thickness) {
    return this;
  }

  /**
   * Returns the resistance of a layer under this surface, per area of this surface, in m² K/W.
   *
   * @param depth from this surface down to the layer's outside
   */
  default double layerResistance(double depth, double thickness, double conductivity) {
    return thickness / conductivity;
  }

  /** Returns the error for a still fluid with gravity set to 0. */
  default ConvectException weightless(FlowSpec flow) {
    return flow.mustMove(
        "with no flow and no gravity there is no convection on a " + surface().geometry());
  }

  @Override
  default double flowScale(FlowSpec flow, double inletDensity) {
    return flow.freeStreamVelocity(surface().geometry());
  }

  @Override
  default Groups inFlow(Groups shape, double velocity, FluidProperties properties) {
    double reynolds = properties.density() * velocity * lengthScale() / properties.viscosity();
    return shape.withFlow(reynolds, properties.prandtl());
  }

  /** Returns the error for a transient on a shape with no volume. */
  default ConvectException noVolume(String cure) {
    return ConvectException.invalidInput(
        "initial temperature",
        "starts a transient, but a " + surface().id() + " has no volume to cool or warm; " + cure);
  }
}
