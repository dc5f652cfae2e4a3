package org.convect.solvers.internal.model.wall;

/** A heat rate in W through the base of a heat sink, which has one temperature. */
public record BaseHeat(double heatRate) implements WallCondition {
  @Override
  public String quantity() {
    return "heat rate";
  }

  @Override
  public <T> T supply(Balance<T> balance) {
    return balance.atOneTemperature(heatRate);
  }

  @Override
  public void explainChannel(BalanceWorking working) {
    working.baseFromHeat();
  }
}
