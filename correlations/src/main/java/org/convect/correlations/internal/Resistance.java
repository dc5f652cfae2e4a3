package org.convect.correlations.internal;

import java.util.function.Consumer;
import org.convect.base.Warning;
import org.convect.correlations.Groups;

/** The drag or friction of one surface, whichever correlation gives its heat transfer. */
public interface Resistance {
  /**
   * Returns the mean coefficient: a plate's Cf; a cylinder's or sphere's Cd; a conduit's Darcy f;
   * and for a bank or a bed, the whole pressure drop over G²/2ρ, with the G of its Reynolds number.
   */
  Evaluation evaluate(Groups groups);

  /** Returns whether the viscosity ratio is read, which costs a property look-up. */
  boolean usesWallProperties();

  /** Returns the local Cf of a plate, or the local Darcy f of a conduit, at x/L. */
  double local(Groups groups, double fraction);

  /**
   * Reports the warnings of {@link #evaluate}. A single formula does so without computing its
   * value.
   */
  default void doubts(Groups groups, Consumer<Warning> sink) {
    evaluate(groups).doubts(sink);
  }
}
