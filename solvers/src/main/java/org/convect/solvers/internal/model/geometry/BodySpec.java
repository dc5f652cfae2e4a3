package org.convect.solvers.internal.model.geometry;

import java.util.List;
import org.convect.base.ConvectException;
import org.convect.correlations.Groups;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.film.NaturalSurface;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.working.Working;
import org.jspecify.annotations.Nullable;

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

  @Override
  default Face face() {
    return new FlatFace(area(), lengthScale(), lengthScale());
  }

  @Override
  default void requireRadiating() {}

  @Override
  default boolean storesHeat() {
    return true;
  }

  /** Returns what is known of h from place to place. */
  default BoundaryLayer boundaryLayer() {
    return BoundaryLayer.UNKNOWN;
  }

  /** Returns the length that the flow passes before the heated area starts. */
  default double unheatedLength() {
    return 0;
  }

  /**
   * Returns its length over its diameter, where the heat through its ends is left out; else
   * infinity.
   */
  default double slenderness() {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the area of a black surface that would radiate as much, in m². */
  default double radiatingArea(double emissivity) {
    return emissivity * area();
  }

  /** Writes out that area, if it is not simply ε A. */
  default void explainRadiatingArea(Working working, double emissivity) {}

  /** Returns the bare base of a body with fins, lying as they do. */
  default @Nullable BodySpec withoutFins() {
    return null;
  }

  /** Returns the symbols of the drag coefficient and of the area that it refers to. */
  default String dragSymbols() {
    return "Cd A_front";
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
