package org.convect.solvers;

import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.codes;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.solve;
import static org.convect.solvers.Fixtures.value;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.convect.base.ConvectException;
import org.convect.base.WarningCode;
import org.convect.correlations.Entry;
import org.convect.correlations.Groups;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Family;
import org.convect.correlations.internal.Models;
import org.convect.correlations.laws.Tries;
import org.convect.properties.Isobar;

/** Physical laws, over every surface, wall condition and registered correlation. */
@AddLifecycleHook(Tries.class)
class SolverLawsTest {
  private static final Models MODELS = new Models(CONVECT.correlations());

  @Provide
  Arbitrary<Draw> draws() {
    return Draw.any();
  }

  private static Solution any(Draw draw) {
    return Draw.solved(() -> draw.withAnyCorrelation(draw.problem()));
  }

  @Property(tries = 2000, maxDiscardRatio = 2)
  void energyCloses(@ForAll("draws") Draw draw) {
    Solution solution = any(draw);
    Flow flow = solution.problem().flow();
    double h = solution.h() * solution.get(Result.SURFACE_EFFICIENCY).orElse(1);
    double conductance = h * value(solution, Result.AREA);
    if (solution.outletTemperature().isEmpty()) {
      assertDifference(
          solution.heatRate() / conductance, solution.surfaceTemperature() - flow.temperature());
      return;
    }
    double outlet = solution.outletTemperature().orElseThrow();
    double bulk = (flow.temperature() + outlet) / 2;
    Isobar isobar = flow.fluid().isobar(flow.pressure(), flow.temperature());
    Assume.that(bulk >= isobar.lower().temperature() && bulk <= isobar.upper().temperature());
    double capacity = value(solution, Result.MASS_FLOW) * isobar.at(bulk).specificHeat();
    assertDifference(solution.heatRate() / capacity, outlet - flow.temperature());
    double far = Fixtures.farTemperature(solution.problem().wall());
    if (!Double.isNaN(far)) {
      double ntu =
          solution.get(Result.OVERALL_COEFFICIENT).orElse(h)
              * value(solution, Result.AREA)
              / capacity;
      assertDifference((flow.temperature() - far) * Math.expm1(-ntu), outlet - flow.temperature());
    } else {
      assertDifference(solution.heatRate() / conductance, solution.surfaceTemperature() - bulk);
    }
  }

  /** One part in a million, and the rounding of a difference of absolute temperatures. */
  private static void assertDifference(double expected, double actual) {
    assertThat(actual).isCloseTo(expected, within(1e-6 * Math.abs(expected) + 1e-12));
  }

  @Property(tries = 2000, maxDiscardRatio = 2)
  void heatFlowsFromHotToColdAndTheOutletLiesBetweenInletAndWall(@ForAll("draws") Draw draw) {
    Solution solution = any(draw);
    double sign = Math.signum(draw.difference());
    double inlet = solution.problem().flow().temperature();
    double peak = sign * (solution.peakSurfaceTemperature() - inlet);
    assertThat(sign * solution.heatRate()).isPositive();
    assertThat(sign * (solution.surfaceTemperature() - inlet)).isBetween(0.0, peak + 1e-9);
    solution
        .outletTemperature()
        .ifPresent(outlet -> assertThat(sign * (outlet - inlet)).isBetween(0.0, peak + 1e-9));
    if (!Double.isNaN(Fixtures.farTemperature(solution.problem().wall()))
        && !codes(solution).contains(WarningCode.OUT_OF_RANGE)) {
      assertThat(peak).isLessThanOrEqualTo(Math.abs(draw.difference()) + 1e-9);
    }
  }

  @Provide
  Arbitrary<Draw> bodies() {
    return Draw.any()
        .filter(draw -> draw.surface() != Surface.PLATE && draw.geometry(1) instanceof Immersed);
  }

  /** A plate and a channel have a correlation for each wall, so only other bodies can. */
  @Property(tries = 1000, maxDiscardRatio = 2)
  void fluxAndTemperatureRoundTrip(@ForAll("bodies") Draw draw) {
    Solution first = any(draw);
    Assume.that(!codes(first).contains(WarningCode.REGIME_EDGE));
    Problem held =
        Problem.of(
            first.problem().geometry(),
            first.problem().flow(),
            Wall.surfaceTemperature(first.surfaceTemperature()));
    assertNear(
        CONVECT.solve(draw.withAnyCorrelation(draw.correlated(held))).heatRate(),
        first.heatRate(),
        1e-6);
  }

