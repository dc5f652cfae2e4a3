package org.convect.correlations.internal.plate;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;

/** A smooth plate that is tripped at its leading edge. */
public final class PlateTurbulent extends PlateFormula {
  public PlateTurbulent() {
    super(
        Description.builder("plate-turbulent")
            .formula(
                """
            Nu = 0.037 Re^0.8 Pr^(1/3) for wall-temperature and ξ/L = 0
            Nu = 0.037 Re^0.8 Pr^(1/3) [1 - (ξ/L)^0.9]^(8/9)/(1 - (ξ/L)) for wall-temperature
            Nu = 1.2 × 0.0308 Re^0.8 Pr^(1/3) for flux and ξ/L = 0
            Nu = 1/mean((x/L)/Nu_x) for flux
            Nu_x = 0.0308 Re_x^0.8 Pr^(1/3)/B_t
            """
                    + TURBULENT_DIVISOR)
            .range(Range.reynolds(0, 1e8))
            .range(Range.prandtl(0.6, 60))
            .source(SOURCE));
  }

  @Override
  SmoothLayer laminar(Groups groups) {
    return SmoothLayer.LAMINAR;
  }

  @Override
  double transition(Groups groups) {
    return 0;
  }
}
