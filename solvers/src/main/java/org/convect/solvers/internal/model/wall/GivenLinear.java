package org.convect.solvers.internal.model.wall;

import org.convect.solvers.Result;
import org.convect.solvers.internal.model.geometry.ConduitSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;

/** A reservoir with a known heat loss per length and kelvin, in W/(m K), to a conduit's fluid. */
public record GivenLinear(double temperature, double linearCoefficient) implements WallCondition {
  @Override
  public String quantity() {
    return "linear coefficient";
  }

  @Override
  public <T> T supply(Balance<T> balance) {
    return balance.withOverall(temperature, linearCoefficient / perimeter(balance.geometry()));
  }

  private static double perimeter(GeometrySpec conduit) {
    return conduit.area() / ((ConduitSpec) conduit).flowLength();
  }

  @Override
  public void explainChannel(BalanceWorking working) {
    working.equation(
        "Overall coefficient, P being the heated perimeter",
        "U = U_L/P",
        Result.OVERALL_COEFFICIENT,
        "U = #/#",
        linearCoefficient,
        linearCoefficient / working.value(Result.OVERALL_COEFFICIENT));
    working.outletTowardAmbient();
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
  public boolean takesRadiation() {
    return false;
  }
}
