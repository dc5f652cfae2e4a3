package org.convect.correlations.internal.exchanger;

import java.util.OptionalDouble;
import org.convect.correlations.internal.EquationWriter;

/**
 * The way in which an outer stream meets one in tubes. Z is UA over the outer stream's ṁ cp, and R
 * is that ṁ cp over the tube stream's.
 */
public interface FlowPattern {
  /** Returns P: the outer stream's change of temperature over the difference between the inlets. */
  double effectiveness(double z, double r);

  /** Returns whether the tube fluid enters where the outer stream leaves. */
  boolean counter();

  /** Returns whether each stream has one temperature at each place along the outer one's way. */
  default boolean isOneDimensional() {
    return false;
  }

  /** Returns whether each inlet meets the other stream's outlet somewhere. */
  default boolean inletsMeetOutlets() {
    return true;
  }

  /**
   * Returns the share of the difference between the inlets that is left in the tube which changes
   * most, if that tube meets the outer stream's inlet all its way.
   */
  default OptionalDouble leastDifference(double z, double r) {
    return OptionalDouble.empty();
  }

  /** Writes out the way from Z and R to P. */
  void explain(EquationWriter working, double z, double r);
}
