package org.convect.solvers;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.tanh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.LIQUID;
import static org.convect.solvers.Fixtures.assertInvalid;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.codes;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.refusal;
import static org.convect.solvers.Fixtures.solve;
import static org.convect.solvers.Fixtures.value;
import static org.convect.solvers.Fixtures.warning;

import java.util.List;
import java.util.stream.IntStream;
import org.convect.base.ErrorCode;
import org.convect.base.FluidSide;
import org.convect.base.WarningCode;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Phase;
import org.junit.jupiter.api.Test;

/** A second stream in a double pipe and in a bank. */
class ExchangerTest {
  private static final Annulus DOUBLE_PIPE = Annulus.of(0.02, 0.04, 3);
  private static final TubeBank COIL =
      TubeBank.of(Arrangement.STAGGERED, 0.01, 0.0254, 0.022, 4, 16)
          .fins(TubeFins.plate(1.2e-4, 0.002, 237));
  private static final Flow COLD = flow("water", 300).velocity(1);
  private static final TubeStream HOT = TubeStream.of(flow("water", 340).massFlow(0.3));

  private static List<String> sided(Solution solution, WarningCode code) {
    return solution.warnings().stream()
        .filter(warning -> warning.code() == code)
        .map(warning -> warning.side().map(FluidSide::id).orElse("outer"))
        .toList();
  }

  /** The values are from a separate program. */
  @Test
  void aDoublePipe() {
    Solution found = solve(DOUBLE_PIPE, COLD, Wall.tubeStream(HOT.fouling(2e-4)).shell(0.002, 16));
    assertResult(found, Result.H, 5152, 2e-4);
    assertResult(found, Result.TUBE_H, 9732, 2e-4);
    assertResult(found, Result.OVERALL_COEFFICIENT, 1404.5, 1e-4);
    assertResult(found, Result.HEAT_RATE, 9282, 1e-4);
    assertThat(found.surfaceTemperature()).isCloseTo(310.75, within(0.005));
    assertThat(found.peakSurfaceTemperature()).isCloseTo(312.62, within(0.005));
  }

  @Test
  void theProfileOfADoublePipeHasBothStreamsInBalance() {
    for (FlowArrangement arrangement : FlowArrangement.values()) {
      Solution found = solve(DOUBLE_PIPE, COLD, Wall.tubeStream(HOT.arrangement(arrangement)));
      Profile profile = found.profile().orElseThrow();
      double[] outer = profile.values(Profile.Column.BULK_TEMPERATURE);
      double[] tube = profile.values(Profile.Column.TUBE_TEMPERATURE);
      double[] place = profile.values(Profile.Column.POSITION);
      int last = profile.size() - 1;
      assertNear(outer[last], value(found, Result.OUTLET_TEMPERATURE), 1e-12);
      assertNear(
          tube[last],
          arrangement == FlowArrangement.COUNTER
              ? 340
              : value(found, Result.TUBE_OUTLET_TEMPERATURE),
          1e-12);
      double perLength =
          value(found, Result.OVERALL_COEFFICIENT)
              * PI
              * 0.02
              * (outer[last] - 300)
              / found.heatRate();
      for (int i = 1; i <= last; i++) {
        double difference = (tube[i] - outer[i] + tube[i - 1] - outer[i - 1]) / 2;
        assertNear(
            (outer[i] - outer[i - 1]) / (place[i] - place[i - 1]), perLength * difference, 1e-4);
      }
    }
  }

  @Test
  void aWarningSaysWhichSideItIsAbout() {
    Solution slowTube =
        solve(DOUBLE_PIPE, COLD, Wall.tubeStream(TubeStream.of(flow("water", 302).velocity(0.11))));
    assertThat(sided(slowTube, WarningCode.TRANSITIONAL)).containsExactly("tube");
    assertThat(warning(slowTube, WarningCode.TRANSITIONAL).message()).startsWith("tube side: Re");
    Solution slowAnnulus =
        solve(
            DOUBLE_PIPE,
            COLD.velocity(0.11),
            Wall.tubeStream(TubeStream.of(flow("water", 302).velocity(1))));
    assertThat(sided(slowAnnulus, WarningCode.TRANSITIONAL)).containsExactly("outer");
  }

