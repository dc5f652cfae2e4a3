package org.convect.solvers;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.LIQUID;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.codes;
import static org.convect.solvers.Fixtures.fixedNusselt;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.refusal;
import static org.convect.solvers.Fixtures.solve;
import static org.convect.solvers.Fixtures.value;
import static org.convect.solvers.Fixtures.warning;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.convect.base.ErrorCode;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Entry;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.junit.jupiter.api.Test;

/** Each doubt is raised just past its limit, and not just short of it. */
class ChecksTest {
  private static final Geometry ROD = Cylinder.of(0.05, 2);
  private static final Pipe PIPE = Pipe.of(0.02, 5);
  private static final Fluid WATERY =
      ModelFluid.liquid().between(Limit.Kind.FREEZING, 270, Limit.Kind.BOILING, 370);

  private static void assertThreshold(
      WarningCode code, DoubleFunction<Solution> solution, double limit) {
    assertThat(codes(solution.apply(limit * 0.999))).doesNotContain(code);
    assertThat(warning(solution.apply(limit * 1.001), code).message()).isNotBlank();
  }

  private static Solution rod(Fluid fluid, double velocity, double wall) {
    return solve(ROD, at300(fluid).velocity(velocity), Wall.surfaceTemperature(wall));
  }

  /** ṁ cp = 200π W/K and hA = 100π W/K with the model liquid. */
  private static Solution pipe(Fluid fluid, Wall wall) {
    return solve(PIPE, at300(fluid).massFlow(0.05 * PI), wall, fixedNusselt(40));
  }

  @Test
  void buoyancy() {
    double limit = 0.1 * 0.25 / (9.80665 * 0.002 * 0.05);
    assertThreshold(
        WarningCode.BUOYANCY, excess -> rod(ModelFluid.gas(), 0.5, 300 - excess), limit);
    assertResult(rod(ModelFluid.gas(), 0.5, 300 + 2 * limit), Result.RICHARDSON, 0.2);
  }

  @Test
  void buoyancyInAPipeMattersUntilTheFlowIsFastEnough() {
    Wall wall = Wall.surfaceTemperature(400);
    Solution transitional = solve(Pipe.of(0.2, 1), at300(ModelFluid.liquid()).velocity(0.05), wall);
    Solution turbulent = solve(Pipe.of(0.2, 1), at300(ModelFluid.liquid()).velocity(0.1), wall);
    assertThat(codes(transitional)).contains(WarningCode.BUOYANCY);
    assertThat(warning(turbulent, WarningCode.BUOYANCY).quantity())
        .hasValue("natural over forced nusselt");
    assertThat(solve(Pipe.of(0.2, 1), at300(ModelFluid.liquid()).velocity(1), wall).warnings())
        .isEmpty();
    assertResult(
        turbulent,
        Result.RICHARDSON,
        9.80665 * 0.002 * (400 - value(turbulent, Result.REFERENCE_TEMPERATURE)) * 20);
  }

  @Test
  void checksThatTheDataCannotSupportAreListed() {
    assertThat(rod(GAS, 5, 350).skippedChecks())
        .containsExactlyInAnyOrder(WarningCode.BUOYANCY, WarningCode.COMPRESSIBLE);
    assertThat(rod(GAS, 5, 300).skippedChecks()).containsExactly(WarningCode.COMPRESSIBLE);
    assertThat(solve(PIPE, at300(LIQUID).velocity(2), Wall.heatFlux(100)).skippedChecks())
        .containsExactly(WarningCode.COMPRESSIBLE, WarningCode.BUOYANCY);
    assertThat(rod(CONVECT.fluid("water"), 5, 350).skippedChecks()).isEmpty();
    assertThat(rod(CONVECT.fluid("engine-oil"), 60, 350).skippedChecks())
        .containsExactly(WarningCode.COMPRESSIBLE);
  }

  @Test
  void theSolutionSaysWhichPhaseTheInletStateChose() {
    assertThat(solve(ROD, flow("water", 370).velocity(1), Wall.isothermal()).phase())
        .isEqualTo(Phase.LIQUID);
    assertThat(solve(ROD, flow("water", 380).velocity(1), Wall.isothermal()).phase())
        .isEqualTo(Phase.GAS);
  }

