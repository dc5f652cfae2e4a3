package org.convect.correlations.internal.conduit;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.convect.correlations.internal.math.Powers.cbrt;
import static org.convect.correlations.internal.math.Powers.cube;
import static org.convect.correlations.internal.math.Powers.square;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.convect.base.Warning;
import org.convect.base.internal.Words;
import org.convect.correlations.Boundary;
import org.convect.correlations.Description;
import org.convect.correlations.Entry;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.FormulaWarnings;
import org.convect.correlations.internal.formula.Surfaces;

/** The laminar entry of a section that is not round: a blend of its three asymptotes. */
public final class MuzychkaYovanovich extends LaminarEntry {
  private static final double THIN_CORE = 0.4;

  /** Above this Gz the thermal entry covers more than half of the length. */
  private static final double MOSTLY_ENTRY = 10;

  public MuzychkaYovanovich() {
    super(
        Description.builder("muzychka-yovanovich")
            .surfaces(Surfaces.otherSections())
            .formula(
                """
            Nu = [((1.5 × 0.409 (Gz fRe_∞/4)^(1/3))^5 + Nu_∞^5)^(m/5) + (2 P Gz^(1/2))^m]^(1/m) for wall-temperature
            Nu = 1/mean(1/Nu_x) for flux
            Nu_x = [((0.501 (Gz_x fRe_∞/4)^(1/3))^5 + Nu_∞^5)^(m/5) + (P Gz_x^(1/2))^m]^(1/m)
            Gz_x = Gz/(x/L)
            m = 2.27 + 1.65 Pr^(1/3)
            P = 0.564/[1 + (1.664 Pr^(1/6))^4.5]^(2/9) for combined and wall-temperature
            P = 0.886/[1 + (1.909 Pr^(1/6))^4.5]^(2/9) for combined and flux
            P = 0 otherwise
            """)
            .accuracy(0.15)
            .source(
                "Muzychka and Yovanovich (2004), on the hydraulic diameter and with the exact developed values"));
  }

  @Override
  protected Optional<String> refusal(Groups groups) {
    return DevelopedSection.missing(groups);
  }

  @Override
  public double nusselt(Groups groups) {
    return groups.boundary() == Boundary.FLUX
        ? harmonicMean(groups)
        : Asymptotes.of(groups).blend(1.5, 2);
  }

  @Override
  DoubleUnaryOperator along(Groups groups) {
    Asymptotes outlet = Asymptotes.of(groups);
    return x -> outlet.blend(1 / cbrt(x), 1 / sqrt(x));
  }

  @Override
  double[] bends(Groups groups) {
    Asymptotes outlet = Asymptotes.of(groups);
    double plateEnds =
        min(pow(outlet.plate / outlet.thermal, 6), square(outlet.plate / outlet.developed));
    return new double[] {plateEnds, cube(outlet.thermal / outlet.developed)};
  }

  @Override
  public double given(String symbol, Groups groups) {
    return DevelopedSection.given(symbol, groups);
  }

  /**
   * Its entry terms take the mean shear of both walls, and no curvature; a thin core has more of
   * both.
   */
  @Override
  public void caveats(Groups groups, Consumer<Warning> sink) {
    super.caveats(groups, sink);
    if (groups.surface() == Surface.ANNULUS_INNER
        && groups.get(Ratio.DIAMETER_RATIO) < THIN_CORE
        && graetz(groups) > MOSTLY_ENTRY) {
      double ratio = groups.get(Ratio.DIAMETER_RATIO);
      sink.accept(
          FormulaWarnings.limit(
                  description(),
                  words ->
                      "reads low in the entry of an annulus that is heated at a thin core (D_i/D_o = "
                          + Words.number(ratio, 4)
                          + ", below 0.4), and may overstate the wall's excess temperature by 20 to 60 %; use "
                          + words.setting("method", "resolve"))
              .about("diameter ratio", ratio, THIN_CORE, OPEN));
    }
  }

  /** The local values at the outlet: developed, Lévêque's, and a plate's. */
  private record Asymptotes(double developed, double thermal, double plate, double m) {
    static Asymptotes of(Groups groups) {
      double gz = graetz(groups);
      double pr = groups.prandtl();
      boolean flux = groups.boundary() == Boundary.FLUX;
      double p =
          (flux ? 0.886 : 0.564)
              / pow(1 + pow((flux ? 1.909 : 1.664) * sqrt(cbrt(pr)), 4.5), 2.0 / 9);
      return new Asymptotes(
          DevelopedSection.nusselt(groups),
          (flux ? 0.501 : 0.409) * cbrt(gz * DevelopedSection.friction(groups) / 4),
          groups.entry() == Entry.COMBINED ? p * sqrt(gz) : 0,
          2.27 + 1.65 * cbrt(pr));
    }

    double blend(double thermalFactor, double plateFactor) {
      return norm(norm(developed, thermalFactor * thermal, 5), plateFactor * plate, m);
    }

    /** Returns (a^n + b^n)^(1/n), without overflow at an oil's large m. */
    private static double norm(double a, double b, double n) {
      double larger = max(a, b);
      return larger * pow(1 + pow(min(a, b) / larger, n), 1 / n);
    }
  }
}
