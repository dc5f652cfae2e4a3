package org.convect.correlations.internal.bank;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.convect.correlations.internal.math.Powers.cube;
import static org.convect.correlations.internal.math.Powers.fourthRoot;
import static org.convect.correlations.internal.math.Powers.square;

import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Reference;
import org.convect.correlations.internal.formula.Formula;

/** The pressure drop of a bank of tubes, as K = Δp/(G_max²/2ρ). */
public final class GaddisGnielinski extends Formula {
  public GaddisGnielinski() {
    super(
        BankLayout.describe("gaddis-gnielinski")
            .formula(
                """
            K = ξ max(1, n - 1) for staggered-bank and c < (a + 1)/2
            K = ξ n otherwise
            ξ = ξ_l/(μ/μ_s)^k + [ξ_t/(μ/μ_s)^0.14 + ξ_0 max(0, 1/n - 1/10)] F
            ξ_l = 280 π [(sqrt(b) - 0.6)^2 + 0.75]/[(4 a b - π) s^1.6 Re]
            k = 0.57 min(1, n/10)^(1/4)/[(4 a b/π - 1) Re]^(1/4)
            ξ_t = {[0.22 + 1.2 (1 - 0.94/b)^0.6/(a - 0.85)^1.3] 10^(0.47 (b/a - 1.5)) + 0.03 (a - 1) (b - 1)}/Re^(0.1 b/a) for aligned-bank
            ξ_t = [2.5 + 1.2/(a - 0.85)^1.08 + 0.4 (b/a - 1)^3 - 0.01 (a/b - 1)^3]/Re^(1/4) for staggered-bank
            F = 1 - exp(-(Re + 1000)/2000) for aligned-bank
            F = 1 - exp(-(Re + 200)/1000) for staggered-bank
            s = c for staggered-bank and c < (a + 1)/2
            s = a otherwise
            ξ_0 = [2 (c - 1)/(a (a - 1))]^2 for staggered-bank and c < (a + 1)/2
            ξ_0 = 1/a^2 otherwise
            """
                    + BankLayout.DIAGONAL)
            .range(Range.reynolds(1, 3e5))
            .range(Range.of(Ratio.ROWS, 5, OPEN))
            .range(Range.of(Ratio.TRANSVERSE_PITCH_RATIO, 1.25, 3))
            .reference(Reference.FLUID)
            .usesWallProperties()
            .source("Gaddis and Gnielinski (1985)"));
  }

  @Override
  public double value(Groups groups) {
    BankLayout bank = new BankLayout(groups);
    double re = groups.reynolds();
    double a = bank.a();
    double b = bank.b();
    double n = bank.rows();
    boolean diagonal = bank.diagonal();
    double laminar =
        280
            * PI
            * (square(sqrt(b) - 0.6) + 0.75)
            / ((4 * a * b - PI) * pow(diagonal ? bank.c() : a, 1.6) * re);
    double k = 0.57 * fourthRoot(min(1, n / 10) / ((4 * a * b / PI - 1) * re));
    double turbulent = bank.staggered() ? staggered(a, b, re) : aligned(a, b, re);
    double ends = square(bank.openFraction() / (a - 1)) * max(0, 1 / n - 0.1);
    double onset = 1 - exp(bank.staggered() ? -(re + 200) / 1000 : -(re + 1000) / 2000);
    double viscosity = groups.viscosityRatio();
    double perGap =
        laminar * pow(viscosity, -k) + (turbulent * pow(viscosity, -0.14) + ends) * onset;
    return perGap * (diagonal ? max(1, n - 1) : n);
  }

  private static double aligned(double a, double b, double re) {
    double form =
        (0.22 + 1.2 * pow(1 - 0.94 / b, 0.6) / pow(a - 0.85, 1.3)) * pow(10, 0.47 * (b / a - 1.5));
    return (form + 0.03 * (a - 1) * (b - 1)) / pow(re, 0.1 * b / a);
  }

  private static double staggered(double a, double b, double re) {
    return (2.5 + 1.2 / pow(a - 0.85, 1.08) + 0.4 * cube(b / a - 1) - 0.01 * cube(a / b - 1))
        / fourthRoot(re);
  }
}
