package org.convect.correlations.internal.jet;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.convect.correlations.internal.math.Powers.square;
import static org.convect.correlations.internal.math.Powers.twoThirds;

import org.convect.correlations.Description;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;

/**
 * An array of slot jets.
 *
 * <p>No second copy was found. Checked by a limit: widely spaced slots (Ar 0.025 to 0.05, H/W 6)
 * come within 25 % of the formula for one slot.
 */
public final class SlotJetArray extends JetFormula {
  public SlotJetArray() {
    super(
        Description.builder("martin-slot-array")
            .surfaces(Surface.SLOT_JET_ARRAY)
            .formula(
                """
            Nu = (2/3) Ao^(3/4) [2 Re/(Ar/Ao + Ao/Ar)]^(2/3) Pr^0.42
            Ao = [60 + 4 ((H/W)/2 - 2)^2]^(-1/2)
            """)
            .range(Range.reynolds(1500, 4e4))
            .range(slotStandoff(2, 80))
            .range(Range.of(Ratio.AREA_RATIO, 0.008, OPEN))
            .range(
                Range.of(
                    "area ratio over optimum",
                    "Ar/Ao",
                    groups ->
                        groups.get(Ratio.AREA_RATIO) / optimum(groups.get(Ratio.STANDOFF_RATIO)),
                    0,
                    2.5)));
  }

  private static double optimum(double standoff) {
    return 1 / sqrt(60 + 4 * square(standoff / 2 - 2));
  }

  @Override
  double reduced(double re, double standoff, double area) {
    double optimum = optimum(standoff);
    return 2.0 / 3 * pow(optimum, 0.75) * twoThirds(2 * re / (area / optimum + optimum / area));
  }
}
