package org.convect.correlations.internal.insert;

import static java.lang.Math.PI;
import static java.lang.Math.pow;

import java.util.Optional;
import java.util.function.Consumer;
import org.convect.base.Warning;
import org.convect.correlations.Boundary;
import org.convect.correlations.Entry;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Regime;
import org.convect.correlations.internal.conduit.Transition;
import org.convect.correlations.internal.formula.Blend;
import org.convect.correlations.internal.formula.FormulaWarnings;
import org.convect.correlations.internal.formula.HeatFormula;
import org.convect.correlations.internal.formula.LocalFromMean;

/**
 * A pipe with a twisted tape, on the empty pipe's diameter and velocity.
 *
 * <p>The swirl parameter was checked against its definition, Sw = Re_sw/√y with Re_sw on the
 * velocity along the helix in the blocked section, which is B S times the empty pipe's.
 */
public final class ManglikBergles extends HeatFormula {
  public ManglikBergles() {
    super(
        TapeShape.describe("manglik-bergles")
            .formula(
                """
            Nu = Nu_t for Re ≥ 1e4
            Nu = Nu_l for Sw < 1400
            Nu = Nu_l + (Nu_t - Nu_l) (Re - Re_l)/(1e4 - Re_l) otherwise
            Nu_l = 4.612 [(1 + 0.0951 G^0.894)^2.5 + 6.413e-9 (min(Sw, 1400) Pr^0.391)^3.835]^0.2 (μ/μ_s)^0.14
            Nu_t = 0.023 max(Re, 1e4)^0.8 Pr^0.4 (1 + 0.769/y) B^0.8 K^0.2
            G = 0 for developed
            G = (π/4) min(Re, Re_l) Pr (D/L) otherwise
            """
                    + TapeShape.SYMBOLS)
            .range(Range.peclet(Transition.LEAST_PECLET, OPEN))
            .range(Range.prandtl(0.6, OPEN))
            .usesWallProperties());
  }

  @Override
  protected Optional<String> refusal(Groups groups) {
    return isDeveloping(groups) && !groups.has(Ratio.LENGTH_RATIO)
        ? Optional.of("needs the length ratio, or a developed entry")
        : Optional.empty();
  }

  private static boolean isDeveloping(Groups groups) {
    return groups.entry() != Entry.DEVELOPED && groups.reynolds() < TapeShape.TURBULENT;
  }

  @Override
  public double nusselt(Groups groups) {
    TapeShape tape = TapeShape.of(groups);
    double re = groups.reynolds();
    double end = tape.laminarEnd();
    return switch (tape.regime(re)) {
      case LAMINAR -> laminar(tape, groups, re);
      case TURBULENT -> turbulent(tape, groups, re);
      default ->
          Blend.mix(
              laminar(tape, groups, end),
              turbulent(tape, groups, TapeShape.TURBULENT),
              (re - end) / (TapeShape.TURBULENT - end));
    };
  }

  private static double laminar(TapeShape tape, Groups groups, double re) {
    double pr = groups.prandtl();
    double gz = isDeveloping(groups) ? PI / 4 * re * pr / groups.get(Ratio.LENGTH_RATIO) : 0;
    double entry = pow(1 + 0.0951 * pow(gz, 0.894), 2.5);
    double swirl = 6.413e-9 * pow(tape.swirl(re) * pow(pr, 0.391), 3.835);
    return 4.612 * pow(entry + swirl, 0.2) * pow(groups.viscosityRatio(), 0.14);
  }

  private static double turbulent(TapeShape tape, Groups groups, double re) {
    return 0.023
        * pow(re * tape.blockage(), 0.8)
        * pow(groups.prandtl(), 0.4)
        * (1 + 0.769 / tape.twist())
        * pow(tape.partition(), 0.2);
  }

  @Override
  public double local(Groups groups, double fraction) {
    return isDeveloping(groups)
        ? LocalFromMean.alongConduit(this, groups, fraction)
        : nusselt(groups);
  }

  @Override
  public double localAtPeak(Groups groups, double mean) {
    return local(groups, 1);
  }

  @Override
  public int band(Groups groups) {
    return TapeShape.of(groups).band(groups.reynolds());
  }

  @Override
  public void caveats(Groups groups, Consumer<Warning> sink) {
    TapeShape tape = TapeShape.of(groups);
    Regime regime = tape.regime(groups.reynolds());
    if (regime == Regime.TRANSITIONAL) {
      sink.accept(
          FormulaWarnings.transitional(groups.reynolds(), tape.laminarEnd(), TapeShape.TURBULENT));
    } else if (regime == Regime.LAMINAR && groups.boundary() == Boundary.FLUX) {
      sink.accept(FormulaWarnings.otherBoundary(description(), Boundary.TEMPERATURE));
    }
  }
}
