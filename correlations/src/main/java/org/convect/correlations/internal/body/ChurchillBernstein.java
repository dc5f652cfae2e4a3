package org.convect.correlations.internal.body;

import static java.lang.Math.sqrt;
import static org.convect.correlations.internal.math.Powers.cbrt;
import static org.convect.correlations.internal.math.Powers.fourFifths;
import static org.convect.correlations.internal.math.Powers.twoThirds;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.HeatFormula;
import org.convect.correlations.internal.math.FixedPower;

/** A round cylinder at any Re and Pr. */
public final class ChurchillBernstein extends HeatFormula {
  private static final FixedPower FIVE_EIGHTHS = new FixedPower(5.0 / 8);
  private static final FixedPower MINUS_QUARTER = new FixedPower(-1.0 / 4);
  private static final double LOW_PRANDTL = twoThirds(0.4);

  public ChurchillBernstein() {
    super(
        Description.builder("churchill-bernstein")
            .surfaces(Surface.ROUND_CYLINDER)
            .formula(
                "Nu = 0.3 + 0.62 Re^(1/2) Pr^(1/3) [1 + (Re/282000)^(5/8)]^(4/5)/[1 + (0.4/Pr)^(2/3)]^(1/4)")
            .range(Range.peclet(0.2, OPEN))
            .reference(Reference.FILM)
            .source("Churchill and Bernstein (1977)"));
  }

  @Override
  public double nusselt(Groups groups) {
    double re = groups.reynolds();
    double root = cbrt(groups.prandtl());
    double wake = fourFifths(1 + FIVE_EIGHTHS.of(re * (1.0 / 282000)));
    // The printed factor of Pr, with its one cube root taken out.
    double prandtlFactor = root * sqrt(root) * MINUS_QUARTER.of(root * root + LOW_PRANDTL);
    return 0.3 + 0.62 * sqrt(re) * prandtlFactor * wake;
  }
}
