package org.convect.solvers;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.LIQUID;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.codes;
import static org.convect.solvers.Fixtures.fixedNusselt;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.integral;
import static org.convect.solvers.Fixtures.refusal;
import static org.convect.solvers.Fixtures.warning;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.convect.base.ErrorCode;
import org.convect.base.WarningCode;
import org.convect.correlations.Entry;
import org.convect.correlations.Regime;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.convect.solvers.Profile.Column;
import org.junit.jupiter.api.Test;

/** Expected values are exact integrals, or the mean method where the two must agree. */
class MarchTest {
  private static final Pipe PIPE = Pipe.of(0.02, 5);
  private static final double MASS_FLOW = 0.05 * PI;

  private static void assertSameAsMean(Problem problem, double tolerance) {
    Solution mean = CONVECT.solve(problem);
    Solution marched = CONVECT.solve(problem.march());
    assertThat(marched.results().keySet()).isEqualTo(mean.results().keySet());
    mean.results()
        .forEach((result, expected) -> assertResult(marched, result, expected, tolerance));
    assertThat(marched.regime()).isEqualTo(mean.regime());
    assertThat(marched.iterations()).isBetween(100, 20_000);
    assertThat(codes(marched)).containsExactlyInAnyOrderElementsOf(codes(mean));
    Profile profile = mean.profile().orElseThrow();
    Profile other = marched.profile().orElseThrow();
    for (Column column : profile.columns()) {
      for (int i = 0; i < profile.size(); i++) {
        assertNear(other.values(column)[i], profile.values(column)[i], tolerance);
      }
    }
  }

  @Test
  void withConstantPropertiesAndDevelopedFlowItEqualsTheMeanMethod() {
    Flow wind = Flow.of(GAS).temperature(250).velocity(6);
    for (double massFlow : new double[] {0.1 * MASS_FLOW, 0.26 * MASS_FLOW, 2 * MASS_FLOW}) {
      Flow flow = at300(LIQUID).massFlow(massFlow);
      for (Wall wall :
          List.of(
              Wall.isothermal(),
              Wall.surfaceTemperature(350),
              Wall.heatRate(-900),
              Wall.overall(400, 50),
              Wall.overall(400, 1500),
              Wall.ambient(250, 300).shell(0.002, 15),
              Wall.crossFlow(wind).insulation(0.01, 0.1))) {
        assertSameAsMean(Problem.of(PIPE.entry(Entry.DEVELOPED), flow, wall).position(1.234), 1e-6);
      }
      Annulus annulus = Annulus.of(0.01, 0.02, 5).entry(Entry.DEVELOPED);
      assertSameAsMean(Problem.of(annulus, flow, Wall.heatFlux(2000).otherWallHeatFlux(500)), 1e-6);
    }
  }

  @Test
  void itIntegratesTheInfiniteCoefficientOfAnEntry() {
    for (double massFlow : new double[] {0.1 * MASS_FLOW, 2 * MASS_FLOW}) {
      assertSameAsMean(
          Problem.of(PIPE, at300(LIQUID).massFlow(massFlow), Wall.surfaceTemperature(350)), 1e-5);
    }
    assertSameAsMean(
        Problem.of(PIPE, at300(LIQUID).massFlow(0.1 * MASS_FLOW), Wall.heatFlux(500)), 1e-5);
  }

  @Test
  void propertiesFollowTheBulk() {
    Fluid oil =
        ModelFluid.of(Phase.LIQUID, t -> FluidProperties.of(1100 - t, 3 / t, t / 600, 10 * t));
    Flow flow = at300(oil).massFlow(0.02);
    Problem problem =
        Problem.of(PIPE.entry(Entry.DEVELOPED), flow, Wall.surfaceTemperature(600))
            .correlation(fixedNusselt(4));
    // h/cp is constant, so the approach is still exponential: NTU = (1/30) A/ṁ.
    double ntu = 0.1 * PI / 30 / 0.02;
    DoubleUnaryOperator bulk = share -> 600 - 300 * exp(-ntu * share);
    Solution marched = CONVECT.solve(problem.march());
    double outlet = bulk.applyAsDouble(1);
    assertResult(marched, Result.OUTLET_TEMPERATURE, outlet, 1e-7);
    assertResult(marched, Result.HEAT_RATE, 0.1 * (outlet * outlet - 9e4), 1e-7);
    assertResult(marched, Result.H, integral(share -> bulk.applyAsDouble(share) / 3, 0, 1), 1e-7);
    // R is t/600, and the whole length's Gz is 4 ṁ cp/(π k L) at every temperature.
    double graetz = 4 * 0.02 * 6000 / (PI * 5);
    DoubleUnaryOperator factor =
        t -> pow(t / 600, 1 / (1 + 0.3 * pow(graetz, 0.3) * pow(t / 600, 0.12)));
    DoubleUnaryOperator gradient =
        t -> factor.applyAsDouble(t) * 128 * (3 / t) * 0.02 / (PI * (1100 - t) * pow(0.02, 4));
    assertResult(marched, Result.PRESSURE_DROP, 5 * integral(gradient.compose(bulk), 0, 1), 1e-7);
    DoubleUnaryOperator power = t -> gradient.applyAsDouble(t) * 0.02 / (1100 - t);
    assertResult(marched, Result.PUMP_POWER, 5 * integral(power.compose(bulk), 0, 1), 1e-7);
    assertThat(codes(marched)).doesNotContain(WarningCode.VARIABLE_PROPERTIES);
    assertThat(codes(CONVECT.solve(problem))).contains(WarningCode.VARIABLE_PROPERTIES);
  }

