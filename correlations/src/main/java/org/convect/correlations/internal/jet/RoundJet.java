package org.convect.correlations.internal.jet;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import org.convect.correlations.Description;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;

/** One round jet. */
public final class RoundJet extends JetFormula {
  public RoundJet() {
    super(
        Description.builder("martin-round")
            .surfaces(Surface.ROUND_JET)
            .formula("Nu = 2 G Re^(1/2) (1 + 0.005 Re^0.55)^(1/2) Pr^0.42\n" + GEOMETRY)
            .range(Range.reynolds(2e3, 4e5))
            .range(Range.of(Ratio.STANDOFF_RATIO, 2, 12))
            .range(Range.of(Ratio.AREA_RATIO, 0.004, 0.04)));
  }

  @Override
  double reduced(double re, double standoff, double area) {
    return 2 * geometry(standoff, area) * sqrt(re * (1 + 0.005 * pow(re, 0.55)));
  }
}
