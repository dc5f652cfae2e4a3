package org.convect.correlations.internal.fin;

import static java.lang.Math.PI;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.convect.correlations.internal.math.Powers.cbrt;

import java.util.function.Consumer;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.internal.Words;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Family;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.formula.HeatFormula;

/**
 * Staggered tubes through plain plate fins. It fits 89 % of its data within 15 %.
 *
 * <p>The fit runs wild outside its data, so two guards are Convect's own: the number of rows stops
 * at 6, and below Re 300 the products j Re and f Re keep their values at 300.
 */
public final class WangChiChang extends HeatFormula {
  private static final double MOST_ROWS = 6;
  private static final double LOWEST_REYNOLDS = 300;

  /** The factor by which Nu may differ from Ganguli's before the fit is taken to have run wild. */
  private static final double PLAUSIBLE = 2;

  private static final String GUARDS =
      """
      R = max(Re, 300)
      x = ln(R)
      N = min(n, 6)
      """;

  public WangChiChang() {
    super(
        describe("wang-chi-chang")
            .formula(
                """
                Nu = j R Pr^(1/3)
                j = 0.108 R^(-0.29) (a/b)^(1.9 - 0.23 x) (p_f/D)^(-1.084) ((p_f/D)/d)^(-0.786) ((p_f/D)/a)^(0.126 x - 0.236) for n < 2
                j = 0.086 R^u N^v (p_f/D)^(0.058 N/x - 0.083) ((p_f/D)/d)^(1.21 ln(R/N) - 5.735) ((p_f/D)/a)^(-0.93) otherwise
                u = -0.361 - 0.042 N/x + 0.158 ln(N (p_f/D)^0.41)
                v = -1.224 - 0.076 (b/d)^1.42/x
                d = 4 σ a b/(π A_r)
                """
                    + GUARDS
                    + FinnedBank.AREA
                    + FinnedBank.OPENING
                    + FinnedBank.SPACE));
  }

  private static Description.Builder describe(String id) {
    return FinnedBanks.plate(id)
        .range(Range.reynolds(LOWEST_REYNOLDS, 2e4))
        .range(Range.of(Ratio.ROWS, 1, MOST_ROWS))
        .range(Range.of(Ratio.ROOT_MILLIMETRES, 6.9, 13.6))
        .range(FinnedBanks.size("transverse pitch", "ST", Ratio.TRANSVERSE_PITCH_RATIO, 20.4, 31.8))
        .range(
            FinnedBanks.size("longitudinal pitch", "SL", Ratio.LONGITUDINAL_PITCH_RATIO, 12.7, 32))
        .range(FinnedBanks.size("fin pitch", "p", Ratio.FIN_PITCH_RATIO, 1, 8.7))
        .accuracy(0.15)
        .source("Wang, Chi and Chang (2000); the limits on R and N are Convect's own");
  }

  @Override
  public double nusselt(Groups groups) {
    double re = max(groups.reynolds(), LOWEST_REYNOLDS);
    return colburn(FinnedBank.of(groups), re) * re * cbrt(groups.prandtl());
  }

  private static double colburn(FinnedBank bank, double re) {
    double x = log(re);
    double p = bank.pitch();
    double hydraulic = 4 * bank.opening() * bank.a() * bank.b() / (PI * bank.areaRatio());
    if (bank.rows() < 2) {
      return 0.108
          * pow(re, -0.29)
          * pow(bank.a() / bank.b(), 1.9 - 0.23 * x)
          * pow(p, -1.084)
          * pow(p / hydraulic, -0.786)
          * pow(p / bank.a(), 0.126 * x - 0.236);
    }
    double n = min(bank.rows(), MOST_ROWS);
    return 0.086
        * pow(re, -0.361 - 0.042 * n / x + 0.158 * log(n * pow(p, 0.41)))
        * pow(n, -1.224 - 0.076 * pow(bank.b() / hydraulic, 1.42) / x)
        * pow(p, 0.058 * n / x - 0.083)
        * pow(p / hydraulic, 1.21 * log(re / n) - 5.735)
        * pow(p / bank.a(), -0.93);
  }

  @Override
  public Family measuredIn(Surface surface) {
    return Family.GAS;
  }

  @Override
  public void caveats(Groups groups, Consumer<Warning> sink) {
    FinnedBanks.doubtAligned(description(), groups, sink);
    double ratio =
        nusselt(groups) / Ganguli.of(FinnedBank.of(groups), groups.reynolds(), groups.prandtl());
    if (ratio > PLAUSIBLE || ratio < 1 / PLAUSIBLE) {
      String id = description().id();
      sink.accept(
          Warning.of(
                  WarningCode.OUT_OF_RANGE,
                  () ->
                      id
                          + " gives "
                          + Words.number(ratio, 3)
                          + " times the Nu of ganguli: these sizes lie where its fit has no data; compare the two")
              .about("nusselt over ganguli", ratio, 1 / PLAUSIBLE, PLAUSIBLE)
              .from(id));
    }
  }

  /** The pressure drop, as K = Δp/(G_max²/2ρ). It fits 85 % of its data within 15 %. */
  public static final class Loss extends Formula {
    public Loss() {
      super(
          describe("wang-chi-chang-loss")
              .formula(
                  """
                  K = f_F π n A_r/(σ a)
                  f_F = 0.0267 R^(0.739 a/b + 0.177 (p_f/D) - 0.00758/N - 0.764) (a/b)^(64.021/x - 15.689) (p_f/D)^(1.696 - 15.695/x) R/Re
                  """
                      + GUARDS
                      + FinnedBank.AREA
                      + FinnedBank.OPENING
                      + FinnedBank.SPACE));
    }

    @Override
    public double value(Groups groups) {
      FinnedBank bank = FinnedBank.of(groups);
      double re = max(groups.reynolds(), LOWEST_REYNOLDS);
      double x = log(re);
      double pitches = bank.a() / bank.b();
      double fanning =
          0.0267
              * pow(
                  re,
                  0.739 * pitches
                      + 0.177 * bank.pitch()
                      - 0.00758 / min(bank.rows(), MOST_ROWS)
                      - 0.764)
              * pow(pitches, 64.021 / x - 15.689)
              * pow(bank.pitch(), 1.696 - 15.695 / x)
              * re
              / groups.reynolds();
      return fanning * PI * bank.rows() * bank.areaRatio() / (bank.opening() * bank.a());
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
