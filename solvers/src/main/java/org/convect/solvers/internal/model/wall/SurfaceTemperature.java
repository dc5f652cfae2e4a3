package org.convect.solvers.internal.model.wall;

/** The wetted surface is at one temperature. */
public record SurfaceTemperature(double kelvin) implements WallCondition {
  @Override
  public String quantity() {
    return "surface temperature";
  }

  @Override
  public <T> T supply(Balance<T> balance) {
    return balance.atSurfaceTemperature(kelvin);
  }

  @Override
  public void explainChannel(BalanceWorking working) {
    working.outletTowardSurface();
  }

  @Override
  public double farTemperature(double inletTemperature) {
    return kelvin;
  }

  @Override
  public WallCondition onHeatSink() {
    return this;
  }
}
