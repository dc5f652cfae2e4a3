package org.convect.correlations.internal.natural;

import static java.lang.Math.pow;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Surface;

/**
 * A level plate that holds the fluid against it, until the fluid spills over the edges.
 *
 * <p>It rests on one copy. Checked against the 0.52 Ra^(1/5) of newer textbooks: in air it is 7 %
 * lower.
 */
public final class VdiStable extends NaturalFormula {

  public VdiStable() {
    super(
        Description.builder("vdi-stable")
            .surfaces(Surface.STABLE_PLATE)
            .formula("Nu = 0.6 X^(1/5)\n" + PrandtlFunction.PLATE.defining("X"))
            .range(Range.of("modified rayleigh", "X", PrandtlFunction.PLATE::rayleigh, 1e3, 1e10))
            .source("VDI Heat Atlas, chapter F2"));
  }

  @Override
  public double nusselt(Groups groups) {
    return 0.6 * pow(PrandtlFunction.PLATE.rayleigh(groups), 0.2);
  }
}
