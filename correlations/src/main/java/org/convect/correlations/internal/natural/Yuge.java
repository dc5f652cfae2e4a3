package org.convect.correlations.internal.natural;

import static org.convect.correlations.internal.math.Powers.fourthRoot;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Family;

/**
 * A sphere in a gas.
 *
 * <p>It rests on one copy. Checked against Churchill's sphere: in air the two agree within 5 %.
 */
public final class Yuge extends NaturalFormula {

  public Yuge() {
    super(
        Description.builder("yuge")
            .surfaces(Surface.NATURAL_SPHERE)
            .formula("Nu = 2 + 0.43 Ra^(1/4)")
            .range(Range.rayleigh(1, 1e5))
            .source("Yuge (1960)"));
  }

  @Override
  public double nusselt(Groups groups) {
    return 2 + 0.43 * fourthRoot(groups.rayleigh());
  }

  @Override
  public Family measuredIn(Surface surface) {
    return Family.GAS;
  }
}
