package org.convect.correlations.internal.fin;

import static java.lang.Math.pow;
import static org.convect.correlations.internal.math.Powers.cbrt;

import java.util.function.Consumer;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Family;
import org.convect.correlations.internal.formula.HeatFormula;

/**
 * Finned tubes, staggered or in line, by the ratio of finned to bare area.
 *
 * <p>The constants for tubes in line and for few rows rest on one copy. Checked against Python's
 * {@code ht} 1.2, which has the same ones.
 */
public final class Ganguli extends HeatFormula {
  private static final double[] FEW_STAGGERED_ROWS = {0.2, 0.33, 0.36};

  public Ganguli() {
    super(
        FinnedBanks.plate("ganguli")
            .surfaces(Surface.ALIGNED_FINNED_BANK, Surface.STAGGERED_FINNED_BANK)
            .allowsFor(Ratio.FIN_HEIGHT_RATIO)
            .formula(
                """
                Nu = C Re^0.6 A_r^(-0.15) Pr^(1/3)
                C = linear(n, 1: 0.2, 2: 0.33, 3: 0.36, 4: 0.38) for staggered
                C = 0.2 for n < 4
                C = 0.22 otherwise
                """
                    + FinnedBank.AREA
                    + FinnedBank.SPACE)
            .range(Range.reynolds(1e3, 1e5))
            .range(FinnedBanks.ratio("finned over bare area", "A_r", FinnedBank::areaRatio, 5, 30))
            .source("Ganguli, Tung and Taborek (1985), in the form of the VDI Heat Atlas"));
  }

  @Override
  public double nusselt(Groups groups) {
    return of(FinnedBank.of(groups), groups.reynolds(), groups.prandtl());
  }

  static double of(FinnedBank bank, double reynolds, double prandtl) {
    boolean few = bank.rows() <= FEW_STAGGERED_ROWS.length;
    double aligned = few ? 0.2 : 0.22;
    double staggered = few ? FEW_STAGGERED_ROWS[(int) bank.rows() - 1] : 0.38;
    return (bank.staggered() ? staggered : aligned)
        * pow(reynolds, 0.6)
        * pow(bank.areaRatio(), -0.15)
        * cbrt(prandtl);
  }

  @Override
  public Family measuredIn(Surface surface) {
    return Family.GAS;
  }

  @Override
  public void caveats(Groups groups, Consumer<Warning> sink) {
    if (FinnedBank.of(groups).plate()) {
      String id = description().id();
      sink.accept(
          Warning.of(
                  WarningCode.OUT_OF_RANGE,
                  () ->
                      id
                          + " rests on measurements on annular fins, and these are plates; take the result as an estimate")
              .from(id));
    }
  }
}