  @Property(tries = 1000, maxDiscardRatio = 2)
  void heatingMirrorsCoolingWithConstantProperties(@ForAll("draws") Draw draw) {
    DoubleFunction<Solution> driven =
        difference ->
            Draw.solved(
                () ->
                    draw.withAnyCorrelation(
                        draw.problem(draw.geometry(1), draw.constant(1), difference)));
    Solution heated = driven.apply(draw.difference());
    // Its exponent of Pr is 0.4 for heating and 0.3 for cooling.
    Assume.that(!heated.correlation().id().equals("dittus-boelter"));
    Solution cooled = driven.apply(-draw.difference());
    assertNear(cooled.heatRate(), -heated.heatRate(), 1e-9);
    assertDifference(
        heated.peakSurfaceTemperature() - 1000, 1000 - cooled.peakSurfaceTemperature());
  }

  @Property(tries = 1000, maxDiscardRatio = 2)
  void equalReynoldsAndPrandtlGiveEqualNusseltAtAnyScale(@ForAll("draws") Draw draw) {
    DoubleFunction<Solution> scaled =
        scale ->
            Draw.solved(
                () ->
                    draw.withAnyCorrelation(
                        draw.problem(draw.geometry(scale), draw.constant(sqrt(scale)), 1)));
    assertNear(
        scaled.apply(Draw.logUniform(draw.random(9), 1e-4, 1e4)).nusselt(),
        scaled.apply(1).nusselt(),
        1e-8);
  }

  @Property(tries = 2000)
  void moreFlowNeverTransfersLessHeatInAPipe(@ForAll long seed) {
    Draw draw = new Draw(Surface.PIPE, seed);
    Geometry pipe = draw.geometry(1);
    double reynolds =
        draw.random(8).nextBoolean() ? draw.reynolds() : draw.random(9).nextDouble(2000, 4000);
    DoubleUnaryOperator heatRate =
        re ->
            solve(pipe, Draw.moving(draw.constant(1), pipe, re), Wall.surfaceTemperature(1050))
                .heatRate();
    assertThat(heatRate.applyAsDouble(reynolds * Draw.logUniform(draw.random(10), 1.001, 2)))
        .isGreaterThanOrEqualTo(heatRate.applyAsDouble(reynolds));
  }

  @Property(tries = 500, maxDiscardRatio = 2)
  void theBackendsAgreeAwayFromStepsAndTheBridge(@ForAll("draws") Draw draw) {
    Solution builtin =
        Draw.solved(() -> draw.problem(draw.geometry(1), draw.from("builtin"), draw.difference()));
    Problem problem = builtin.problem();
    Flow same = draw.from("coolprop").velocity(velocity(draw, problem));
    Solution coolProp =
        Draw.solved(() -> draw.correlated(Problem.of(problem.geometry(), same, problem.wall())));
    Assume.that(bands(builtin).equals(bands(coolProp)));
    Assume.that(
        !codes(builtin).contains(WarningCode.TRANSITIONAL)
            && !codes(builtin).contains(WarningCode.REGIME_EDGE));
    for (Result result :
        List.of(
            Result.REYNOLDS, Result.H, Result.HEAT_RATE, Result.PRESSURE_DROP, Result.DRAG_FORCE)) {
      builtin.get(result).ifPresent(expected -> assertResult(coolProp, result, expected, 0.005));
    }
  }

  /** Returns on which side of each step the heat transfer and the friction formula lie. */
  private static List<Integer> bands(Solution solution) {
    Groups groups = solution.answer().film().groups();
    return List.of(
        solution.answer().film().evaluation().band(),
        MODELS
            .resistance(groups, Family.UNSTATED)
            .map(friction -> friction.evaluate(groups).band())
            .orElse(0));
  }

  private static double velocity(Draw draw, Problem problem) {
    return Draw.moving(draw.from("builtin"), problem.geometry(), draw.reynolds())
        .velocity()
        .orElseThrow();
  }

