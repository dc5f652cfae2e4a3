package org.convect.solvers.internal.model.geometry;

import org.convect.correlations.Groups;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.model.flow.FlowSpec;

/** A passage whose stream warms or cools on its way. */
public interface ChannelSpec extends GeometrySpec {
  /** Returns the section that a velocity refers to. */
  double inletArea();

  /** Returns the section that the mass flux in Re refers to. */
  default double reynoldsArea() {
    return inletArea();
  }

  /** Returns the length along the flow. */
  double flowLength();

  /** Returns the pressure drop over G²/2ρ, given the coefficient of the surface's friction law. */
  default double lossFactor(double coefficient) {
    return coefficient;
  }

  /** Returns the pressure drop over G²/2ρ if the user has given it, or else NaN. */
  default double givenLossFactor() {
    return Double.NaN;
  }

  @Override
  default double flowScale(FlowSpec flow, double inletDensity) {
    return flow.massFlowThrough(inletArea(), inletDensity) / reynoldsArea();
  }

  @Override
  default Groups inFlow(Groups shape, double massFlux, FluidProperties properties) {
    return shape.withFlow(massFlux * lengthScale() / properties.viscosity(), properties.prandtl());
  }
}