  @Test
  void machNumber() {
    assertThreshold(WarningCode.COMPRESSIBLE, velocity -> rod(ModelFluid.gas(), velocity, 300), 60);
    assertThreshold(
        WarningCode.COMPRESSIBLE, velocity -> rod(ModelFluid.liquid(), velocity, 300), 60);
  }

  @Test
  void aHeatedGasIsFastestAtTheOutlet() {
    Fluid gas = ModelFluid.of(Phase.GAS, t -> FluidProperties.of(300 / t, 2e-5, 0.025, 1000));
    Flow flow = at300(gas).pressure(1e7).massFlow(40e-4 * PI);
    assertThreshold(
        WarningCode.COMPRESSIBLE, rise -> solve(PIPE, flow, Wall.heatRate(4 * PI * rise)), 150);
    assertThreshold(
        WarningCode.COMPRESSIBLE,
        velocity -> solve(PIPE, flow.velocity(velocity), Wall.heatRate(-1000)),
        60);
  }

  @Test
  void aGasThatLosesATenthOfItsPressure() {
    // Poiseuille: Δp = 32 μ V L/D² = 640 Pa a metre.
    for (Fluid gas : List.of(GAS, ModelFluid.gas())) {
      assertThreshold(
          WarningCode.COMPRESSIBLE,
          length ->
              solve(
                  Pipe.of(0.001, length).entry(Entry.DEVELOPED),
                  at300(gas).pressure(64000).velocity(1),
                  Wall.isothermal()),
          10);
    }
  }

  @Test
  void viscousHeating() {
    assertThreshold(
        WarningCode.VISCOUS_HEATING,
        velocity -> rod(GAS, velocity, 299),
        sqrt(0.05 * 2000 / sqrt(0.8)));
    // Δp/ρcp = 0.01 K a metre, against Ts − Tb = q″/h = 1 K.
    assertThreshold(
        WarningCode.VISCOUS_HEATING,
        length ->
            solve(
                Pipe.of(0.001, length).entry(Entry.DEVELOPED),
                at300(LIQUID).velocity(1),
                Wall.heatFlux(2000),
                fixedNusselt(4)),
        5);
    assertThat(codes(rod(GAS, 50, 300))).doesNotContain(WarningCode.VISCOUS_HEATING);
  }

  @Test
  void aWallBeyondThePhase() {
    Warning boiling = warning(rod(WATERY, 1, 500), WarningCode.BOILING);
    assertThat(boiling.message()).contains("500.00 K, above the boiling point of 370.00 K");
    assertThat(boiling.max()).hasValue(370);
    assertThat(boiling.min()).isEmpty();
    Warning freezing = warning(rod(WATERY, 1, 100), WarningCode.FREEZING);
    assertThat(freezing.message()).contains("below the freezing point of 270.00 K");
    assertThat(freezing.min()).hasValue(270);
    assertThat(rod(WATERY, 1, 370).warnings()).isEmpty();
    assertThat(rod(WATERY, 1, 270).warnings()).isEmpty();
    Fluid vapour =
        ModelFluid.gas().between(Limit.Kind.CONDENSATION, 280, Limit.Kind.END_OF_DATA, 400);
    assertThat(codes(rod(vapour, 5, 279))).containsExactly(WarningCode.CONDENSATION);
  }

  @Test
  void aFilmFarPastTheDataIsAnError() {
    assertThat(codes(rod(ModelFluid.gas(), 10, 1799))).containsExactly(WarningCode.PROPERTY_RANGE);
    assertThat(refusal(ErrorCode.PROPERTY_RANGE, () -> rod(ModelFluid.gas(), 10, 1801)))
        .contains("1050.50 K", "1000.00 K")
        .doesNotContain("coolprop");
    assertThat(refusal(ErrorCode.PROPERTY_RANGE, () -> rod(CONVECT.fluid("air"), 10, 9000)))
        .contains("backend 'coolprop'");
  }

  @Test
  void thePeakCountsAsAWall() {
    // The mean wall is at 362.5 K and the outlet's at 375 K.
    assertThat(warning(pipe(WATERY, Wall.heatFlux(50000)), WarningCode.BOILING).value())
        .hasValueCloseTo(375.0, within(1e-9));
  }

