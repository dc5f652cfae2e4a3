package org.convect.solvers.internal.path;

import org.convect.solvers.internal.model.geometry.GeometrySpec;

/**
 * A body that cools or warms from one temperature. It supplies the temperature of the start; a
 * transient method takes it from there.
 *
 * @param end a time in s or a temperature in K
 */
public record StoredHeat(SolidSpec solid, double initialTemperature, double end, Until until)
    implements End {
  /** What ends a transient. */
  public enum Until {
    TIME,
    MEAN_TEMPERATURE,
    CENTRE_TEMPERATURE
  }

  public boolean timed() {
    return until == Until.TIME;
  }

  @Override
  public String quantity() {
    return "initial temperature";
  }

  @Override
  public Supply supply(double fraction, GeometrySpec geometry, double fluidTemperature) {
    return Supply.ofTemperature(initialTemperature, 0);
  }

  @Override
  public void requireFit(GeometrySpec geometry, PathSpec path) {
    if (!geometry.storesHeat()) {
      throw geometry.refusal(quantity(), "a plate, cylinder or sphere");
    }
  }
}
