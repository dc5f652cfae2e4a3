package org.convect.correlations.internal.formula;

import java.util.function.Consumer;
import org.convect.base.Warning;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Family;

/** One described formula, for heat transfer, friction or drag. Immutable. */
public abstract class Formula {
  /** The open upper end of a range. */
  protected static final double OPEN = Double.POSITIVE_INFINITY;

  /** How many branches a formula may have. */
  public static final int BANDS = 16;

  private final Description description;

  protected Formula(Description description) {
    this.description = description;
  }

  protected Formula(Description.Builder description) {
    this(description.build());
  }

  public final Description description() {
    return description;
  }

  /** Returns the mean value; NaN or not positive where the formula has no meaning. */
  public abstract double value(Groups groups);

  /** Returns the local value at x/L, on the scale of the mean. */
  public double local(Groups groups, double fraction) {
    return value(groups);
  }

  /** Returns the local value that sets the peak wall temperature under a uniform flux. */
  public double localAtPeak(Groups groups, double mean) {
    return LowestLocal.onBody(this, groups, mean);
  }

  /** Returns which branch applies, from 0 to below {@link #BANDS}. */
  public int band(Groups groups) {
    return 0;
  }

  /**
   * Returns an upper bound that is cheaper than the value. Where the turbulent Nu is above it, the
   * laminar floor need not be evaluated.
   */
  public double ceiling(Groups groups) {
    return OPEN;
  }

  /** Returns the only family of fluids that it was measured in, or UNSTATED. */
  public Family measuredIn(Surface surface) {
    return Family.UNSTATED;
  }

  /** Reports the doubts that its ranges cannot express. */
  public void caveats(Groups groups, Consumer<Warning> sink) {}

  /** Returns a symbol of its text that comes from an exact solution; NaN for any other. */
  public double given(String symbol, Groups groups) {
    return Double.NaN;
  }

  /**
   * Returns the form that auto uses on a surface. It has no property factor that auto adds itself.
   */
  public Formula inAuto(Surface surface) {
    return this;
  }
}
