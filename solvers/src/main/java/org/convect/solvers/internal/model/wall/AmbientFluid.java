package org.convect.solvers.internal.model.wall;

import org.convect.base.ConvectException;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.geometry.ConduitSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;

/** A conduit in a still fluid, or across a wind or current. */
public record AmbientFluid(FlowSpec fluid) implements WallCondition, Reservoir {
  @Override
  public String quantity() {
    return fluid.isStill() ? "ambient fluid" : "ambient velocity";
  }

  @Override
  public double temperature() {
    try {
      return fluid.temperature();
    } catch (ConvectException missing) {
      throw missing.naming("ambient temperature");
    }
  }

  @Override
  public <T> T supply(Balance<T> balance) {
    return balance.behind(this);
  }

  @Override
  public void explainOutside(BalanceWorking working) {
    working.outerFilm();
  }

  @Override
  public void requireFit(GeometrySpec geometry) {
    ConduitSpec.requireOutside(geometry, quantity());
  }

  @Override
  public double farTemperature(double inletTemperature) {
    return temperature();
  }

  @Override
  public boolean takesLayers() {
    return true;
  }

  @Override
  public boolean takesOuterRadiation() {
    return true;
  }
}
