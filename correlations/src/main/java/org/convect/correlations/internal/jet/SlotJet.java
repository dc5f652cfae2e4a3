package org.convect.correlations.internal.jet;

import static java.lang.Math.pow;

import org.convect.correlations.Description;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;

/** One slot jet, over a target that reaches x to either side. */
public final class SlotJet extends JetFormula {
  public SlotJet() {
    super(
        Description.builder("martin-slot")
            .surfaces(Surface.SLOT_JET)
            .formula(
                """
            Nu = 3.06 Re^m Pr^0.42/((x/W) + (H/W) + 2.78)
            m = 0.695 - 1/[(x/W)/2 + ((H/W)/2)^1.33 + 3.06]
            """)
            .range(Range.reynolds(3e3, 9e4))
            .range(slotStandoff(2, 10))
            .range(
                Range.of(
                    "half target over slot width",
                    "x/W",
                    groups -> reach(groups.get(Ratio.AREA_RATIO)),
                    4,
                    20)));
  }

  private static double reach(double area) {
    return 1 / (2 * area);
  }

  @Override
  double reduced(double re, double standoff, double area) {
    double m = 0.695 - 1 / (reach(area) / 2 + pow(standoff / 2, 1.33) + 3.06);
    return 3.06 * pow(re, m) / (reach(area) + standoff + 2.78);
  }
}
