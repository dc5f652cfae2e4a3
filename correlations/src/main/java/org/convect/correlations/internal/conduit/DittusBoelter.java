package org.convect.correlations.internal.conduit;

import static java.lang.Math.pow;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;

/** The classic power law, for moderate temperature differences. */
public final class DittusBoelter extends TurbulentFormula {
  public DittusBoelter() {
    super(
        Description.builder("dittus-boelter")
            .formula(
                """
            Nu = 0.023 Re^0.8 Pr^0.4 for heated
            Nu = 0.023 Re^0.8 Pr^0.3 for cooled
            """)
            .range(Range.reynolds(1e4, OPEN))
            .range(Range.prandtl(0.6, 160))
            .range(Range.of(Ratio.LENGTH_RATIO, 10, OPEN))
            .source("Dittus and Boelter (1930), in McAdams's form"));
  }

  @Override
  public double nusselt(Groups groups) {
    return 0.023 * pow(groups.reynolds(), 0.8) * pow(groups.prandtl(), groups.heated() ? 0.4 : 0.3);
  }
}
