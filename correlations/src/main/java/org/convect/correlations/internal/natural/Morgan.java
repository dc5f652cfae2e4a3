package org.convect.correlations.internal.natural;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.PowerBands;

/** Power laws for a horizontal cylinder, in five bands of Ra. */
public final class Morgan extends NaturalFormula {
  private final PowerBands bands =
      new PowerBands(
          new double[][] {
            {0.01, 0.675, 0.058},
            {100, 1.02, 0.148},
            {1e4, 0.850, 0.188},
            {1e7, 0.480, 0.250},
            {OPEN, 0.125, 0.333}
          });

  public Morgan() {
    super(
        Description.builder("morgan")
            .surfaces(Surface.HORIZONTAL_CYLINDER)
            .formula(
"""
Nu = 0.675 Ra^0.058 for Ra ≤ 0.01
Nu = 1.02 Ra^0.148 for Ra ≤ 100
Nu = 0.850 Ra^0.188 for Ra ≤ 1e4
Nu = 0.480 Ra^0.250 for Ra ≤ 1e7
Nu = 0.125 Ra^0.333 otherwise
""")
            .range(Range.rayleigh(1e-10, 1e12))
            .source("Morgan (1975)"));
  }

  @Override
  public double nusselt(Groups groups) {
    return bands.at(groups.rayleigh());
  }

  @Override
  public int band(Groups groups) {
    return bands.band(groups.rayleigh());
  }
}
