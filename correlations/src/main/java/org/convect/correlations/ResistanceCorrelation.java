package org.convect.correlations;

/**
 * A formula for the friction of a consumer's own channel, or the drag of their own body.
 * Implementations are immutable. It takes the properties of the bulk in a channel, and those of the
 * Nusselt number on a body.
 */
public interface ResistanceCorrelation {
  /** Returns its id, formula, ranges and source; the same object on every call. */
  Description description();

  /**
   * Returns a channel's mean Darcy factor f, in Δp = f (L/Dh) G²/2ρ, or a body's drag coefficient.
   * Where the formula has no meaning it returns NaN or a value that is not positive, which a solver
   * reports as an error.
   */
  double coefficient(Groups groups);
}