  @Test
  void aBulkThatLeavesItsPhaseSaysWhere() {
    assertThat(refusal(ErrorCode.PHASE_CHANGE, () -> pipe(WATERY, Wall.heatFlux(2e5))))
        .contains("boiling point of 370.00 K after about 3.5 m", "pressure");
    assertThat(refusal(ErrorCode.PHASE_CHANGE, () -> pipe(WATERY, Wall.heatFlux(-2e5))))
        .contains("freezing point of 270.00 K after about 1.5 m", "cool less");
    // 10 m × ln(300/230) = 2.66 m.
    for (Wall wall : List.of(Wall.surfaceTemperature(600), Wall.overall(600, 1000))) {
      assertThat(refusal(ErrorCode.PHASE_CHANGE, () -> pipe(WATERY, wall)))
          .contains("after about 2.66 m");
    }
  }

  /** 0.1 kg/s at 4000 J/(kg K) takes 28 kW to reach 370 K, which is 0.7 of the heat. */
  @Test
  void aBedThatBoilsSaysAtWhatDepth() {
    Flow flow = at300(WATERY).massFlow(0.1);
    PackedBed bed = PackedBed.of(0.01, 0.4, 2, 0.05);
    assertThat(refusal(ErrorCode.PHASE_CHANGE, () -> solve(bed, flow, Wall.heatRate(40_000))))
        .contains("after about 1.4 m");
  }

  @Test
  void aBulkPastTheDataWarnsAndThenFails() {
    Fluid tabled =
        ModelFluid.liquid().between(Limit.Kind.END_OF_DATA, 270, Limit.Kind.END_OF_DATA, 400);
    assertThat(pipe(tabled, Wall.heatFlux(2.38e5)).warnings())
        .anyMatch(warning -> warning.message().startsWith("the outlet reaches 419.00 K"));
    refusal(ErrorCode.PROPERTY_RANGE, () -> pipe(tabled, Wall.heatFlux(2.42e5)));
  }

  private static Solution changing(
      double density, double viscosity, double specificHeat, double length) {
    DoubleUnaryOperator done = t -> Math.min(1, (t - 300) / 5);
    Fluid fluid =
        ModelFluid.of(
            Phase.LIQUID,
            t ->
                FluidProperties.of(
                    800 / pow(density, done.applyAsDouble(t)),
                    1e-3 / pow(viscosity, done.applyAsDouble(t)),
                    0.5,
                    4000 * pow(specificHeat, done.applyAsDouble(t))));
    return solve(
        Pipe.of(0.02, length),
        at300(fluid).massFlow(0.05 * PI),
        Wall.surfaceTemperature(400),
        fixedNusselt(40));
  }

  @Test
  void propertiesThatChangeAlongAChannel() {
    WarningCode code = WarningCode.VARIABLE_PROPERTIES;
    // NTU is a tenth of the length.
    assertThreshold(code, ratio -> changing(ratio, 1, 1, 19), 1.2);
    assertThreshold(code, ratio -> changing(1, ratio, 1, 19), 2);
    assertThreshold(code, ratio -> changing(1, 1, ratio, 19), 1.1);
    assertThreshold(code, ratio -> changing(ratio, 1, 1, 22), 1.1);
    assertThreshold(code, ratio -> changing(1, ratio, 1, 22), 1.5);
    assertThreshold(code, ratio -> changing(1, 1, ratio, 22), 1.05);
    assertThat(warning(changing(2, 1, 1, 5), code).message()).contains("density", "method 'march'");
  }

