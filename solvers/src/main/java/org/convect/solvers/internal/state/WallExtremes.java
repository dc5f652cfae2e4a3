package org.convect.solvers.internal.state;

import org.convect.solvers.internal.numeric.NoSolution;

/** The hottest and coldest local temperatures of a surface, in K. One that is not known is NaN. */
public record WallExtremes(double hottest, double coldest) {
  public static final WallExtremes UNKNOWN = new WallExtremes(Double.NaN, Double.NaN);

  /** Returns the extremes of a surface whose temperature runs steadily between two values. */
  public static WallExtremes between(double a, double b) {
    return new WallExtremes(Math.max(a, b), Math.min(a, b));
  }

  /** Returns the extremes of a surface of which only the place farthest from the fluid is known. */
  public static WallExtremes farthest(double temperature, double fluidTemperature) {
    if (temperature == fluidTemperature) {
      return between(temperature, temperature);
    }
    return temperature > fluidTemperature
        ? new WallExtremes(temperature, Double.NaN)
        : new WallExtremes(Double.NaN, temperature);
  }

  /** Returns these extremes with one more local temperature; one that is not known stays so. */
  public WallExtremes including(double temperature) {
    return new WallExtremes(Math.max(hottest, temperature), Math.min(coldest, temperature));
  }

  /** Returns the extremes of this surface and another together. */
  public WallExtremes and(WallExtremes other) {
    return new WallExtremes(Math.max(hottest, other.hottest), Math.min(coldest, other.coldest));
  }

  /** Returns whichever of the two lies farther from a temperature. */
  public double farthestFrom(double temperature) {
    return hottest - temperature >= temperature - coldest ? hottest : coldest;
  }

  public boolean isKnown() {
    return !Double.isNaN(hottest) || !Double.isNaN(coldest);
  }

  /** Returns these extremes, or throws if a wall would be at or below 0 K. */
  WallExtremes physical() {
    if (coldest <= 0) {
      throw NoSolution.belowAbsoluteZero("wall");
    }
    return this;
  }
}
