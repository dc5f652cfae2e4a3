package org.convect.correlations.internal.natural;

import static org.convect.correlations.internal.math.Powers.square;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Surface;

/** An upright surface or a horizontal cylinder, laminar or turbulent. */
public final class ChurchillChu extends NaturalFormula {

  public ChurchillChu() {
    super(
        Description.builder("churchill-chu")
            .surfaces(Surface.UPRIGHT_PLATE, Surface.HORIZONTAL_CYLINDER, Surface.VERTICAL_CYLINDER)
            .formula(
"""
Nu = (0.60 + 0.387 Y^(1/6))^2 for horizontal-cylinder
Nu = (0.825 + 0.387 X^(1/6))^2 otherwise
"""
                    + PrandtlFunction.PLATE.defining("X")
                    + PrandtlFunction.CYLINDER.defining("Y"))
            .range(Range.rayleigh(0, 1e12).on(Surface.UPRIGHT_PLATE))
            .range(Range.rayleigh(0, 1e12).on(Surface.VERTICAL_CYLINDER))
            .range(Range.rayleigh(1e-5, 1e12).on(Surface.HORIZONTAL_CYLINDER))
            .source("Churchill and Chu (1975)"));
  }

  @Override
  public double nusselt(Groups groups) {
    return groups.surface() == Surface.HORIZONTAL_CYLINDER
        ? horizontalCylinder(groups)
        : upright(groups);
  }

  static double upright(Groups groups) {
    return square(0.825 + 0.387 * sixthRoot(PrandtlFunction.PLATE.rayleigh(groups)));
  }

  /** Returns Nu on the diameter, for the groups' Ra and Pr, whatever their surface. */
  public static double horizontalCylinder(Groups groups) {
    return square(0.60 + 0.387 * sixthRoot(PrandtlFunction.CYLINDER.rayleigh(groups)));
  }
}
