package org.convect.solvers.internal.model.wall;

/** A reservoir with a known U, on the heated area, to the fluid. */
public record GivenOverall(double temperature, double overallCoefficient) implements WallCondition {
  @Override
  public String quantity() {
    return "overall coefficient";
  }

  @Override
  public <T> T supply(Balance<T> balance) {
    return balance.withOverall(temperature, overallCoefficient);
  }

  @Override
  public void explainChannel(BalanceWorking working) {
    working.outletTowardAmbient();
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
