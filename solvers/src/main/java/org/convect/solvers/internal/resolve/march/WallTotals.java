package org.convect.solvers.internal.resolve.march;

import java.util.function.DoubleBinaryOperator;

/**
 * What a march found for one wall. Each excess is a temperature above the inlet's, in K.
 *
 * @param meanFlux into the fluid, in W/m²
 * @param highest the greatest excess anywhere on the heated length, its very start included
 * @param highestAt where that is, in m from the start of heating
 */
public record WallTotals(
    double meanFlux,
    double meanExcess,
    double endFlux,
    double endExcess,
    double highest,
    double highestAt,
    double lowest,
    double lowestAt) {

  /** Returns the excess that is farthest from 0. */
  public double peakExcess() {
    return highest >= -lowest ? highest : lowest;
  }

  /** Returns these totals with the mean flux scaled, and the mean excess that goes with it. */
  WallTotals withFluxTimes(double factor, WallBoundary boundary) {
    if (boundary.givesFlux()) {
      return this;
    }
    double excess = meanExcess - (factor - 1) * meanFlux * boundary.resistance();
    return new WallTotals(
        factor * meanFlux, excess, endFlux, endExcess, highest, highestAt, lowest, lowestAt);
  }

  /** Combines each value with that of another grid; the places stay. */
  WallTotals combine(WallTotals other, DoubleBinaryOperator rule) {
    return new WallTotals(
        rule.applyAsDouble(meanFlux, other.meanFlux),
        rule.applyAsDouble(meanExcess, other.meanExcess),
        rule.applyAsDouble(endFlux, other.endFlux),
        rule.applyAsDouble(endExcess, other.endExcess),
        rule.applyAsDouble(highest, other.highest),
        highestAt,
        rule.applyAsDouble(lowest, other.lowest),
        lowestAt);
  }
}
