package org.convect.correlations.internal.formula;

import static java.lang.Math.min;

import org.convect.correlations.Correlation;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.PlateLayer;

/** A consumer's correlation, which gives a mean alone. */
final class ConsumerFormula extends HeatFormula {
  private final Correlation correlation;

  ConsumerFormula(Correlation correlation) {
    super(correlation.description());
    this.correlation = correlation;
  }

  @Override
  public double nusselt(Groups groups) {
    return correlation.nusselt(groups);
  }

  @Override
  public double local(Groups groups, double fraction) {
    if (groups.surface() == Surface.PLATE) {
      return LocalFromMean.alongPlate(this, groups, fraction);
    }
    return Surfaces.isTube(groups.surface()) && groups.has(Ratio.LENGTH_RATIO)
        ? LocalFromMean.alongConduit(this, groups, fraction)
        : nusselt(groups);
  }

  @Override
  public double localAtPeak(Groups groups, double mean) {
    double peak = min(LowestLocal.onBody(this, groups, mean), local(groups, 1));
    if (groups.surface() == Surface.PLATE) {
      // Far enough upstream of the transition for the difference quotient to stay laminar.
      double lastLaminar = (1 - 2 * LocalFromMean.STEP) * PlateLayer.transition(groups);
      if (lastLaminar > groups.get(Ratio.UNHEATED_FRACTION) && lastLaminar < 1) {
        return min(peak, local(groups, lastLaminar));
      }
    }
    return peak;
  }
}
