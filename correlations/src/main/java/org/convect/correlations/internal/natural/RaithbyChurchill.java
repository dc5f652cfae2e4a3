package org.convect.correlations.internal.natural;

import static java.lang.Math.max;
import static org.convect.correlations.internal.math.Powers.fourthRoot;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.math.FixedPower;

/**
 * A horizontal cylinder of any size: Raithby and Hollands's laminar form, which holds for fine
 * wires, until Churchill and Chu's is the larger.
 *
 * <p>The laminar form rests on one copy. Checked against Morgan's table: in air the whole stays
 * within 20 % of it.
 */
public final class RaithbyChurchill extends NaturalFormula {
  private static final FixedPower CURVATURE_POWER = new FixedPower(0.16);

  public RaithbyChurchill() {
    super(
        Description.builder("raithby-churchill")
            .surfaces(Surface.HORIZONTAL_CYLINDER)
            .formula(
"""
Nu = Nu_l for Ra < 1
Nu = max(Nu_l, (0.60 + 0.387 Y^(1/6))^2) otherwise
Nu_l = C/ln(1 + C/N)
C = 2 - 0.26/max(N, 0.001)^0.16
N = 0.518 X^(1/4)
"""
                    + PrandtlFunction.PLATE.defining("X")
                    + PrandtlFunction.CYLINDER.defining("Y"))
            .range(Range.rayleigh(1e-10, 1e12))
            .source(
                "Raithby and Hollands, in the Handbook of Heat Transfer (1998), and Churchill and Chu (1975); joined by Convect"));
  }

  @Override
  public double nusselt(Groups groups) {
    double thin = 0.518 * fourthRoot(PrandtlFunction.PLATE.rayleigh(groups));
    double laminar = thickLayer(2 - 0.26 / CURVATURE_POWER.of(max(thin, 0.001)), thin);
    return groups.rayleigh() < 1 ? laminar : max(laminar, ChurchillChu.horizontalCylinder(groups));
  }

  @Override
  public int band(Groups groups) {
    return groups.rayleigh() < 1 ? 0 : 1;
  }
}
