package org.convect.correlations.internal.natural;

import static org.convect.correlations.internal.math.Powers.cbrt;
import static org.convect.correlations.internal.math.Powers.fourthRoot;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Surface;

/**
 * A sphere at any Ra and Pr.
 *
 * <p>The turbulent factor rests on one copy. Checked by a limit: at high Ra the formula tends to
 * 0.15 Z^(1/3), as the upright plate's does.
 */
public final class ChurchillSphere extends NaturalFormula {

  public ChurchillSphere() {
    super(
        Description.builder("churchill-sphere")
            .surfaces(Surface.NATURAL_SPHERE)
            .formula(
                "Nu = 2 + 0.589 Z^(1/4) (1 + 7.44e-8 Z)^(1/12)\n"
                    + PrandtlFunction.SPHERE.defining("Z"))
            .range(Range.rayleigh(0, 1e13))
            .source("Churchill (1983)"));
  }

  @Override
  public double nusselt(Groups groups) {
    double z = PrandtlFunction.SPHERE.rayleigh(groups);
    return 2 + 0.589 * fourthRoot(z * cbrt(1 + 7.44e-8 * z));
  }
}
