package org.convect.correlations.internal.natural;

import static org.convect.correlations.internal.math.Powers.fourthRoot;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Surface;

/** An upright surface or a horizontal cylinder with a laminar layer. */
public final class ChurchillChuLaminar extends NaturalFormula {

  public ChurchillChuLaminar() {
    super(
        Description.builder("churchill-chu-laminar")
            .surfaces(Surface.UPRIGHT_PLATE, Surface.HORIZONTAL_CYLINDER, Surface.VERTICAL_CYLINDER)
            .formula(
"""
Nu = 0.36 + 0.518 Y^(1/4) for horizontal-cylinder
Nu = 0.68 + 0.670 X^(1/4) otherwise
"""
                    + PrandtlFunction.PLATE.defining("X")
                    + PrandtlFunction.CYLINDER.defining("Y"))
            .range(Range.rayleigh(0, 1e9).on(Surface.UPRIGHT_PLATE))
            .range(Range.rayleigh(0, 1e9).on(Surface.VERTICAL_CYLINDER))
            .range(Range.rayleigh(1e-6, 1e9).on(Surface.HORIZONTAL_CYLINDER))
            .source("Churchill and Chu (1975)"));
  }

  @Override
  public double nusselt(Groups groups) {
    return groups.surface() == Surface.HORIZONTAL_CYLINDER
        ? 0.36 + 0.518 * fourthRoot(PrandtlFunction.CYLINDER.rayleigh(groups))
        : 0.68 + 0.670 * fourthRoot(PrandtlFunction.PLATE.rayleigh(groups));
  }
}
