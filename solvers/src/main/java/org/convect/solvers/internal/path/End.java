package org.convect.solvers.internal.path;

import java.util.OptionalDouble;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.working.Working;

/**
 * What a heat path ends in: a temperature, a given heat or another stream. It is an immutable
 * value.
 */
public interface End {
  /** Returns the input that gives it, for messages. */
  String quantity();

  /**
   * Returns what it supplies to the last element of its path.
   *
   * @param fraction the place, as x/L
   * @param fluidTemperature of the free stream or inlet, in K
   */
  Supply supply(double fraction, GeometrySpec geometry, double fluidTemperature);

  /** Throws if it makes no sense on a geometry, behind those elements. */
  default void requireFit(GeometrySpec geometry, PathSpec path) {}

  /**
   * Returns whether layers and deposits may lie before it. If not, it holds the wetted surface
   * itself.
   */
  default boolean takesLayers() {
    return false;
  }

  /** Returns whether the wetted surface of a body may radiate. */
  default boolean takesRadiation() {
    return true;
  }

  /** Returns whether it can hold a base of one temperature. */
  default boolean suitsBase() {
    return false;
  }

  /** Returns whether the heat is given, and not a temperature. */
  default boolean givesHeat() {
    return false;
  }

  /** Returns U on the heated area, in W/(m² K), if a U that includes the fluid's own h is given. */
  default OptionalDouble givenOverall(GeometrySpec geometry) {
    return OptionalDouble.empty();
  }

  /** Writes out what it supplies, if that is not simply its input. */
  default void explain(Working working, GeometrySpec geometry) {}
}
