package org.convect.correlations.internal.plate;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;

/**
 * A mixed plate below Pr 0.6. The laminar run holds there; the turbulent one does not, which its
 * range says.
 */
public final class PlateMixedOzoe extends PlateFormula {
  public PlateMixedOzoe() {
    super(
        Description.builder("plate-mixed-ozoe")
            .formula(
                MEAN
                    + "Nu_x = C_l Re_x^(1/2) Pr^(1/3)/B_l for Re_x ≤ Re_c\n"
                    + TURBULENT
                    + ANY_PRANDTL
                    + LAMINAR_DIVISOR
                    + TURBULENT_DIVISOR)
            .range(pastTransition(1, OPEN))
            .range(Range.reynolds(0, 1e8))
            .range(Range.prandtl(0.6, 60))
            .source(
                "The laminar run after Churchill and Ozoe (1973); the turbulent one as in "
                    + SOURCE));
  }

  @Override
  SmoothLayer laminar(Groups groups) {
    return SmoothLayer.ANY_PRANDTL;
  }
}
