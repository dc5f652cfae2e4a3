package org.convect.correlations.internal.body;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.convect.correlations.internal.math.Powers.fourthRoot;
import static org.convect.correlations.internal.math.Powers.twoThirds;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Family;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.formula.HeatFormula;

/** A sphere in a gas or a liquid. */
public final class Whitaker extends HeatFormula {
  /**
   * A gas is more viscous at a hot wall. Down to this μ/μ_s, the factor changes Nu by under 9 %.
   */
  private static final double LEAST_FOR_GASES = 0.7;

  public Whitaker() {
    this(1);
  }

  private Whitaker(double leastViscosityRatio) {
    super(
        Description.builder("whitaker")
            .surfaces(Surface.SPHERE)
            .formula("Nu = 2 + (0.4 Re^(1/2) + 0.06 Re^(2/3)) Pr^0.4 (μ/μ_s)^(1/4)")
            .range(Range.reynolds(3.5, 7.6e4))
            .range(Range.prandtl(0.71, 380))
            .range(Range.viscosityRatio(leastViscosityRatio, 3.2))
            .reference(Reference.FLUID)
            .usesWallProperties()
            .source("Whitaker (1972)"));
  }

  @Override
  public double nusselt(Groups groups) {
    double re = groups.reynolds();
    return 2
        + (0.4 * sqrt(re) + 0.06 * twoThirds(re))
            * pow(groups.prandtl(), 0.4)
            * fourthRoot(groups.viscosityRatio());
  }

  @Override
  public Formula suitedTo(Family family) {
    return family == Family.GAS ? ForGases.FORMULA : this;
  }

  private static final class ForGases {
    static final Whitaker FORMULA = new Whitaker(LEAST_FOR_GASES);
  }
}
