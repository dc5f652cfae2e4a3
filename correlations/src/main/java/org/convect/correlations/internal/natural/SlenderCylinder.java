package org.convect.correlations.internal.natural;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;

/**
 * A vertical cylinder: the upright plate, corrected for a layer that is thick beside the diameter.
 *
 * <p>The correction rests on one copy. Checked by a limit: for a wide cylinder it is the plate.
 */
public final class SlenderCylinder extends NaturalFormula {

  public SlenderCylinder() {
    super(
        Description.builder("slender-cylinder")
            .surfaces(Surface.VERTICAL_CYLINDER)
            .formula(
"""
Nu = 1.8 (L/D)/ln(1 + 1.8 (L/D)/Nu_p)
Nu_p = (0.825 + 0.387 X^(1/6))^2
"""
                    + PrandtlFunction.PLATE.defining("X"))
            .range(Range.rayleigh(0, 1e12))
            .needs(Ratio.LENGTH_RATIO)
            .source(
                "Churchill and Chu (1975), with the curvature after Raithby and Hollands (1998)"));
  }

  @Override
  public double nusselt(Groups groups) {
    return thickLayer(1.8 * groups.get(Ratio.LENGTH_RATIO), ChurchillChu.upright(groups));
  }
}
