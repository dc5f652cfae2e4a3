package org.convect.solvers.internal.model.wall;

import org.convect.correlations.Boundary;

/** A uniform flux, given as a total in W or else in W/m². */
public record UniformHeat(double amount, boolean total) implements WallCondition {
  @Override
  public String quantity() {
    return total ? "heat rate" : "heat flux";
  }

  @Override
  public <T> T supply(Balance<T> balance) {
    double area = balance.geometry().area();
    return total
        ? balance.underFlux(amount / area, amount)
        : balance.underFlux(amount, amount * area);
  }

  @Override
  public void explainBody(BalanceWorking working) {
    working.surfaceFromHeat();
  }

  @Override
  public void explainChannel(BalanceWorking working) {
    working.outletFromHeat();
  }

  @Override
  public Boundary boundary() {
    return Boundary.FLUX;
  }

  @Override
  public WallCondition onHeatSink() {
    return total ? new BaseHeat(amount) : WallCondition.super.onHeatSink();
  }
}
