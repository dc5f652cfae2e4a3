package org.convect.solvers.internal.model.wall;

/** The wall is as warm as the fluid. */
public record Isothermal() implements WallCondition {
  private static final String NO_HEAT = "The wall is as warm as the fluid, so no heat passes.";

  @Override
  public String quantity() {
    return "no wall condition";
  }

  @Override
  public <T> T supply(Balance<T> balance) {
    return balance.atSurfaceTemperature(balance.inletTemperature());
  }

  @Override
  public void explainBody(BalanceWorking working) {
    working.say(NO_HEAT);
  }

  @Override
  public void explainChannel(BalanceWorking working) {
    working.say(NO_HEAT);
  }

  @Override
  public boolean passesHeat() {
    return false;
  }

  @Override
  public WallCondition onHeatSink() {
    return this;
  }

  @Override
  public boolean takesRadiation() {
    return false;
  }
}
