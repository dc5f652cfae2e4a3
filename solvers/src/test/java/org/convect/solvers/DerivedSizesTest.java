package org.convect.solvers;

import static java.lang.Math.PI;
import static java.lang.Math.cbrt;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.LIQUID;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.fixedNusselt;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.solve;
import static org.convect.solvers.Fixtures.value;
import static org.convect.solvers.Fixtures.warning;

import java.util.List;
import java.util.function.UnaryOperator;
import org.convect.base.WarningCode;
import org.convect.correlations.Ratio;
import org.convect.properties.ConstantFluid;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Phase;
import org.convect.solvers.internal.state.SinglePhaseFluid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the engine derives from a geometry, against elementary geometry and the check values. */
class DerivedSizesTest {
  private static final Fluid AIR =
      ConstantFluid.of(FluidProperties.of(1, 1.5e-5, 0.025, 1200)).expansion(1.0 / 300);
  private static final Wall WARM = Wall.surfaceTemperature(330);

  /** A separate program gives A/A0 23.699 and σ 0.48449; the bare tube is 1.9 of each 2.3 mm. */
  @Test
  void aFinnedBank() {
    TubeBank bank =
        TubeBank.of(Arrangement.STAGGERED, 0.0254, 0.06, 0.052, 4, 10)
            .length(2)
            .fins(TubeFins.annular(0.0159, 0.0004, 0.0023, 205));
    assertNear(bank.spec().reynoldsArea(), 0.48449 * 1.2, 2e-5);
    assertNear(bank.spec().fins().bareShare(), 1.9 / 2.3 / 23.699, 3e-5);
    assertNear(bank.spec().groups().get(Ratio.ROOT_MILLIMETRES), 25.4, 1e-12);
  }

  /**
   * Each of two passes has 20 tubes of 20 mm bore, so Re is 4 ṁ/(20 π D μ). A bank may have 200
   * rows.
   */
  @Test
  void theTubesOfAPassShareTheSecondStream() {
    TubeStream stream = TubeStream.of(at300(LIQUID).temperature(350).massFlow(1));
    Flow air = at300(AIR).velocity(2);
    TubeBank bank = TubeBank.of(Arrangement.STAGGERED, 0.0254, 0.06, 0.052, 4, 10);
    assertResult(
        solve(bank, air, Wall.tubeStream(stream.passes(2)).shell(0.0027, 16)),
        Result.TUBE_REYNOLDS,
        4 / (20 * PI * 0.02 * 1e-3));
    assertResult(
        solve(
            TubeBank.of(Arrangement.ALIGNED, 0.02, 0.04, 0.04, 200, 1),
            air,
            Wall.tubeStream(stream)),
        Result.TUBE_REYNOLDS,
        4 / (200 * PI * 0.02 * 1e-3));
  }

  @Test
  void aChannelOfOnesOwnLiesInAWindAsTheCylinderOfEqualGirth() {
    Flow wind = at300(GAS).velocity(5);
    Solution channel =
        solve(
            CustomChannel.of(1e-3, 0.6, 0.005, 2, OwnShapeTest.CHEVRON).ratio("β", 45),
            at300(LIQUID).temperature(350).velocity(1),
            Wall.crossFlow(wind));
    assertResult(
        channel, Result.OUTER_COEFFICIENT, solve(Cylinder.of(0.3 / PI, 1), wind, WARM).h());
  }

  @Test
  void aHeatSinksGrooveMayBeWiderThanItIsDeep() {
    HeatSink sink = HeatSink.of(0.1, 0.042, 2, 0.01, 0.001, 200);
    assertNear(sink.spec().groups().get(Ratio.ASPECT_RATIO), 0.25, 1e-12);
  }

  @Test
  void onlyFinsChangeAPipesSection() {
    Pipe taped = Pipe.of(2, 5).insert(Insert.twistedTape(8, 0.1));
    assertThat(List.of(taped.area(), taped.lengthScale(), taped.spec().reynoldsArea()))
        .containsExactly(10 * PI, 2.0, PI);
  }

  /** A cold face that looks down is a warm one that looks up. */
  @ParameterizedTest
  @CsvSource({
    "FACING_UP, 330, raithby-hollands",
    "FACING_DOWN, 270, raithby-hollands",
    "FACING_UP, 270, vdi-stable",
    "FACING_DOWN, 330, vdi-stable"
  })
  void aLevelPlateIsUnstableWhereItsFluidCanLeave(Orientation face, double wall, String id) {
    Problem problem =
        Problem.of(
            Plate.of(0.5).orientation(face), at300(AIR).velocity(0), Wall.surfaceTemperature(wall));
    assertThat(CONVECT.solve(problem).correlation().id()).isEqualTo(id);
    assertThat(CONVECT.correlationsFor(problem))
        .extracting(each -> each.description().id())
        .containsExactlyInAnyOrder(id, "mcadams");
  }