  @Test
  void neitherSideIsToldToMarch() {
    Solution found =
        solve(
            Annulus.of(0.02, 0.04, 100),
            flow("engine-oil", 290).velocity(0.2),
            Wall.tubeStream(TubeStream.of(flow("engine-oil", 390).velocity(0.2))));
    assertThat(sided(found, WarningCode.VARIABLE_PROPERTIES)).contains("outer", "tube");
    assertThat(found.warnings())
        .noneMatch(warning -> warning.message().matches(".*(march|resolve|flow direction).*"));
  }

  @Test
  void aPreheaterFreezesAtTheEndOfItsFirstRow() {
    TubeStream water = TubeStream.of(flow("water", 300).pressure(3e5).massFlow(0.9));
    Solution found = solve(COIL, flow("air", 250).velocity(2.5), Wall.tubeStream(water));
    assertThat(sided(found, WarningCode.FREEZING)).containsExactly("tube");
    // At the mixed outlet, which meets the coldest air, the wall is still above freezing.
    double outlet = value(found, Result.TUBE_OUTLET_TEMPERATURE);
    double share =
        value(found, Result.OVERALL_COEFFICIENT)
            * value(found, Result.AREA)
            / (value(found, Result.TUBE_H) * PI * 0.01 * 64);
    assertThat(warning(found, WarningCode.FREEZING).value().orElseThrow())
        .isLessThan(outlet - (outlet - 250) * share);
  }

  @Test
  void theTubeFluidMayFlashOrLeaveItsPhase() {
    Flow nearBoiling = flow("water", 400).pressure(2.7e5).velocity(4);
    Solution flashing =
        solve(
            Annulus.of(0.01, 0.04, 10),
            flow("air", 390).velocity(5),
            Wall.tubeStream(TubeStream.of(nearBoiling)));
    assertThat(sided(flashing, WarningCode.FLASHING)).containsExactly("tube");
    Wall trickle = Wall.tubeStream(TubeStream.of(flow("water", 300).massFlow(0.005)));
    assertThat(
            refusal(
                ErrorCode.PHASE_CHANGE, () -> solve(COIL, flow("air", 450).velocity(2), trickle)))
        .startsWith("tube side: the water would reach its boiling point");
  }

  @Test
  void humidAirWarnsOfAWetCoilAndIsRefusedOnceSaturated() {
    Flow humid = Flow.of(CONVECT.fluids().humidAir(0.5)).temperature(300).velocity(2.5);
    Wall chilled = Wall.tubeStream(TubeStream.of(flow("water", 280).massFlow(2)));
    TubeBank oneRow =
        TubeBank.of(Arrangement.STAGGERED, 0.01, 0.0254, 0.022, 1, 16)
            .fins(COIL.fins().orElseThrow());
    assertThat(sided(solve(oneRow, humid, chilled), WarningCode.CONDENSATION))
        .containsExactly("outer");
    refusal(ErrorCode.PHASE_CHANGE, () -> solve(COIL, humid.velocity(0.5), chilled));
  }