  @Property(tries = 20)
  void threadsGiveTheSerialResult(@ForAll("draws") Draw first) {
    List<Draw> draws =
        IntStream.range(0, 50)
            .mapToObj(i -> new Draw(first.surface(), first.seed() + 100L * i))
            .toList();
    Convect cold = Convect.create();
    List<String> parallel = draws.parallelStream().map(draw -> outcome(cold, draw)).toList();
    assertThat(parallel).isEqualTo(draws.stream().map(draw -> outcome(CONVECT, draw)).toList());
  }

  private static String outcome(Convect convect, Draw draw) {
    try {
      return convect.solve(draw.problem()).toString();
    } catch (ConvectException refused) {
      return refused.getMessage();
    }
  }

  @Property(tries = 500, maxDiscardRatio = 2)
  void anExplanationHoldsThePlainSolution(@ForAll("draws") Draw draw) {
    Solution plain = any(draw);
    Explanation explanation = CONVECT.explain(plain.problem());
    assertThat(explanation.solution().toString()).isEqualTo(plain.toString());
    assertThat(explanation.toString()).doesNotContain("NaN", "Infinity", "null", "#");
  }

  /** Banks and Hilpert's cylinder have steps; the other formulas must never claim one. */
  @Property(tries = 500, maxDiscardRatio = 2)
  void theWorkingClaimsAStepOnlyWhereOneIsWarnedOf(@ForAll("draws") Draw draw) {
    Explanation explanation = CONVECT.explain(any(draw).problem());
    assertThat(explanation.toString().contains("steps here"))
        .isEqualTo(codes(explanation.solution()).contains(WarningCode.REGIME_EDGE));
  }

  /** A developed annulus is left out: its heating began upstream of the inlet. */
  @Property(tries = 300, maxDiscardRatio = 2)
  void noWallIsColderThanTheInletWhileEveryWallHeats(
      @ForAll long seed, @ForAll boolean inside, @ForAll boolean combined) {
    Draw draw = new Draw(inside ? Surface.ANNULUS_INNER : Surface.ANNULUS_OUTER, seed);
    Annulus annulus = ((Annulus) draw.geometry(1)).entry(combined ? Entry.COMBINED : Entry.THERMAL);
    Flow flow = Draw.moving(draw.real(), annulus, Draw.logUniform(draw.random(8), 20, 5000));
    double other = Draw.logUniform(draw.random(9), 0.1, 100);
    Problem problem =
        Problem.of(
            annulus,
            flow,
            Wall.heatFlux(other * Draw.logUniform(draw.random(10), 1e-3, 10))
                .otherWallHeatFlux(other));
    Solution solution = Draw.solved(() -> seed % 10 == 0 ? problem.march() : problem);
    double floor = flow.temperature() - 1e-9;
    assertThat(solution.surfaceTemperature()).isGreaterThan(floor);
    assertThat(value(solution, Result.OTHER_WALL_TEMPERATURE)).isGreaterThan(floor);
    assertThat(
            Arrays.stream(
                    solution.profile().orElseThrow().values(Profile.Column.SURFACE_TEMPERATURE))
                .min()
                .orElseThrow())
        .isGreaterThan(floor);
  }

  @Provide
  Arbitrary<Draw> conduits() {
    return Draw.any().filter(draw -> draw.geometry(1) instanceof Conduit);
  }

  @Property(tries = 60, maxDiscardRatio = 2)
  void aMarchTakesUpTheHeatThatTheEnthalpyShows(@ForAll("conduits") Draw draw) {
    Solution solution = Draw.solved(() -> draw.problem().march());
    Flow flow = solution.problem().flow();
    Isobar isobar = flow.fluid().isobar(flow.pressure(), flow.temperature());
    double outlet = solution.outletTemperature().orElseThrow();
    Assume.that(outlet >= isobar.lower().temperature() && outlet <= isobar.upper().temperature());
    double gain =
        isobar.enthalpy(outlet).orElseThrow() - isobar.enthalpy(flow.temperature()).orElseThrow();
    assertThat(gain)
        .isCloseTo(
            solution.heatRate() / value(solution, Result.MASS_FLOW),
            within(1e-5 * Math.abs(gain) + 1e-8));
  }
}