  @Test
  void aLevelPlateInAFlowNeedsNoDirectionAndHasBothKindsOfFormula() {
    Problem problem =
        Problem.of(Plate.of(0.5).orientation(Orientation.FACING_UP), at300(AIR).velocity(1), WARM);
    assertThat(CONVECT.correlationsFor(problem))
        .extracting(each -> each.description().id())
        .contains("plate-laminar", "raithby-hollands");
    Problem impossible = Problem.of(problem.geometry(), problem.flow(), Wall.heatFlux(-1e9));
    assertThat(CONVECT.correlationsFor(impossible)).isEqualTo(CONVECT.correlationsFor(problem));
  }

  /** For an ideal gas B is ΔT/T_film, however small the difference. */
  @ParameterizedTest
  @ValueSource(doubles = {0x1p-40, -0x1p-40, 0.5, -60})
  void buoyancyKeepsItsFigures(double difference) {
    Flow gas = at300(ModelFluid.of(Phase.GAS, t -> FluidProperties.of(360 / t, 2e-5, 0.025, 1000)));
    assertNear(
        new SinglePhaseFluid(gas.spec()).buoyancy(300, 300 + difference),
        difference / (300 + difference / 2),
        2e-6);
  }

  @Test
  void aCooledPipeUnderGravityMirrorsAHeatedOne() {
    Pipe pipe = Pipe.of(0.05, 1);
    Flow flow = at300(AIR).velocity(0.3);
    for (UnaryOperator<Problem> method :
        List.<UnaryOperator<Problem>>of(Problem::mean, Problem::march)) {
      Solution heated =
          CONVECT.solve(method.apply(Problem.of(pipe, flow.direction(FlowDirection.UP), WARM)));
      Solution cooled =
          CONVECT.solve(
              method.apply(
                  Problem.of(
                      pipe, flow.direction(FlowDirection.DOWN), Wall.surfaceTemperature(270))));
      assertResult(cooled, Result.H, heated.h(), 1e-7);
      assertThat(heated.h()).isGreaterThan(1.1 * solve(pipe, flow, WARM).h());
    }
  }

  @Test
  void stantonAndColburnFollowFromNu() {
    Solution rod =
        solve(Cylinder.of(0.05, 1), at300(LIQUID).velocity(0.025), WARM, fixedNusselt(40));
    assertResult(rod, Result.PRANDTL, 8);
    assertResult(rod, Result.STANTON, 0.005);
    assertResult(rod, Result.COLBURN_J, 0.02);
  }

  @Test
  void aStepInStillFluidIsNamedByItsRayleighNumber() {
    // Nu is 0.54 Ra^(1/4) = 30.4 below Ra 1e7, and 0.15 Ra^(1/3) = 32.3 above it.
    double excess = 1e7 * 1.5e-5 * 1.5e-5 * 300 / (9.80665 * 0.72 * pow(0.25, 3));
    Problem plate =
        Problem.of(
                Plate.of(1).orientation(Orientation.FACING_UP),
                at300(AIR).velocity(0),
                Wall.heatFlux(3.13 * excess))
            .correlation("mcadams");
    Solution onStep = CONVECT.solve(plate);
    assertResult(onStep, Result.NUSSELT, 31.3, 1e-6);
    assertThat(warning(onStep, WarningCode.REGIME_EDGE).message())
        .contains("a step at Ra 1e7, Pr 0.72,");
  }

  /** By id, a formula with no term for conduction leaves h0 to the natural part, here 0. */
  @Test
  void aPowerLawMixesFromNothing() {
    Flow up = at300(AIR).velocity(0.2).direction(FlowDirection.UP);
    Solution rod = CONVECT.solve(Problem.of(Cylinder.of(0.05, 1), up, WARM).correlation("hilpert"));
    assertResult(
        rod,
        Result.H,
        cbrt(pow(value(rod, Result.FORCED_H), 3) + pow(value(rod, Result.NATURAL_H), 3)));
    Solution sinking =
        CONVECT.solve(
            Problem.of(
                    Cylinder.of(0.05, 1),
                    up.direction(FlowDirection.DOWN),
                    Wall.surfaceTemperature(270))
                .correlation("hilpert"));
    assertResult(sinking, Result.H, rod.h());
  }

  /** With no difference, a level plate counts as heated. */
  @ParameterizedTest
  @CsvSource({"FACING_UP, raithby-hollands", "FACING_DOWN, vdi-stable"})
  void aLevelPlateAtTheFluidsTemperature(Orientation face, String id) {
    Solution plate =
        solve(Plate.of(0.5).orientation(face), at300(AIR).velocity(0), Wall.heatFlux(0));
    assertThat(plate.correlation().id()).isEqualTo(id);
    assertThat(plate.peakSurfaceTemperature()).isEqualTo(300);
  }

  @Test
  void anInnerIterationIsListedAsOneTrial() {
    Pipe finned = Pipe.of(0.02, 2).insert(Insert.fins(0.003, 0.0005, 12).conductivity(16));
    Explanation working = CONVECT.explain(Problem.of(finned, flow("water", 300).velocity(2), WARM));
    long trials =
        working.toString().lines().filter(line -> line.matches(" +\\d+\\. wall .*")).count();
    assertThat(trials).isBetween(2L, 6L).isLessThan(working.solution().iterations());
    assertThat(working.toString()).doesNotContain("not shown");
  }
}
