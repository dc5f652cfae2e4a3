package org.convect.solvers.design.internal.fit;

/** A constant with the ends of its confidence interval. */
public record Estimate(double value, double lower, double upper, boolean isHeld) {
  static Estimate held(double value) {
    return new Estimate(value, value, value, true);
  }
}
