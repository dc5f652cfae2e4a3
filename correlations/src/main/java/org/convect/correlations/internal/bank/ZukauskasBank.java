package org.convect.correlations.internal.bank;

import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.convect.correlations.internal.math.Powers.fourthRoot;

import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.math.Series;

/** A bank of tubes, in four bands of Re that do not meet. */
public final class ZukauskasBank extends BankFormula {
  private static final double[] ROWS = {1, 2, 3, 4, 5, 7, 10, 13, 16, 20};
  private static final double[] ALIGNED = {0.70, 0.80, 0.86, 0.90, 0.92, 0.95, 0.97, 0.98, 0.99, 1};
  private static final double[] STAGGERED = {
    0.64, 0.76, 0.84, 0.89, 0.92, 0.95, 0.97, 0.98, 0.99, 1
  };

  private static final String PRINTED =
"""
Nu = C_2 C_1 Re^m Pr^k (Pr/Pr_s)^(1/4)
C_1 = 0.80 for aligned-bank and Re ≤ 100
C_1 = 0.90 for Re ≤ 100
C_1 = 0.51 for Re ≤ 1000
C_1 = 0.27 for aligned-bank and Re ≤ 2e5
C_1 = 0.35 (a/b)^0.2 for Re ≤ 2e5 and a/b < 2
C_1 = 0.40 for Re ≤ 2e5
C_1 = 0.021 for aligned-bank
C_1 = 0.022 otherwise
m = 0.40 for Re ≤ 100
m = 0.5 for Re ≤ 1000
m = 0.63 for aligned-bank and Re ≤ 2e5
m = 0.60 for Re ≤ 2e5
m = 0.84 otherwise
k = 0.37 for Re > 100 and Re ≤ 1000 and Pr ≤ 10
k = 0.36 otherwise
C_2 = linear(n, 1: 0.70, 2: 0.80, 3: 0.86, 4: 0.90, 5: 0.92) for aligned-bank and n < 5
C_2 = linear(n, 1: 0.64, 2: 0.76, 3: 0.84, 4: 0.89, 5: 0.92) for n < 5
C_2 = linear(n, 5: 0.92, 7: 0.95, 10: 0.97, 13: 0.98, 16: 0.99, 20: 1) otherwise
""";

  /**
   * Žukauskas's own bands for a slow flow through staggered tubes, where textbooks take a single
   * cylinder. One copy changes between them at Re 500, with a step of 27 %; the larger has none.
   */
  private static final String SLOW_STAGGERED =
      "Nu = C_2 max(1.04 Re^0.4, 0.71 Re^(1/2)) Pr^0.36 (Pr/Pr_s)^(1/4) for staggered-bank and Re ≤ 1000\n";

  private final boolean slowStaggeredBands;

  public ZukauskasBank() {
    this(false);
  }

  private ZukauskasBank(boolean slowStaggeredBands) {
    super(
        BankLayout.describe("zukauskas-bank")
            .formula(slowStaggeredBands ? SLOW_STAGGERED + PRINTED : PRINTED)
            .range(Range.reynolds(10, 2e6))
            .range(Range.prandtl(0.7, 500))
            .range(
                Range.of(
                        "transverse over longitudinal pitch",
                        "a/b",
                        ZukauskasBank::pitchRatio,
                        0.7,
                        OPEN)
                    .on(Surface.ALIGNED_BANK))
            .reference(Reference.FLUID)
            .usesWallProperties()
            .accuracy(0.15)
            .source("Žukauskas (1972)"));
    this.slowStaggeredBands = slowStaggeredBands;
  }

  @Override
  public Formula inAuto(Surface surface) {
    return surface == Surface.STAGGERED_BANK ? new ZukauskasBank(true) : this;
  }

  private boolean isSlowStaggered(Groups groups) {
    return slowStaggeredBands
        && groups.surface() == Surface.STAGGERED_BANK
        && groups.reynolds() <= 1e3;
  }

  /** The limit on a/b is printed for the third band alone. */
  private static double pitchRatio(Groups groups) {
    BankLayout bank = new BankLayout(groups);
    return flowBand(groups.reynolds()) == 2 ? bank.a() / bank.b() : Double.NaN;
  }

  private static int flowBand(double re) {
    return re <= 100 ? 0 : re <= 1e3 ? 1 : re <= 2e5 ? 2 : 3;
  }

  @Override
  public int band(Groups groups) {
    int band = isSlowStaggered(groups) ? 0 : flowBand(groups.reynolds());
    return band == 1 && groups.prandtl() <= 10 ? 4 : band;
  }

  @Override
  public double nusselt(Groups groups) {
    BankLayout bank = new BankLayout(groups);
    double re = groups.reynolds();
    double pitches = bank.a() / bank.b();
    double flow =
        isSlowStaggered(groups)
            ? max(1.04 * pow(re, 0.4), 0.71 * sqrt(re))
            : switch (flowBand(re)) {
              case 0 -> (bank.staggered() ? 0.90 : 0.80) * pow(re, 0.40);
              case 1 -> 0.51 * sqrt(re); // As a single cylinder.
              case 2 ->
                  bank.staggered()
                      ? (pitches < 2 ? 0.35 * pow(pitches, 0.2) : 0.40) * pow(re, 0.60)
                      : 0.27 * pow(re, 0.63);
              default -> (bank.staggered() ? 0.022 : 0.021) * pow(re, 0.84);
            };
    double rows = Series.linear(ROWS, bank.staggered() ? STAGGERED : ALIGNED, bank.rows());
    return rows
        * flow
        * pow(groups.prandtl(), band(groups) == 4 ? 0.37 : 0.36)
        * fourthRoot(groups.prandtlRatio());
  }
}
