package org.convect.correlations.internal.plate;

import org.convect.correlations.Boundary;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;

/** A laminar plate whose thermal layer is far thicker than its velocity layer. */
public final class PlateLiquidMetal extends PlateFormula {
  public PlateLiquidMetal() {
    super(
        Description.builder("plate-liquid-metal")
            .formula(
                "Nu = 2 × 0.565 Pe^(1/2) for wall-temperature and ξ/L = 0\n"
                    + MEAN
                    + "Nu_x = 0.565 (Re_x Pr)^(1/2)/B_l\n"
                    + LAMINAR_DIVISOR)
            .range(laminarThroughout())
            .range(Range.prandtl(0, 0.05))
            .range(Range.peclet(100, OPEN))
            .boundary(Boundary.TEMPERATURE)
            .allowsFor(Ratio.RELATIVE_ROUGHNESS)
            .source(SOURCE));
  }

  @Override
  SmoothLayer laminar(Groups groups) {
    return SmoothLayer.LIQUID_METAL;
  }

  @Override
  double transition(Groups groups) {
    return OPEN;
  }
}
