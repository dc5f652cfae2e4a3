package org.convect.correlations.internal.plate;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;

/** A laminar plate at any Prandtl number. */
public final class ChurchillOzoe extends PlateFormula {
  public ChurchillOzoe() {
    super(
        Description.builder("churchill-ozoe")
            .formula(
                """
            Nu = 2 C_l Re^(1/2) Pr^(1/3) for wall-temperature and ξ/L = 0
            Nu = 1.5 C_l Re^(1/2) Pr^(1/3) for flux and ξ/L = 0
            """
                    + MEAN
                    + "Nu_x = C_l Re_x^(1/2) Pr^(1/3)/B_l\n"
                    + ANY_PRANDTL
                    + LAMINAR_DIVISOR)
            .range(laminarThroughout())
            .range(Range.peclet(100, OPEN))
            .allowsFor(Ratio.RELATIVE_ROUGHNESS)
            .source("Churchill and Ozoe (1973)"));
  }

  @Override
  SmoothLayer laminar(Groups groups) {
    return SmoothLayer.ANY_PRANDTL;
  }

  @Override
  double transition(Groups groups) {
    return OPEN;
  }
}
