package org.convect.correlations.internal.jet;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Family;
import org.convect.correlations.internal.formula.HeatFormula;

/** What Martin's four formulas share: a gas, film properties and Pr^0.42. */
abstract class JetFormula extends HeatFormula {
  static final String GEOMETRY = "G = 2 sqrt(Ar) (1 - 2.2 sqrt(Ar))/[1 + 0.2 ((H/D) - 6) sqrt(Ar)]";

  JetFormula(Description.Builder description) {
    super(
        description
            .needs(Ratio.STANDOFF_RATIO, Ratio.AREA_RATIO)
            .reference(Reference.FILM)
            .source("Martin (1977)"));
  }

  /** Returns a slot's range of H/W. */
  static Range slotStandoff(double min, double max) {
    return Range.of("standoff ratio", "H/W", groups -> groups.get(Ratio.STANDOFF_RATIO), min, max);
  }

  /** Returns a round nozzle's G. */
  static double geometry(double standoff, double area) {
    double root = sqrt(area);
    double spread = 1 - 2.2 * root;
    return spread > 0 ? 2 * root * spread / (1 + 0.2 * (standoff - 6) * root) : Double.NaN;
  }

  /** Returns Nu/Pr^0.42. */
  abstract double reduced(double re, double standoff, double area);

  @Override
  public final double nusselt(Groups groups) {
    return reduced(
            groups.reynolds(), groups.get(Ratio.STANDOFF_RATIO), groups.get(Ratio.AREA_RATIO))
        * pow(groups.prandtl(), 0.42);
  }

  @Override
  public final Family measuredIn(Surface surface) {
    return Family.GAS;
  }
}
