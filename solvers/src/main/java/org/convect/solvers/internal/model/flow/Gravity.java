package org.convect.solvers.internal.model.flow;

import org.convect.base.Message;
import org.convect.correlations.Buoyancy;
import org.convect.solvers.FlowDirection;
import org.jspecify.annotations.Nullable;

/**
 * What a flow says about gravity.
 *
 * @param givenAcceleration in m/s²; NaN if none was given
 * @param direction null if none was given
 */
public record Gravity(double givenAcceleration, @Nullable FlowDirection direction) {
  public static final Gravity NOT_GIVEN = new Gravity(Double.NaN, null);

  /** Names the input that makes gravity count on most shapes. */
  public static final Message DIRECTION = words -> words.input("flow direction");

  private static final double STANDARD = 9.80665;

  /** Returns g, which is the standard one unless given. */
  public double acceleration() {
    return Double.isNaN(givenAcceleration) ? STANDARD : givenAcceleration;
  }

  public boolean isGiven() {
    return direction != null || !Double.isNaN(givenAcceleration);
  }

  public boolean flowsVertically() {
    return direction == FlowDirection.UP || direction == FlowDirection.DOWN;
  }

  /** Returns how buoyancy acts on the flow, if the fluid at the wall rises or else sinks. */
  public Buoyancy actingOnFlow(boolean rises) {
    if (!flowsVertically()) {
      return Buoyancy.TRANSVERSE;
    }
    return rises == (direction == FlowDirection.UP) ? Buoyancy.ASSISTING : Buoyancy.OPPOSING;
  }
}
