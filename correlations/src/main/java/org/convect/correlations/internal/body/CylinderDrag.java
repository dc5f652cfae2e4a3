package org.convect.correlations.internal.body;

import static java.lang.Math.sqrt;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.math.FixedPower;

/** The drag of a round cylinder below the drag crisis, on its frontal area. */
public final class CylinderDrag extends Formula {
  private static final FixedPower CREEPING = new FixedPower(0.89);

  public CylinderDrag() {
    super(
        Description.builder("cylinder-drag")
            .surfaces(Surface.ROUND_CYLINDER)
            .formula("Cd = 1.18 + 6.8/Re^0.89 + 1.96/Re^(1/2) - 0.0004 Re/(1 + 3.64e-7 Re^2)")
            .range(Range.reynolds(0, 2e5))
            .reference(Reference.FILM)
            .source("Sucker and Brauer (1975)"));
  }

  @Override
  public double value(Groups groups) {
    double re = groups.reynolds();
    return 1.18 + 6.8 / CREEPING.of(re) + 1.96 / sqrt(re) - 0.0004 * re / (1 + 3.64e-7 * re * re);
  }
}
