package org.convect.correlations.internal.bank;

import static java.lang.Math.PI;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.convect.correlations.internal.math.Powers.cbrt;
import static org.convect.correlations.internal.math.Powers.square;
import static org.convect.correlations.internal.math.Powers.twoThirds;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Reference;
import org.convect.correlations.internal.Family;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.formula.HeatFormula;

/**
 * A bank of tubes, smooth in Re. Its own groups are on half a tube's circumference and on the mean
 * mass flux in the void, and are converted here from and to those on the diameter.
 */
public final class GnielinskiBank extends BankFormula {
  private static final String LIQUID =
      """
      Nu = (2/π) F Nu_0 (Pr/Pr_s)^0.25 for heated
      Nu = (2/π) F Nu_0 (Pr/Pr_s)^0.11 for cooled
      """;

  private static final String GAS = "Nu = (2/π) F Nu_0\n";

  private static final String SYMBOLS =
      """
      Nu_0 = 0.3 + (N_l^2 + N_t^2)^(1/2)
      N_l = 0.664 Re_ψ^(1/2) Pr^(1/3)
      N_t = 0.037 Re_ψ^0.8 Pr/[1 + 2.443 Re_ψ^(-0.1) (Pr^(2/3) - 1)]
      Re_ψ = (π/2) Re g/ψ
      g = 2 (c - 1)/a for staggered-bank and c < (a + 1)/2
      g = (a - 1)/a otherwise
      ψ = 1 - π/(4 a) for b ≥ 1
      ψ = 1 - π/(4 a b) otherwise
      F = f_A for n ≥ 10
      F = [1 + (n - 1) f_A]/n otherwise
      f_A = 1 + 0.7 (b/a - 0.3)/[ψ^1.5 (b/a + 0.7)^2] for aligned-bank
      f_A = 1 + 2/(3 b) for staggered-bank
      """
          + BankLayout.DIAGONAL;

  private final HeatFormula forGases;

  public GnielinskiBank() {
    super(describe(LIQUID).usesWallProperties());
    forGases =
        new BankFormula(describe(GAS)) {
          @Override
          public double nusselt(Groups groups) {
            return constantProperties(groups);
          }
        };
  }

  private static Description.Builder describe(String result) {
    return BankLayout.describe("gnielinski-bank")
        .formula(result + SYMBOLS)
        .range(
            Range.of(
                "void reynolds",
                "Re_ψ",
                groups -> voidReynolds(groups.reynolds(), new BankLayout(groups)),
                10,
                1e6))
        .range(Range.prandtl(0.6, 1000))
        .reference(Reference.FLUID)
        .source("Gnielinski (1978)");
  }

  @Override
  public Formula suitedTo(Family family) {
    return family == Family.GAS ? forGases : this;
  }

  @Override
  public double nusselt(Groups groups) {
    return constantProperties(groups) * pow(groups.prandtlRatio(), groups.heated() ? 0.25 : 0.11);
  }

  private static double constantProperties(Groups groups) {
    BankLayout bank = new BankLayout(groups);
    double re = voidReynolds(groups.reynolds(), bank);
    double pr = groups.prandtl();
    double sublayer = 1 + 2.443 * pow(re, -0.1) * (twoThirds(pr) - 1);
    if (sublayer <= 0) {
      return Double.NaN;
    }
    double laminar = 0.664 * sqrt(re) * cbrt(pr);
    double turbulent = 0.037 * pow(re, 0.8) * pr / sublayer;
    double pitches = bank.b() / bank.a();
    double deep =
        bank.staggered()
            ? 1 + 2 / (3 * bank.b())
            : 1 + 0.7 * (pitches - 0.3) / (pow(voidFraction(bank), 1.5) * square(pitches + 0.7));
    double arrangement = bank.rows() >= 10 ? deep : (1 + (bank.rows() - 1) * deep) / bank.rows();
    return 2 / PI * arrangement * (0.3 + sqrt(square(laminar) + square(turbulent)));
  }

  private static double voidFraction(BankLayout bank) {
    return 1 - PI / (4 * bank.a() * min(1, bank.b()));
  }

  private static double voidReynolds(double reynolds, BankLayout bank) {
    return PI / 2 * reynolds * bank.openFraction() / voidFraction(bank);
  }
}
