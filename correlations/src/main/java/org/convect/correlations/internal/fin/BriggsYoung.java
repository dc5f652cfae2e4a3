package org.convect.correlations.internal.fin;

import static java.lang.Math.pow;
import static org.convect.correlations.internal.math.Powers.cbrt;

import java.util.function.Consumer;
import org.convect.base.Warning;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Family;
import org.convect.correlations.internal.formula.HeatFormula;

/** Staggered tubes with annular fins. */
public final class BriggsYoung extends HeatFormula {
  public BriggsYoung() {
    super(
        FinnedBanks.annular("briggs-young")
            .formula(
                "Nu = 0.134 Re^0.681 (s/(H_f/D))^0.2 (s/(t_f/D))^0.1134 Pr^(1/3)\n"
                    + FinnedBank.SPACE)
            .range(Range.reynolds(1100, 18000))
            .range(Range.of(Ratio.ROOT_MILLIMETRES, 11, 41))
            .range(FinnedBanks.size("fin height", "H", Ratio.FIN_HEIGHT_RATIO, 1.4, 16.6))
            .range(FinnedBanks.size("fin thickness", "t", Ratio.FIN_THICKNESS_RATIO, 0.33, 2))
            .range(FinnedBanks.size("fin pitch", "p", Ratio.FIN_PITCH_RATIO, 1.3, 4.1))
            .source("Briggs and Young (1963)"));
  }

  @Override
  public double nusselt(Groups groups) {
    FinnedBank bank = FinnedBank.of(groups);
    return 0.134
        * pow(groups.reynolds(), 0.681)
        * pow(bank.space() / bank.height(), 0.2)
        * pow(bank.space() / bank.thickness(), 0.1134)
        * cbrt(groups.prandtl());
  }

  @Override
  public Family measuredIn(Surface surface) {
    return Family.GAS;
  }

  @Override
  public void caveats(Groups groups, Consumer<Warning> sink) {
    FinnedBanks.doubtAligned(description(), groups, sink);
  }
}
