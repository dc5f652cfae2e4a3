package org.convect.solvers.internal.path;

import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.working.Working;

/** The wall is as warm as the fluid. It is there for h and friction alone. */
public record NoHeat() implements End {
  @Override
  public String quantity() {
    return "no wall condition";
  }

  @Override
  public Supply supply(double fraction, GeometrySpec geometry, double fluidTemperature) {
    return Supply.ofTemperature(fluidTemperature, 0);
  }

  @Override
  public boolean takesRadiation() {
    return false;
  }

  @Override
  public boolean suitsBase() {
    return true;
  }

  @Override
  public void explain(Working working, GeometrySpec geometry) {
    working.say("The wall is as warm as the fluid, so no heat passes.");
  }
}
