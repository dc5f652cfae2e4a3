package org.convect.correlations.internal.formula;

import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;

/** The local value of a formula that gives only a mean: d(x · mean)/dx, by a central difference. */
public final class LocalFromMean {
  static final double STEP = 1e-5;

  private LocalFromMean() {}

  /** Returns the local value at x/L of a conduit. */
  public static double alongConduit(Formula formula, Groups groups, double fraction) {
    double length = groups.get(Ratio.LENGTH_RATIO) * fraction;
    double ahead = formula.value(groups.with(Ratio.LENGTH_RATIO, length * (1 + STEP)));
    double behind = formula.value(groups.with(Ratio.LENGTH_RATIO, length * (1 - STEP)));
    return (ahead + behind) / 2 + (ahead - behind) / (2 * STEP);
  }

  /** Returns h_x L/k at x/L of a plate. */
  static double alongPlate(Formula formula, Groups groups, double fraction) {
    double step = STEP * (fraction - groups.get(Ratio.UNHEATED_FRACTION));
    return (heatUpTo(formula, groups, fraction + step) - heatUpTo(formula, groups, fraction - step))
        / (2 * step);
  }

  /** Returns ∫h dx/k over the plate cut off at x/L. */
  private static double heatUpTo(Formula formula, Groups groups, double fraction) {
    double unheated = groups.get(Ratio.UNHEATED_FRACTION) / fraction;
    Groups shorter =
        groups
            .withFlow(groups.reynolds() * fraction, groups.prandtl())
            .with(Ratio.UNHEATED_FRACTION, unheated)
            .with(Ratio.RELATIVE_ROUGHNESS, groups.get(Ratio.RELATIVE_ROUGHNESS) / fraction);
    return formula.value(shorter) * (1 - unheated);
  }
}
