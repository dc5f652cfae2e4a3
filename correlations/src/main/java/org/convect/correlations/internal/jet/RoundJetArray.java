package org.convect.correlations.internal.jet;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.convect.correlations.internal.math.Powers.cube;
import static org.convect.correlations.internal.math.Powers.square;
import static org.convect.correlations.internal.math.Powers.twoThirds;

import org.convect.correlations.Description;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;

/** An array of round jets. */
public final class RoundJetArray extends JetFormula {
  public RoundJetArray() {
    super(
        Description.builder("martin-round-array")
            .surfaces(Surface.ROUND_JET_ARRAY)
            .formula(
                """
            Nu = 0.5 K G Re^(2/3) Pr^0.42
            K = [1 + ((H/D) sqrt(Ar)/0.6)^6]^(-0.05)
            """
                    + GEOMETRY)
            .range(Range.reynolds(2e3, 1e5))
            .range(Range.of(Ratio.STANDOFF_RATIO, 2, 12))
            .range(Range.of(Ratio.AREA_RATIO, 0.004, 0.04)));
  }

  @Override
  double reduced(double re, double standoff, double area) {
    double interference = pow(1 + square(cube(standoff * sqrt(area) / 0.6)), -0.05);
    return 0.5 * interference * geometry(standoff, area) * twoThirds(re);
  }
}
