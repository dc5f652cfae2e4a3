package org.convect.solvers.internal.model.wall;

import org.convect.solvers.internal.model.geometry.ConduitSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;

/** The outermost surface of a conduit, behind any layers, is at one temperature. */
public record OuterSurfaceTemperature(double temperature) implements WallCondition, Reservoir {
  @Override
  public String quantity() {
    return "outer surface temperature";
  }

  @Override
  public <T> T supply(Balance<T> balance) {
    return balance.behind(this);
  }

  @Override
  public void requireFit(GeometrySpec geometry) {
    if (!(geometry instanceof ConduitSpec)) {
      throw geometry.refusal(quantity(), ConduitSpec.KINDS);
    }
  }

  @Override
  public double farTemperature(double inletTemperature) {
    return temperature;
  }

  @Override
  public boolean takesLayers() {
    return true;
  }
}
