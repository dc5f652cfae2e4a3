package org.convect.properties.internal;

import org.convect.properties.Isobar;
import org.convect.properties.Limit;
import org.convect.properties.Phase;

/** An isobar's phase and ends, and the checks against them. */
public abstract class BoundedIsobar implements Isobar {
  private final String fluid;
  private final Phase phase;
  private final Limit lower;
  private final Limit upper;
  protected final double coldest;
  protected final double hottest;

  protected BoundedIsobar(String fluid, Phase phase, Limit lower, Limit upper) {
    this.fluid = fluid;
    this.phase = phase;
    this.lower = lower;
    this.upper = upper;
    this.coldest = lower.temperature();
    this.hottest = upper.temperature();
  }

  /** Returns the fluid's name. */
  public final String fluid() {
    return fluid;
  }

  @Override
  public final Phase phase() {
    return phase;
  }

  @Override
  public final Limit lower() {
    return lower;
  }

  @Override
  public final Limit upper() {
    return upper;
  }

  /** Returns whether a temperature lies between the ends, which NaN does not. */
  public final boolean contains(double temperature) {
    return temperature >= coldest && temperature <= hottest;
  }

  /**
   * Returns this isobar, if the state that it was asked for lies on it.
   *
   * @param cure the end of the message for a state beyond the data
   */
  public final Isobar around(double pressure, double temperature, Cure cure) {
    if (contains(temperature)) {
      return this;
    }
    throw StateErrors.beyond(fluid, pressure, temperature, lower, upper, cure);
  }

  protected final void requireInside(double temperature) {
    if (!contains(temperature)) {
      throw StateErrors.offIsobar(fluid, temperature, lower, upper);
    }
  }
}