  @Test
  void aStepOfTheBanksFormulaIsClosedWithinIt() {
    TubeBank bank = TubeBank.of(Arrangement.ALIGNED, 0.02, 0.04, 0.04, 20, 5);
    Wall wall = Wall.tubeStream(TubeStream.of(flow("water", 360).pressure(3e5).velocity(1)));
    List<Solution> onStep =
        IntStream.range(0, 100)
            .mapToObj(i -> solve(bank, flow("air", 280).velocity(0.355 + 0.0004 * i), wall))
            .filter(found -> codes(found).contains(WarningCode.REGIME_EDGE))
            .toList();
    assertThat(onStep)
        .isNotEmpty()
        .allSatisfy(
            found -> {
              assertNear(found.reynolds(), 1000, 1e-6);
              // Žukauskas's two bands give 14.2 and 18.5 there.
              assertThat(found.nusselt()).isBetween(14.2, 18.6);
              assertResult(
                  found, Result.OUTLET_TEMPERATURE, 280 + 80 * value(found, Result.EFFECTIVENESS));
            });
  }

  /** This fluid's viscosity changes so fast that sweeps over the two walls do not settle. */
  @Test
  void wallsOnWhichHDependsSteeplyAreStillFound() {
    Fluid steep =
        ModelFluid.of(
            Phase.LIQUID,
            t -> FluidProperties.of(800, 1e-3 * exp(-30 * tanh((t - 320) / 10)), 0.5, 4000));
    Flow outer = Flow.of(steep).temperature(310).velocity(1);
    Solution found =
        solve(
            DOUBLE_PIPE,
            outer,
            Wall.tubeStream(
                TubeStream.of(at300(LIQUID).temperature(360).massFlow(1e6)).fouling(0.01)));
    Solution held =
        solve(DOUBLE_PIPE, outer, Wall.ambient(360, 1 / (0.01 + 1 / value(found, Result.TUBE_H))));
    assertNear(found.heatRate(), held.heatRate(), 1e-5);
  }

  @Test
  void whatMakesNoSenseIsRefused() {
    Flow air = at300(GAS).velocity(3);
    Wall wall = Wall.tubeStream(HOT);
    assertInvalid("tube passes", () -> solve(COIL, air, Wall.tubeStream(HOT.passes(3))));
    assertInvalid("tube passes", () -> solve(DOUBLE_PIPE, COLD, Wall.tubeStream(HOT.passes(2))));
    assertInvalid(
        "rows", () -> solve(TubeBank.of(Arrangement.ALIGNED, 0.02, 0.04, 0.04, 201, 1), air, wall));
    assertInvalid("wall thickness", () -> solve(DOUBLE_PIPE, COLD, wall.shell(0.01, 16)));
    assertInvalid(
        "insulation thickness", () -> solve(DOUBLE_PIPE, COLD, wall.insulation(0.001, 1)));
    assertInvalid("outer fouling", () -> solve(DOUBLE_PIPE, COLD, wall.outerFouling(0.001)));
    assertInvalid("heated", () -> solve(DOUBLE_PIPE.heated(Annulus.Side.OUTER), COLD, wall));
    assertInvalid("tube fluid", () -> solve(Pipe.of(0.02, 1), COLD, wall));
    assertInvalid("position", () -> Problem.of(DOUBLE_PIPE, COLD, wall).position(1));
    assertInvalid("method", () -> Problem.of(DOUBLE_PIPE, COLD, wall).march());
    assertInvalid("method", () -> Problem.of(DOUBLE_PIPE, COLD, wall).resolve());
    assertInvalid("tube mass flow", () -> TubeStream.of(COLD.massFlow(0)));
    assertInvalid("tube fluid temperature", () -> TubeStream.of(Flow.of(GAS).velocity(1)));
  }

  @Test
  void aStreamIsAValue() {
    TubeStream stream = HOT.passes(2).fouling(1e-4).arrangement(FlowArrangement.PARALLEL);
    assertThat(Wall.tubeStream(stream).tubeStream()).hasValue(stream);
    assertThat(stream)
        .isNotEqualTo(HOT)
        .hasSameHashCodeAs(HOT.fouling(1e-4).arrangement(FlowArrangement.PARALLEL).passes(2));
    assertThat(Wall.tubeStream(stream).toString())
        .contains("mass flow 0.3 kg/s], parallel, passes 2, fouling 1e-4 m2 K/W]");
  }
}
