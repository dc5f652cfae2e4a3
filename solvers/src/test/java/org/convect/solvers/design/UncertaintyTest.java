package org.convect.solvers.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.convect.solvers.design.Rigs.AIR;
import static org.convect.solvers.design.Rigs.CONVECT;
import static org.convect.solvers.design.Rigs.PLAIN;
import static org.convect.solvers.design.Rigs.WATER;
import static org.convect.solvers.design.Rigs.bank;
import static org.convect.solvers.design.Rigs.rod;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.convect.base.WarningCode;
import org.convect.solvers.Arrangement;
import org.convect.solvers.Pipe;
import org.convect.solvers.Problem;
import org.convect.solvers.Result;
import org.convect.solvers.TubeBank;
import org.convect.solvers.Wall;
import org.junit.jupiter.api.Test;

/** Expected values are derivatives of power laws, and the normal distribution's tables. */
class UncertaintyTest {
  private static final Wall WARM = Wall.surfaceTemperature(350);

  /** q ∝ (V D)^0.6 (Ts − 300 K). */
  private static final Uncertainty ROD =
      Uncertainty.of(CONVECT, x -> rod(x[0], x[1], Wall.surfaceTemperature(x[2])))
          .input("velocity", 10, 0.5)
          .input("diameter", 0.02, 0.0004)
          .input("wall", 350, 2);

  private static Uncertainty radiating(double emissivity) {
    return Uncertainty.of(CONVECT, x -> rod(1, 1, WARM.radiation(x[0])))
        .input("emissivity", emissivity, 0.05);
  }

  @Test
  void firstOrderIsTheAnalyticOne() {
    Propagation spreads = ROD.firstOrder();
    Spread heat = spreads.of(Result.HEAT_RATE).orElseThrow();
    double variance = 0.03 * 0.03 + 0.012 * 0.012 + 0.04 * 0.04;
    assertThat(heat.deviation() / heat.nominal()).isCloseTo(Math.sqrt(variance), within(1e-7));
    assertThat(heat.shares().get("velocity")).isCloseTo(0.03 * 0.03 / variance, within(1e-5));
    assertThat(heat.shares().get("wall")).isCloseTo(0.04 * 0.04 / variance, within(1e-5));
    assertThat(heat.percentile(50)).isEmpty();
    assertThat(spreads.of(Result.PRANDTL).orElseThrow().deviation()).isZero();
    assertThat(spreads.of(Result.PRESSURE_DROP)).isEmpty();
    assertThat(spreads.warnings()).isEmpty();
  }

  @Test
  void followsAResponseOfOnesOwn() {
    Response square = Response.of("Re²", "", s -> s.reynolds() * s.reynolds());
    Spread spread = ROD.following(square).firstOrder().of(square).orElseThrow();
    assertThat(spread.deviation() / spread.nominal())
        .isCloseTo(2 * Math.hypot(0.05, 0.02), within(1e-7));
  }

  @Test
  void monteCarloAgreesWithFirstOrderOnSmallErrors() {
    Uncertainty pipe =
        Uncertainty.of(
                CONVECT,
                x -> Problem.of(Pipe.of(x[0], 4), WATER.temperature(x[1]).massFlow(x[2]), WARM))
            .input("diameter", 0.02, 0.0001)
            .input("inlet", 295, 0.3)
            .input("flow", 0.3, 0.003);
    Propagation linear = pipe.firstOrder();
    Propagation sampled = pipe.monteCarlo(20_000, 1);
    for (Result result : List.of(Result.H, Result.OUTLET_TEMPERATURE, Result.PRESSURE_DROP)) {
      Spread expected = linear.of(result).orElseThrow();
      Spread spread = sampled.of(result).orElseThrow();
      double sigma = expected.deviation();
      // Four standard errors of a deviation from 20,000 samples.
      assertThat(spread.deviation()).isCloseTo(sigma, withinPercentage(2));
      assertThat(spread.mean()).isCloseTo(expected.nominal(), within(0.05 * sigma));
      assertThat(spread.percentile(97.5).orElseThrow() - spread.percentile(2.5).orElseThrow())
          .isCloseTo(2 * 1.96 * sigma, withinPercentage(3));
    }
    assertThat(sampled.failedSamples()).isZero();
  }

  private static String figures(int threads, long seed) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      Spread h = pool.submit(() -> ROD.monteCarlo(2000, seed)).join().of(Result.H).orElseThrow();
      return h + " " + h.mean() + " " + h.percentile(16);
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void aSeedGivesTheSameFiguresOnAnyNumberOfThreads() {
    assertThat(figures(1, 7)).isEqualTo(figures(5, 7)).isNotEqualTo(figures(1, 8));
  }

  @Test
  void differencesOneSidedAtAnEdgeAndSaysSo() {
    Propagation spreads = radiating(1).firstOrder();
    Spread radiated = spreads.of(Result.RADIATION_HEAT_RATE).orElseThrow();
    assertThat(radiated.deviation()).isCloseTo(0.05 * radiated.nominal(), withinPercentage(1e-6));
    assertThat(Rigs.message(spreads.warnings(), WarningCode.NONLINEAR))
        .contains("emissivity one standard deviation higher", "no solution");
  }

