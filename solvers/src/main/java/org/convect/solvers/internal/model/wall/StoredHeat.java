package org.convect.solvers.internal.model.wall;

import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;

/**
 * A body that cools or warms from one temperature. Its term is that of the start; a transient
 * method takes it from there.
 *
 * @param end a time in s or a temperature in K
 */
public record StoredHeat(SolidSpec solid, double initialTemperature, double end, End endsAt)
    implements WallCondition {
  /** What ends a transient. */
  public enum End {
    TIME,
    MEAN_TEMPERATURE,
    CENTRE_TEMPERATURE
  }

  public boolean timed() {
    return endsAt == End.TIME;
  }

  @Override
  public String quantity() {
    return "initial temperature";
  }

  @Override
  public <T> T supply(Balance<T> balance) {
    return balance.atSurfaceTemperature(initialTemperature);
  }

  @Override
  public void requireFit(GeometrySpec geometry) {
    if (!(geometry instanceof BodySpec)) {
      throw geometry.refusal(quantity(), "a plate, cylinder or sphere");
    }
  }
}
