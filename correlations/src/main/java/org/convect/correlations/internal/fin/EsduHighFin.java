package org.convect.correlations.internal.fin;

import static java.lang.Math.pow;
import static org.convect.correlations.internal.math.Powers.cbrt;
import static org.convect.correlations.internal.math.Powers.square;

import java.util.function.Consumer;
import org.convect.base.Warning;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Family;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.formula.HeatFormula;

/**
 * Staggered tubes with high annular fins.
 *
 * <p>The property factor rests on one copy. It is within 1 % of unity for air, the fluid that was
 * measured.
 */
public final class EsduHighFin extends HeatFormula {
  private static final String SOURCE = "ESDU 86022 (1986), after Hewitt, Shires and Bott (1994)";
  private static final double[] FEW_ROWS = {0.76, 0.84, 0.92};

  public EsduHighFin() {
    super(
        FinnedBanks.annular("esdu-high-fin")
            .formula(
                """
                Nu = 0.242 C_2 Re^0.658 (s/(H_f/D))^0.297 (a/b)^(-0.091) Pr^(1/3) (Pr/Pr_s)^0.26
                C_2 = linear(n, 1: 0.76, 2: 0.84, 3: 0.92, 4: 1)
                """
                    + FinnedBank.SPACE)
            .range(Range.reynolds(2e3, 4e4))
            .range(
                FinnedBanks.ratio(
                    "fin space over height",
                    "s/H_f",
                    bank -> bank.space() / bank.height(),
                    0.13,
                    0.57))
            .range(
                FinnedBanks.ratio(
                    "transverse over longitudinal pitch",
                    "a/b",
                    bank -> bank.a() / bank.b(),
                    1.15,
                    1.72))
            .range(Range.of(Ratio.FIN_HEIGHT_RATIO, 0.2, 0.7))
            .usesWallProperties()
            .source(SOURCE));
  }

  @Override
  public double nusselt(Groups groups) {
    FinnedBank bank = FinnedBank.of(groups);
    double rows = bank.rows() <= FEW_ROWS.length ? FEW_ROWS[(int) bank.rows() - 1] : 1;
    return 0.242
        * rows
        * pow(groups.reynolds(), 0.658)
        * pow(bank.space() / bank.height(), 0.297)
        * pow(bank.a() / bank.b(), -0.091)
        * cbrt(groups.prandtl())
        * pow(groups.prandtlRatio(), 0.26);
  }

  @Override
  public Family measuredIn(Surface surface) {
    return Family.GAS;
  }

  @Override
  public void caveats(Groups groups, Consumer<Warning> sink) {
    FinnedBanks.doubtAligned(description(), groups, sink);
  }

  /** The pressure drop, as K = Δp/(G_max²/2ρ). It fits 72 % of its data within 10 %. */
  public static final class Loss extends Formula {
    public Loss() {
      super(
          FinnedBanks.annular("esdu-high-fin-loss")
              .formula(
                  "K = 1 + σ^2 + 4.567 n Re^(-0.242) A_r^0.504 a^(-0.376) b^(-0.546)\n"
                      + FinnedBank.AREA
                      + FinnedBank.OPENING
                      + FinnedBank.SPACE)
              .range(Range.reynolds(500, 5e4))
              .source(SOURCE));
    }

    @Override
    public double value(Groups groups) {
      FinnedBank bank = FinnedBank.of(groups);
      double perRow =
          4.567
              * pow(groups.reynolds(), -0.242)
              * pow(bank.areaRatio(), 0.504)
              * pow(bank.a(), -0.376)
              * pow(bank.b(), -0.546);
      return 1 + square(bank.opening()) + bank.rows() * perRow;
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
}
