package org.convect.correlations.internal.plate;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;

/** A laminar plate in a gas or an ordinary liquid. */
public final class PlateLaminar extends PlateFormula {
  public PlateLaminar() {
    super(
        Description.builder("plate-laminar")
            .formula(
                """
            Nu = 0.664 Re^(1/2) Pr^(1/3) for wall-temperature and ξ/L = 0
            Nu = 0.664 Re^(1/2) Pr^(1/3) [1 - (ξ/L)^(3/4)]^(2/3)/(1 - (ξ/L)) for wall-temperature
            Nu = 1.5 × 0.453 Re^(1/2) Pr^(1/3) for flux and ξ/L = 0
            Nu = 1/mean((x/L)/Nu_x) for flux
            Nu_x = 0.453 Re_x^(1/2) Pr^(1/3)/B_l
            """
                    + LAMINAR_DIVISOR)
            .range(laminarThroughout())
            .range(Range.prandtl(0.6, OPEN))
            .range(Range.peclet(100, OPEN))
            .allowsFor(Ratio.RELATIVE_ROUGHNESS)
            .source("Pohlhausen (1921), as in " + SOURCE));
  }

  @Override
  SmoothLayer laminar(Groups groups) {
    return SmoothLayer.LAMINAR;
  }

  @Override
  double transition(Groups groups) {
    return OPEN;
  }
}
