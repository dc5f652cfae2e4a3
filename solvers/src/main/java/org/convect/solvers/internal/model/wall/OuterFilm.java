package org.convect.solvers.internal.model.wall;

import org.convect.solvers.Result;

/** A reservoir behind a film whose coefficient is given. */
public record OuterFilm(double temperature, double outerCoefficient)
    implements WallCondition, Reservoir {
  @Override
  public String quantity() {
    return "outer coefficient";
  }

  @Override
  public <T> T supply(Balance<T> balance) {
    return balance.behind(this);
  }

  @Override
  public double coefficient(double outerDiameter, double outerPerimeter) {
    return outerCoefficient;
  }

  @Override
  public void explainBody(BalanceWorking working) {
    working.heatFromSurface();
    working.equation(
        "The reservoir supplies the same",
        "q = h_o A (T_a − T_s)",
        Result.HEAT_RATE,
        "q = # × # × (# − #)",
        outerCoefficient,
        working.value(Result.AREA),
        temperature,
        working.value(Result.SURFACE_TEMPERATURE));
  }

  @Override
  public double farTemperature(double inletTemperature) {
    return temperature;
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
