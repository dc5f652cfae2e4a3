package org.convect.correlations.internal.formula;

import static java.lang.Math.max;
import static java.lang.Math.min;

import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.internal.CylinderFront;

/** The lowest local Nu of a body whose formula gives only the mean. It sets the peak under flux. */
final class LowestLocal {
  /**
   * An upright laminar layer's excess temperature grows as x^(1/5); elsewhere this is an estimate.
   */
  private static final double NATURAL_MEAN_OVER_LOWEST = 1.2;

  private static final double SEPARATION_DEGREES = 80;
  private static final double LEAST_OF_MEAN = 0.4;

  private LowestLocal() {}

  /** Returns the lowest local value, or the mean where none is known. */
  static double onBody(Formula formula, Groups groups, double mean) {
    return switch (groups.surface()) {
      // The front's formula is a laminar layer's, so it is held to what is measured at any Re.
      case ROUND_CYLINDER ->
          min(mean, max(LEAST_OF_MEAN * mean, CylinderFront.nusselt(groups, SEPARATION_DEGREES)));
      case ROUND_JET, SLOT_JET -> atRim(formula, groups, mean);
      case UPRIGHT_PLATE, UNSTABLE_PLATE, STABLE_PLATE, VERTICAL_CYLINDER ->
          mean / NATURAL_MEAN_OVER_LOWEST;
      default -> mean;
    };
  }

  /** Returns d(A Nu)/dA at the rim of a jet's target, whose area A goes as 1/Ar. */
  private static double atRim(Formula formula, Groups groups, double mean) {
    if (!groups.has(Ratio.AREA_RATIO)) {
      return mean;
    }
    double area = groups.get(Ratio.AREA_RATIO);
    double wider = formula.value(groups.with(Ratio.AREA_RATIO, area / (1 + LocalFromMean.STEP)));
    double narrower = formula.value(groups.with(Ratio.AREA_RATIO, area / (1 - LocalFromMean.STEP)));
    double rim = mean + (wider - narrower) / (2 * LocalFromMean.STEP);
    return rim > 0 && rim < mean ? rim : mean;
  }
}