  @Test
  void aSupercriticalFluidIsDoubtfulOnlyNearItsPseudoCriticalPoint() {
    // Critical at 300 K; the density halves between 320 and 330 K.
    ModelFluid base =
        ModelFluid.of(
            Phase.GAS,
            t ->
                FluidProperties.of(
                    400 / pow(2, Math.max(0, Math.min(1, (t - 320) / 10))), 2e-5, 0.025, 1000));
    Fluid fluid = base.criticalAt(300);
    assertThat(warning(rod(fluid, 0.1, 360), WarningCode.VARIABLE_PROPERTIES).message())
        .contains("pseudo-critical point from about 320.00 K");
    assertThat(codes(rod(fluid, 0.1, 319))).doesNotContain(WarningCode.VARIABLE_PROPERTIES);
    assertThat(codes(rod(base, 0.1, 360))).doesNotContain(WarningCode.VARIABLE_PROPERTIES);
    assertThat(codes(rod(base.criticalAt(240), 0.1, 360)))
        .doesNotContain(WarningCode.VARIABLE_PROPERTIES);
    assertThat(codes(rod(base.criticalAt(370), 0.1, 360)))
        .doesNotContain(WarningCode.VARIABLE_PROPERTIES);
    assertThat(codes(pipe(fluid, Wall.surfaceTemperature(360))))
        .contains(WarningCode.VARIABLE_PROPERTIES);
  }

  @Test
  void rangesOfHeatTransferAndFrictionAreBothChecked() {
    assertThat(rod(GAS, 80, 300).warnings())
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .containsIgnoringCase("drag");
    assertThat(codes(solve(PIPE, at300(LIQUID).massFlow(0.013 * PI), Wall.isothermal())))
        .containsExactly(WarningCode.TRANSITIONAL);
    assertThat(codes(solve(Sphere.of(1), at300(GAS).velocity(2), Wall.isothermal())))
        .containsExactly(WarningCode.OUT_OF_RANGE);
  }

  /** The values of h are those of Churchill and Bernstein on CoolProp's liquid water. */
  @Test
  void aFilmAboveBoilingKeepsTheLiquidsProperties() {
    Flow water = flow("water", 333.15).velocity(1);
    for (double wall : new double[] {411.15, 415.15}) {
      Solution rod = solve(Cylinder.of(0.02, 1), water, Wall.surfaceTemperature(wall));
      assertNear(rod.h(), 8000, 0.01);
      assertThat(codes(rod)).containsExactly(WarningCode.BOILING);
    }
    Solution pressed =
        solve(Cylinder.of(0.02, 1), water.pressure(5e5), Wall.surfaceTemperature(415.15));
    assertNear(pressed.h(), 8070, 1e-3);
    assertThat(pressed.warnings()).isEmpty();
  }

  @Test
  void propertiesThatChangeUnderAFlux() {
    Fluid oil =
        ModelFluid.of(
            Phase.LIQUID, t -> FluidProperties.of(800, 1e-3 / pow(2, (t - 300) / 10), 0.5, 4000));
    assertThreshold(WarningCode.VARIABLE_PROPERTIES, flux -> pipe(oil, Wall.heatFlux(flux)), 20000);
  }

  @Test
  void aValueAtItsLimitRaisesNoDoubt() {
    assertThat(codes(rod(ModelFluid.gas(), 60, 300))).doesNotContain(WarningCode.COMPRESSIBLE);
    assertThat(codes(rod(ModelFluid.gas(), 10, 1800))).containsExactly(WarningCode.PROPERTY_RANGE);
    assertThat(rod(GAS, 5, 350).get(Result.RICHARDSON)).isEmpty();
    assertThat(rod(CONVECT.fluid("engine-oil"), 50, 300).skippedChecks())
        .containsExactly(WarningCode.COMPRESSIBLE);
    refusal(
        ErrorCode.NO_SOLUTION,
        () -> solve(ROD, at300(GAS).velocity(1), Wall.heatFlux(-7500), fixedNusselt(50)));
  }

  @Test
  void frictionReportsATransitionThatHeatTransferDoesNot() {
    assertThat(
            codes(
                solve(
                    PIPE, at300(LIQUID).massFlow(0.013 * PI), Wall.isothermal(), fixedNusselt(10))))
        .containsExactly(WarningCode.TRANSITIONAL);
  }

  @Test
  void aSupercriticalFluidWarnsOnceItExpandsThreeTimesAsFastAsAnIdealGas() {
    DoubleFunction<Solution> expanding =
        power ->
            rod(
                ModelFluid.of(
                        Phase.GAS,
                        t -> FluidProperties.of(400 * pow(300 / t, power), 2e-5, 0.025, 1000))
                    .criticalAt(300),
                0.1,
                301);
    assertThreshold(WarningCode.VARIABLE_PROPERTIES, expanding, 3);
  }

