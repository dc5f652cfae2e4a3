package org.convect.solvers.internal.model.wall;

import org.convect.solvers.internal.model.flow.FlowSpec;
import org.jspecify.annotations.Nullable;

/** A fixed temperature behind a wall's layers, and what joins it to the outermost surface. */
public interface Reservoir {
  /** Returns the temperature in K. */
  double temperature();

  /**
   * Returns the conductance to a conduit's outermost surface, in W/(m² K) of that surface. It is
   * infinite if the surface is at the reservoir's temperature, and unused with a fluid.
   */
  default double coefficient(double outerDiameter, double outerPerimeter) {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the fluid whose film has to be worked out, if there is one. */
  default @Nullable FlowSpec fluid() {
    return null;
  }

  /** Returns whether it takes the conduit to be round, whatever its section. */
  default boolean takesRoundShape() {
    return fluid() != null;
  }
}