  @Test
  void itFollowsAChangeOfRegimeAndFindsAPeakOnTheWay() {
    // Re runs from 1500 to 6000 as the bulk goes from 300 to 400 K; it is 2300 at a third of that.
    Fluid oil =
        ModelFluid.of(
            Phase.UNSTATED, t -> FluidProperties.of(800, 1e-2 / pow(4, (t - 300) / 100), 20, 4000));
    Problem problem =
        Problem.of(
                PIPE.entry(Entry.DEVELOPED),
                at300(oil).massFlow(0.075 * PI),
                Wall.heatRate(30000 * PI))
            .march();
    Solution marched = CONVECT.solve(problem);
    assertThat(marched.regime()).isEqualTo(Regime.MIXED);
    assertThat(codes(marched)).containsOnlyOnce(WarningCode.TRANSITIONAL);
    double[] h = marched.profile().orElseThrow().values(Column.H);
    assertNear(h[0], 4364, 1e-9);
    assertThat(h[h.length - 1]).isGreaterThan(3 * 4364);
    Fluid poor =
        ModelFluid.of(
            Phase.UNSTATED, t -> FluidProperties.of(800, 1e-2 / pow(4, (t - 300) / 100), 5, 4000));
    Solution hot =
        CONVECT.solve(
            Problem.of(
                    PIPE.entry(Entry.DEVELOPED),
                    at300(poor).massFlow(0.075 * PI),
                    Wall.heatRate(30000 * PI))
                .march());
    assertResult(
        hot,
        Result.PEAK_SURFACE_TEMPERATURE,
        300 + 100 * log(2300.0 / 1500) / log(4) + 3e5 / (4.364 * 250),
        1e-5);
    Solution faster =
        CONVECT.solve(
            Problem.of(PIPE, at300(oil).massFlow(0.25 * PI), Wall.heatRate(1e5 * PI)).march());
    assertThat(faster.regime()).isEqualTo(Regime.TRANSITIONAL);
  }

  @Test
  void aBulkThatWouldBoilSaysWhere() {
    Fluid liquid = ModelFluid.liquid().between(Limit.Kind.FREEZING, 270, Limit.Kind.BOILING, 370);
    Problem problem =
        Problem.of(PIPE, at300(liquid).massFlow(MASS_FLOW), Wall.heatFlux(2e5)).march();
    assertThat(refusal(ErrorCode.PHASE_CHANGE, () -> CONVECT.solve(problem)))
        .contains("after about 3.5 m");
  }

  @Test
  void aVeryLongPipeEndsAtItsWallAndBelowZeroPressure() {
    Solution marched =
        CONVECT.solve(
            Problem.of(
                    Pipe.of(0.02, 1e7),
                    at300(LIQUID).pressure(1e5).massFlow(MASS_FLOW),
                    Wall.surfaceTemperature(350))
                .march());
    assertResult(marched, Result.HEAT_RATE, 1e4 * PI);
    assertThat(warning(marched, WarningCode.OUT_OF_RANGE).message()).contains("below zero");
  }

  @Test
  void aSectionWithNoFormulaStopsTheMarch() {
    Problem problem =
        Problem.of(Duct.custom(1e-4, 0.05, 1), at300(LIQUID).velocity(0.01), Wall.heatFlux(10))
            .march();
    assertThat(catchThrowable(() -> CONVECT.solve(problem))).hasMessageContaining("turbulent");
  }

  @Test
  void doubtsThatHoldOnlyAtOneEndAreReported() {
    // Re runs from 2900 to 11,600, and Pr from 2400 to 600.
    Fluid oil =
        ModelFluid.of(
            Phase.UNSTATED, t -> FluidProperties.of(800, 0.3 / pow(4, (t - 300) / 100), 0.5, 4000));
    Flow flow = at300(oil).pressure(1e12).massFlow(4.35 * PI);
    Problem problem = Problem.of(Pipe.of(0.02, 1e4), flow, Wall.heatRate(4.35 * PI * 4e5)).march();
    assertThat(CONVECT.solve(problem).warnings())
        .anyMatch(warning -> warning.quantity().equals(Optional.of("prandtl")));
    assertThat(codes(CONVECT.solve(problem.correlation(fixedNusselt(400)))))
        .contains(WarningCode.TRANSITIONAL);
  }

  @Test
  void theOutletAndTheOtherWallAreChecked() {
    Fluid tabled =
        ModelFluid.liquid().between(Limit.Kind.END_OF_DATA, 270, Limit.Kind.END_OF_DATA, 400);
    Flow flow = at300(tabled).massFlow(MASS_FLOW);
    assertThat(CONVECT.solve(Problem.of(PIPE, flow, Wall.heatFlux(2.2e5)).march()).warnings())
        .anyMatch(warning -> warning.message().startsWith("the outlet reaches 410.00 K"));
    Wall fromOutside = Wall.heatFlux(0).otherWallHeatFlux(7e4);
    assertThat(
            codes(CONVECT.solve(Problem.of(Annulus.of(0.02, 0.04, 1), flow, fromOutside).march())))
        .contains(WarningCode.PROPERTY_RANGE);
  }

  @Test
  void anInletAtTheVeryEndOfTheIsobar() {
    Fluid icy = ModelFluid.liquid().between(Limit.Kind.FREEZING, 300, Limit.Kind.BOILING, 400);
    Problem problem = Problem.of(PIPE, at300(icy).massFlow(MASS_FLOW), Wall.heatFlux(20000));
    assertResult(CONVECT.solve(problem.march()), Result.OUTLET_TEMPERATURE, 310);
  }
}