  @Test
  void aWarningGivesThreeFiguresAndOnlyTheLimitThatApplies() {
    Warning mach = warning(rod(ModelFluid.gas(), 123.456, 1000), WarningCode.COMPRESSIBLE);
    assertThat(mach.message()).startsWith("the Mach number is 0.617, above 0.3");
    assertThat(mach.min()).isEmpty();
    assertThat(warning(rod(WATERY, 1, 260), WarningCode.FREEZING).max()).isEmpty();
  }

  @Test
  void aDoubtAboutTheOutsideKeepsItsLimits() {
    Warning fast =
        warning(
            pipe(LIQUID, Wall.crossFlow(Flow.of(ModelFluid.gas()).temperature(400).velocity(80))),
            WarningCode.COMPRESSIBLE);
    assertThat(fast.value()).hasValue(0.4);
    assertThat(fast.min()).isEmpty();
    assertThat(fast.max()).hasValue(0.3);
    Warning slow =
        warning(
            pipe(LIQUID, Wall.crossFlow(at300(GAS).temperature(400).velocity(1e-5))),
            WarningCode.OUT_OF_RANGE);
    assertThat(slow.max()).isEmpty();
  }

  @Test
  void aLiquidNeedsItsSpeedOfSoundOnlyFromFiftyMetresASecond() {
    Fluid mute = CONVECT.fluid("engine-oil");
    assertThat(rod(mute, 49.5, 300).skippedChecks()).doesNotContain(WarningCode.COMPRESSIBLE);
    assertThat(rod(mute, 50.5, 300).skippedChecks()).contains(WarningCode.COMPRESSIBLE);
  }

  /** The density halves within half a kelvin, so the velocity doubles from 40 m/s. */
  @Test
  void aSmallRiseStillMovesTheChecksToTheOutlet() {
    Fluid steep =
        ModelFluid.of(
            Phase.GAS, t -> FluidProperties.of(t > 300.4 ? 0.625 : 1.25, 2e-5, 0.025, 1000));
    for (double rise : new double[] {0.5, 1}) {
      Solution pipe =
          solve(Pipe.of(0.02, 0.1), at300(steep).velocity(40), Wall.heatRate(5 * PI * rise));
      assertThat(warning(pipe, WarningCode.COMPRESSIBLE).value())
          .hasValueCloseTo(0.4, within(1e-9));
      assertThat(codes(pipe)).contains(WarningCode.VARIABLE_PROPERTIES);
    }
  }

  /** An ideal gas with γ = 1.376, which is air's at the outlet's 600 K. */
  @Test
  void theMachNumberOfAHeatedGasIsTheOutlets() {
    Solution pipe = solve(Pipe.of(0.1, 20), flow("air", 300).velocity(100), Wall.heatRate(2.85e5));
    double outlet = pipe.outletTemperature().orElseThrow();
    assertThat(warning(pipe, WarningCode.COMPRESSIBLE).value())
        .hasValueCloseTo(100 * outlet / 300 / sqrt(1.376 * 287.05 * outlet), within(0.003));
  }

  /** cp rises by 40 J/(kg K) for each kelvin, so on the way to 370 K its mean is 5400. */
  @Test
  void theLengthToBoilingAllowsForARisingSpecificHeat() {
    Fluid rising =
        ModelFluid.of(Phase.LIQUID, t -> FluidProperties.of(800, 1e-3, 0.5, 4000 + 40 * (t - 300)))
            .between(Limit.Kind.FREEZING, 270, Limit.Kind.BOILING, 370);
    assertThat(refusal(ErrorCode.PHASE_CHANGE, () -> pipe(rising, Wall.heatFlux(3e5))))
        .contains("after about 3.15 m");
    // 13.5 m × ln(300/230) = 3.59 m.
    assertThat(refusal(ErrorCode.PHASE_CHANGE, () -> pipe(rising, Wall.surfaceTemperature(600))))
        .contains("after about 3.59 m");
  }
}
