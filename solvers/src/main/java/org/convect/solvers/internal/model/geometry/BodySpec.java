package org.convect.solvers.internal.model.geometry;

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