  @Test
  void countsTheSamplesThatFail() {
    Propagation spreads = radiating(0.95).monteCarlo(4000, 1);
    // 15.87 % lie beyond one standard deviation.
    assertThat(spreads.failedSamples()).isCloseTo(635, within(90));
    assertThat(Rigs.message(spreads.warnings(), WarningCode.FAILED_SAMPLES))
        .contains(spreads.failedSamples() + " of 4000", "emissivity is 1.");
  }

  @Test
  void aStepWithinOneDeviationWarnsAndDoesNotSpoilTheSlope() {
    // Re = 2000 V. At Re 100 the formula steps down by a tenth, to Nu = 0.51 Re^0.5.
    TubeBank tubes = TubeBank.of(Arrangement.STAGGERED, 0.01, 0.02, 0.02, 20, 10);
    Uncertainty bank =
        Uncertainty.of(
            CONVECT,
            x -> Problem.of(tubes, PLAIN.velocity(x[0]), WARM).correlation("zukauskas-bank"));
    for (double velocity : new double[] {0.05001, 0.0515}) {
      Propagation spreads = bank.input("velocity", velocity, 0.002).firstOrder();
      Spread h = spreads.of(Result.H).orElseThrow();
      assertThat(h.deviation() / h.nominal())
          .isCloseTo(0.5 * 0.002 / velocity, withinPercentage(0.1));
      assertThat(Rigs.message(spreads.warnings(), WarningCode.NONLINEAR)).contains("step");
    }
    assertThat(Rigs.codes(bank.input("velocity", 0.06, 0.002).firstOrder().warnings()))
        .doesNotContain(WarningCode.NONLINEAR);
  }

  @Test
  void warnsOfARegimeThatOnlyTheInputsTogetherReach() {
    // Re = 2200 ± 88 from each input, and ± 124 from both.
    Propagation spreads =
        Uncertainty.of(CONVECT, x -> Problem.of(Pipe.of(x[0], 2), PLAIN.velocity(x[1]), WARM))
            .input("diameter", 0.02, 0.0008)
            .input("velocity", 1.1, 0.044)
            .firstOrder();
    assertThat(Rigs.message(spreads.warnings(), WarningCode.NONLINEAR))
        .contains("Re one standard deviation higher", "transitional");
  }

  @Test
  void bothMethodsWarnOfBoilingWithinReach() {
    Uncertainty wall =
        Uncertainty.of(
                CONVECT,
                x -> Problem.of(Pipe.of(0.02, 1), WATER.velocity(2), Wall.surfaceTemperature(x[0])))
            .input("wall", 372, 2);
    assertThat(Rigs.codes(wall.firstOrder().warnings())).contains(WarningCode.BOILING);
    assertThat(Rigs.codes(wall.monteCarlo(200, 1).warnings())).contains(WarningCode.BOILING);
  }

  @Test
  void propagatesToAnUnknownFromInputsAndTarget() {
    // L = ṁ cp (To − Ti)/(q″ π D).
    Uncertainty length =
        Uncertainty.ofInverse(
                x ->
                    Inverse.of(
                            CONVECT,
                            Unknown.positive("length", "m"),
                            l ->
                                Problem.of(
                                    Pipe.of(0.05, l), PLAIN.massFlow(x[0]), Wall.heatFlux(200)))
                        .target(Result.OUTLET_TEMPERATURE, x[1]))
            .input("flow", 0.01, 0.0003)
            .input("target", 340, 1.6);
    Propagation linear = length.firstOrder();
    Spread found = linear.ofUnknown().orElseThrow();
    assertThat(found.deviation() / found.nominal()).isCloseTo(0.05, within(1e-6));
    assertThat(linear.of(Result.OUTLET_TEMPERATURE).orElseThrow().shares().get("flow")).isZero();
    assertThat(length.monteCarlo(5000, 1).ofUnknown().orElseThrow().deviation())
        .isCloseTo(found.deviation(), withinPercentage(4));
  }

  @Test
  void holdsACountAndSaysWhenItWouldChange() {
    double outlet = CONVECT.solve(bank(7, AIR.velocity(5), WARM)).outletTemperature().orElseThrow();
    Propagation spreads =
        Uncertainty.ofInverse(
                x ->
                    Inverse.of(
                            CONVECT,
                            Unknown.count("rows"),
                            n -> bank((int) n, AIR.velocity(x[0]), WARM))
                        .target(Result.OUTLET_TEMPERATURE, outlet - 0.01))
            .input("velocity", 5, 0.2)
            .firstOrder();
    assertThat(spreads.ofUnknown()).isEmpty();
    assertThat(spreads.of(Result.OUTLET_TEMPERATURE).orElseThrow().deviation()).isPositive();
    assertThat(Rigs.message(spreads.warnings(), WarningCode.NONLINEAR)).contains("rows = 8");
  }

  @Test
  void refusesImpossibleSettings() {
    assertThatThrownBy(() -> ROD.input("wall", 1, 1)).hasMessageContaining("declared twice");
    assertThatThrownBy(() -> ROD.input("x", 1, -1)).hasMessageContaining("x deviation is -1");
    assertThatThrownBy(() -> ROD.monteCarlo(1, 1)).hasMessageContaining("samples is 1");
  }
}
