package org.convect.solvers.internal.model.wall;

import org.convect.solvers.Result;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;

/**
 * A lagged body: its own surface is at one temperature, and the fluid meets its outermost layer.
 */
public record InnerTemperature(double temperature) implements WallCondition, Reservoir {
  @Override
  public String quantity() {
    return "inner temperature";
  }

  @Override
  public <T> T supply(Balance<T> balance) {
    return balance.behind(this);
  }

  @Override
  public void explainBody(BalanceWorking working) {
    working.heatFromSurface();
    if (working.layerResistance() > 0) {
      working.layersOfBody();
      working.equation(
          "The same comes through the layers, R being the sum of their resistances",
          "q = A (T_in − T_s)/R",
          Result.HEAT_RATE,
          "q = # × (# − #)/#",
          working.value(Result.AREA),
          temperature,
          working.value(Result.SURFACE_TEMPERATURE),
          working.layerResistance());
    }
  }

  @Override
  public void requireFit(GeometrySpec geometry) {
    if (!(geometry instanceof BodySpec body && body.canBeLagged())) {
      throw geometry.refusal(quantity(), "a plate, round cylinder or sphere");
    }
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
  public boolean lagsBody() {
    return true;
  }
}
