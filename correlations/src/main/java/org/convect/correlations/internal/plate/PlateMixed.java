package org.convect.correlations.internal.plate;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;

/** A smooth plate, laminar up to the transition and turbulent after it. */
public final class PlateMixed extends PlateFormula {
  public PlateMixed() {
    super(
        Description.builder("plate-mixed")
            .formula(
                "Nu = (0.037 Re^0.8 - A) Pr^(1/3) for wall-temperature and ξ/L = 0 and Re > Re_c\n"
                    + MEAN
                    + """
            A = 0.037 Re_c^0.8 - 0.664 Re_c^(1/2)
            Nu_x = C_l Re_x^(1/2) Pr^(1/3)/B_l for Re_x ≤ Re_c
            """
                    + TURBULENT
                    + """
            C_l = 0.332 for wall-temperature
            C_l = 0.453 for flux
            """
                    + LAMINAR_DIVISOR
                    + TURBULENT_DIVISOR)
            .range(pastTransition(1, OPEN))
            .range(Range.reynolds(0, 1e8))
            .range(Range.prandtl(0.6, 60))
            .source(SOURCE));
  }

  @Override
  SmoothLayer laminar(Groups groups) {
    return SmoothLayer.LAMINAR;
  }
}
