package org.convect.solvers.internal.model.wall;

import org.convect.base.ConvectException;
import org.convect.solvers.Result;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.geometry.ConduitSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;

/** A conduit that lies across a wind or current. */
public record AmbientFluid(FlowSpec fluid) implements WallCondition, Reservoir {
  @Override
  public String quantity() {
    return "ambient velocity";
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
  public void explainChannel(BalanceWorking working) {
    working.say(
        "The outer film, as on a cylinder in cross flow, has h_o = "
            + working.shown(Result.OUTER_COEFFICIENT)
            + ".");
    WallCondition.super.explainChannel(working);
  }

  @Override
  public void requireFit(GeometrySpec geometry) {
    if (!(geometry instanceof ConduitSpec)) {
      throw geometry.refusal(quantity(), ConduitSpec.KINDS);
    }
  }

  @Override
  public double farTemperature(double inletTemperature) {
    return temperature();
  }

  @Override
  public boolean takesLayers() {
    return true;
  }
}
