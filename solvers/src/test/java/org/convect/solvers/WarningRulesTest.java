package org.convect.solvers;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cbrt;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.LIQUID;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.codes;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.refusal;
import static org.convect.solvers.Fixtures.solve;
import static org.convect.solvers.Fixtures.value;
import static org.convect.solvers.Fixtures.warning;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.convect.base.ErrorCode;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.internal.Words;
import org.convect.correlations.Entry;
import org.convect.properties.ConstantFluid;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The value and the limit that each doubt gives, worked from the manual's rule in the test. */
class WarningRulesTest {
  private static final Fluid AIR =
      ConstantFluid.of(FluidProperties.of(1, 1.5e-5, 0.025, 1200)).expansion(1.0 / 300);
  private static final Fluid IDEAL =
      ModelFluid.of(Phase.GAS, t -> FluidProperties.of(360 / t, 2e-5, 0.025, 1000));
  private static final Plate UPRIGHT = Plate.of(0.5).orientation(Orientation.VERTICAL);
  private static final Wall WARM = Wall.surfaceTemperature(330);

  private static Optional<Warning> about(String quantity, Solution solution) {
    return solution.warnings().stream()
        .filter(each -> each.quantity().equals(Optional.of(quantity)))
        .findFirst();
  }

  private static Warning assertDoubt(
      Solution solution, String quantity, double value, double limit) {
    Warning warning =
        about(quantity, solution)
            .orElseThrow(() -> new AssertionError("no " + quantity + " in " + solution.warnings()));
    assertNear(warning.value().orElseThrow(), value, 1e-5);
    assertThat(DoubleStream.concat(warning.min().stream(), warning.max().stream()).toArray())
        .containsExactly(new double[] {limit}, within(1e-9 * limit));
    return warning;
  }

  /**
   * Returns a liquid whose viscosity is that many times the inlet's at a wall 20 K or more away.
   */
  private static Flow stiffening(double ratio) {
    return at300(
        ModelFluid.of(
            Phase.LIQUID,
            t -> FluidProperties.of(800, abs(t - 300) > 20 ? 1e-3 * ratio : 1e-3, 0.5, 4000)));
  }

  static Stream<Arguments> laminarConduits() {
    Pipe pipe = Pipe.of(0.01, 0.1);
    String resolve = "method 'resolve'";
    String estimate = "as an estimate";
    return Stream.of(
        arguments(pipe, WARM, 31, 30, resolve),
        arguments(pipe, WARM, 1 / 5.1, 5, resolve),
        arguments(pipe, Wall.heatFlux(2e4), 5.1, 5, resolve),
        arguments(Pipe.of(0.01, 0.0012), WARM, 1 / 2.6, 2.5, resolve),
        arguments(Pipe.of(0.01, 0.0013), WARM, 1 / 5.1, 5, resolve),
        arguments(pipe.entry(Entry.DEVELOPED), WARM, 31, 30, estimate),
        arguments(Duct.plates(1, 0.005, 0.1), WARM, 11, 10, resolve),
        arguments(Duct.rectangle(0.01, 0.01, 0.1), WARM, 11, 10, estimate),
        arguments(Duct.triangle(0.01, 0.1), WARM, 11, 10, estimate));
  }

  /** On 10 mm, Re is 80 and Gz is 6.4 m over the length. */
  @ParameterizedTest
  @MethodSource("laminarConduits")
  void aLaminarConduitBearsSoMuchViscosityAtItsWall(
      Geometry conduit, Wall wall, double ratio, double limit, String cure) {
    Solution solution = solve(conduit, stiffening(ratio).velocity(0.01), wall);
    assertThat(
            assertDoubt(solution, "wall viscosity ratio", max(ratio, 1 / ratio), limit).message())
        .endsWith(cure);
  }

  @Test
  void thatRuleIsForLaminarLiquidsInStraightConduits() {
    Flow stiff = stiffening(50);
    Flow gas = at300(ModelFluid.of(Phase.GAS, t -> stiff.fluid().isobar(1, t).at(t)));
    assertThat(
            List.of(
                solve(Pipe.of(0.01, 0.1), stiff.velocity(2), WARM),
                solve(Coil.of(0.01, 0.2, 0.1), stiff.velocity(0.01), WARM),
                solve(Pipe.of(0.01, 0.1), gas.velocity(0.01), WARM)))
        .allMatch(solution -> about("wall viscosity ratio", solution).isEmpty());
    Solution upward =
        solve(Pipe.of(0.01, 0.1), stiff.velocity(0.01).direction(FlowDirection.UP), WARM);
    assertThat(about("wall viscosity ratio", upward).orElseThrow().message())
        .endsWith("as an estimate");
  }

  @ParameterizedTest
  @CsvSource({"600, 0.1", "200, 0.1", "120, 0.02"})
  void aLaminarGasGainsOrLosesMomentum(double wall, double length) {
    Solution pipe =
        solve(
            Pipe.of(0.01, length).entry(Entry.THERMAL),
            at300(IDEAL).velocity(2),
            Wall.surfaceTemperature(wall));
    double gain = 3 * 2.4 * 2.4 * (value(pipe, Result.OUTLET_TEMPERATURE) - 300) / 360;
    double friction = value(pipe, Result.PRESSURE_DROP);
    assertDoubt(pipe, "pressure drop error", abs(gain) / max(friction + gain, friction / 10), 0.2);
  }

  @Test
  void aHotWallFlattensTheProfileThatALiquidCameWith() {
    Pipe pipe = Pipe.of(0.01, 0.05);
    Flow thinning = stiffening(0.25).velocity(0.2);
    Solution developed = solve(pipe.entry(Entry.THERMAL), thinning, WARM);
    double gain = 2 * log(0.25) / cbrt(2560 + 20) * 160 * 160 / 800;
    double friction = value(developed, Result.PRESSURE_DROP);
    assertDoubt(developed, "pressure drop error", -gain / max(friction + gain, friction / 10), 0.2);
    assertThat(about("pressure drop error", solve(pipe, thinning, WARM))).isEmpty();
  }

  /** The limit is lower above Pr 20, and behind an unheated length. */
  @ParameterizedTest
  @CsvSource({"19.9, 0, 3", "20.1, 0, 2.4", "8, 0.1, 2.4"})
  void aLaminarPlateBearsSoMuchViscosityAtItsWall(double prandtl, double unheated, double limit) {
    Fluid liquid =
        ModelFluid.of(
            Phase.LIQUID,
            t -> FluidProperties.of(800, t > 320 ? 2.5e-4 : 1e-3, 0.5, 500 * prandtl));
    Plate plate = Plate.of(0.5).unheatedLength(unheated).thickness(0.001);
    Flow flow = at300(liquid).velocity(0.5);
    assertDoubt(solve(plate, flow, WARM), "viscosity ratio", 4, limit);
    assertThat(
            about("viscosity ratio", solve(plate.orientation(Orientation.FACING_UP), flow, WARM)))
        .isEmpty();
    Wall warming = Wall.transientTo(Solid.of(8000, 500, 400), 300, 321).radiation(1, 1000);
    assertThat(about("viscosity ratio", solve(plate, flow, warming))).isPresent();
  }

  static Stream<Arguments> implausibleFluids() {
    return Stream.of(
        arguments(FluidProperties.of(400, 1, 0.6, 49.5), "specific heat", 49.5, 50),
        arguments(FluidProperties.of(500.5, 1e-4, 1.99, 995), "prandtl", 0.05, 0.1),
        arguments(FluidProperties.of(49.5, 1.1e-3, 0.6, 1000), "viscosity", 1.1e-3, 1e-3));
  }

  @ParameterizedTest
  @MethodSource("implausibleFluids")
  void anImplausiblePropertyGivesItsLimit(
      FluidProperties properties, String quantity, double value, double limit) {
    assertDoubt(
        solve(Sphere.of(0.1), at300(ConstantFluid.of(properties)).velocity(0), Wall.isothermal()),
        quantity,
        value,
        limit);
  }

  @ParameterizedTest
  @CsvSource({
    "400, 1, 0.6, 50",
    "500, 1e-4, 1.99, 995",
    "900, 1e-4, 2, 995",
    "900, 1e-4, 1, 1000",
    "50, 1.1e-3, 0.6, 1000",
    "49, 1e-3, 0.6, 1000"
  })
  void aPropertyAtItsLimitIsPlausible(
      double density, double viscosity, double conductivity, double specificHeat) {
    Flow flow =
        at300(ConstantFluid.of(FluidProperties.of(density, viscosity, conductivity, specificHeat)))
            .velocity(0);
    assertThat(codes(solve(Sphere.of(0.1), flow, Wall.isothermal())))
        .doesNotContain(WarningCode.IMPLAUSIBLE_PROPERTIES);
  }

  @Test
  void knudsenIsTheFreePathOverTheLength() {
    assertDoubt(
        solve(Sphere.of(1e-4), at300(GAS).pressure(100).velocity(1), Wall.isothermal()),
        "knudsen",
        2e-5 * sqrt(PI / 250) / 1e-4,
        0.01);
  }

  @Test
  void aNarrowBedGivesItsWidth() {
    Solution bed =
        solve(
            PackedBed.of(0.01, 0.4, 0.1, PI * pow(0.09876, 2) / 4),
            at300(GAS).velocity(1),
            Wall.isothermal());
    assertThat(assertDoubt(bed, "particles across", 9.876, 10).message())
        .contains("is 9.88 particles");
  }

  @Test
  void aShortCylinderWithConductionGivesItsLength() {
    Problem stub =
        Problem.of(
            Cylinder.of(0.04, 0.04 * 4.321),
            at300(GAS).velocity(5),
            Wall.transientFor(Solid.of(2000, 900, 1), 400, 0));
    assertThat(assertDoubt(CONVECT.solve(stub.conduction()), "length ratio", 4.321, 5).message())
        .contains("is 4.32 diameters");
  }

  /** The model fluids have β = 0.002/K, so βT − 1 is −0.4 at 300 K and 0.6 at 800 K. */
  @ParameterizedTest
  @CsvSource({
    "300, 1e-6, 0.5, warms, warmer",
    "800, 1e-6, 0.5, cools, colder",
    "800, 8, 0.8, cools, colder"
  })
  void jouleThomsonCountsAboveHalfAKelvinAndATenthOfTheRise(
      double inlet, double rise, double limit, String verb, String outlet) {
    Flow gas = Flow.of(ModelFluid.gas()).temperature(inlet).pressure(1e7).massFlow(0.07);
    Solution line = solve(Pipe.of(0.05, 20), gas, Wall.heatRate(70 * rise));
    double cooling = (0.002 * (inlet + rise / 2) - 1) * value(line, Result.PRESSURE_DROP) / 1250;
    Warning warning = about("joule-thomson cooling", line).orElseThrow();
    assertNear(warning.value().orElseThrow(), cooling, 1e-9);
    assertThat(List.of(warning.min().orElseThrow(), warning.max().orElseThrow()))
        .satisfiesExactly(
            low -> assertNear(low, -limit, 1e-9), high -> assertNear(high, limit, 1e-9));
    assertThat(warning.message())
        .contains(
            verb + " by about " + Words.number(abs(cooling), 2) + " kelvin", "that much " + outlet);
  }

  @Test
  void aLiquidCountsOnlyIfItCools() {
    DoubleFunction<Solution> line =
        inlet ->
            solve(
                Pipe.of(0.005, 300),
                Flow.of(ModelFluid.liquid()).temperature(inlet).velocity(5),
                Wall.heatFlux(1));
    assertThat(about("joule-thomson cooling", line.apply(300))).isEmpty();
    assertThat(about("joule-thomson cooling", line.apply(800))).isPresent();
    Solution frictionOnly =
        solve(Pipe.of(0.05, 20), at300(ModelFluid.gas()).massFlow(0.07), Wall.isothermal());
    assertThat(about("joule-thomson cooling", frictionOnly)).isEmpty();
  }

  @Test
  void flashingGivesTheOutletsPressureAndItsBoilingPoint() {
    Flow water = flow("water", 383.15).velocity(3);
    Solution flashing = solve(Pipe.of(0.01, 20), water.pressure(3e5), Wall.heatFlux(25e3));
    double left = 3e5 - value(flashing, Result.PRESSURE_DROP);
    double boiling = CONVECT.fluid("water").isobar(left, 300).upper().temperature();
    assertThat(
            assertDoubt(
                    flashing,
                    "outlet temperature",
                    value(flashing, Result.OUTLET_TEMPERATURE),
                    boiling)
                .message())
        .contains(
            Words.kelvin(boiling)
                + " at the outlet's pressure of "
                + Words.number(left / 1000, 4)
                + " kPa");
    Solution wall =
        solve(Pipe.of(0.01, 20), water.pressure(3e5 - left + 2.47e5), Wall.heatFlux(25e3));
    assertThat(
            assertDoubt(
                    wall,
                    "surface temperature",
                    wall.peakSurfaceTemperature(),
                    CONVECT
                        .fluid("water")
                        .isobar(3e5 - left + 2.47e5 - value(wall, Result.PRESSURE_DROP), 300)
                        .upper()
                        .temperature())
                .message())
        .startsWith("the surface reaches");
    Solution spent = solve(Pipe.of(0.01, 60), water.pressure(3e5), Wall.isothermal());
    assertDoubt(spent, "pressure loss fraction", value(spent, Result.PRESSURE_DROP) / 3e5, 1);
  }

  @Test
  void aGasInNaturalConvectionMayDoubleOrHalveItsTemperature() {
    Flow still = at300(IDEAL).velocity(0);
    assertDoubt(
        solve(UPRIGHT, still, Wall.surfaceTemperature(120)), "absolute temperature ratio", 2.5, 2);
    Wall warming = Wall.transientTo(Solid.of(8000, 500, 400), 310, 630).radiation(1, 1000);
    assertDoubt(
        solve(UPRIGHT.thickness(0.001), still, warming), "absolute temperature ratio", 2.1, 2);
    Solution blown =
        solve(
            UPRIGHT, still.velocity(30).direction(FlowDirection.UP), Wall.surfaceTemperature(700));
    assertThat(about("absolute temperature ratio", blown)).isEmpty();
    Solution pipe =
        solve(
            Pipe.of(0.01, 1e-8),
            still.velocity(0.5).direction(FlowDirection.UP),
            Wall.surfaceTemperature(750));
    assertThat(about("absolute temperature ratio", pipe)).isPresent();
  }

  @Test
  void mixedFlowOnAPlateGivesItsRatioAndItsTilt() {
    Flow down = at300(AIR).velocity(0.9).direction(FlowDirection.DOWN);
    Solution opposed = solve(UPRIGHT, down, WARM);
    double conduction = 0.825 * 0.825 * 0.05;
    double ratio =
        (value(opposed, Result.NATURAL_H) - conduction)
            / (value(opposed, Result.FORCED_H) - conduction);
    assertDoubt(opposed, "opposing ratio", min(ratio, 1 / ratio), 0.8);
    Plate shallow = Plate.of(0.5).orientation(Orientation.FACING_UP).tilt(60.5);
    assertDoubt(solve(shallow, down, WARM), "tilt", 60.5, 60);
    assertThat(about("tilt", solve(shallow, down.direction(FlowDirection.HORIZONTAL), WARM)))
        .isEmpty();
  }

  @Test
  void waterAcrossItsDensestTemperatureNamesBoth() {
    Solution plate = solve(UPRIGHT, flow("water", 274).velocity(0), Wall.surfaceTemperature(281));
    assertThat(warning(plate, WarningCode.BUOYANCY).message())
        .contains("its own 274.00 K and the wall's 281.00 K");
  }

  @Test
  void theTopOfALevelPipeUnderFluxMayBeHotter() {
    Flow level = at300(AIR).velocity(0.2).direction(FlowDirection.HORIZONTAL);
    Pipe pipe = Pipe.of(0.1, 1);
    Solution heated = solve(pipe, level, Wall.heatFlux(50));
    assertDoubt(heated, "rayleigh", value(heated, Result.RAYLEIGH), 1e5);
    assertThat(
            List.of(
                solve(pipe, level, WARM),
                solve(pipe, level.direction(FlowDirection.UP), Wall.heatFlux(50)),
                solve(pipe, level.velocity(3), Wall.heatFlux(500))))
        .allMatch(solution -> about("rayleigh", solution).isEmpty());
  }

  /** Without gravity, Gr comes from β and q″/h; a level pipe under flux has N³ = 0.0477 Ra^¾. */
  @Test
  void aPipeWithoutGravityEstimatesWhatItLeavesOut() {
    Problem problem =
        Problem.of(
            Pipe.of(0.05, 50).entry(Entry.DEVELOPED), at300(AIR).velocity(0.6), Wall.heatFlux(30));
    Solution pipe = CONVECT.solve(problem);
    double rayleigh = 9.80665 / 300 * 30 / pipe.h() * pow(0.05, 3) / pow(1.5e-5, 2) * 0.72;
    Warning warning =
        assertDoubt(
            pipe,
            "mixed over forced nusselt",
            cbrt(1 + 0.0477 * pow(rayleigh, 0.75) / pow(pipe.nusselt(), 3)),
            1.1);
    assertThat(warning.message())
        .startsWith("Nu with natural convection over Nu without")
        .endsWith("give flow direction");
    assertThat(
            warning(CONVECT.solve(problem.correlation("laminar-developed")), WarningCode.BUOYANCY)
                .message())
        .endsWith("correlation 'auto'");
    Problem resolved = Problem.of(Pipe.of(0.05, 50), problem.flow(), problem.wall()).resolve();
    assertThat(warning(CONVECT.solve(resolved), WarningCode.BUOYANCY).message())
        .endsWith("with method 'mean'");
    for (Geometry other :
        List.of(
            Duct.rectangle(0.05, 0.05, 50), Pipe.of(0.05, 50).insert(Insert.twistedTape(5, 0)))) {
      assertThat(
              warning(
                      solve(other, at300(AIR).velocity(0.1), Wall.heatFlux(100)),
                      WarningCode.BUOYANCY)
                  .message())
          .contains("raises h");
    }
  }

  @ParameterizedTest
  @CsvSource({"UP, 0.18, may halve h", "UP, 0.06, raises h", "DOWN, 0.18, raises h"})
  void jacksonsNumberSaysWhichWayHGoes(FlowDirection direction, double velocity, String effect) {
    Solution pipe =
        solve(
            Pipe.of(0.05, 3),
            flow("water", 300).direction(direction).velocity(velocity),
            Wall.surfaceTemperature(310));
    assertThat(about("buoyancy number", pipe).orElseThrow().message())
        .startsWith("Jackson's")
        .contains(effect);
  }

  @Test
  void aBankKeepsRichardsonUntilItIsTurbulent() {
    TubeBank bank = TubeBank.of(Arrangement.ALIGNED, 5, 10, 10, 5, 5);
    Solution slow = solve(bank, at300(AIR).velocity(0.1), WARM);
    assertDoubt(slow, "richardson", value(slow, Result.RICHARDSON), 0.1);
    assertThat(codes(solve(bank, at300(AIR).velocity(0.5), WARM)))
        .doesNotContain(WarningCode.BUOYANCY);
    assertThat(solve(bank, at300(GAS).velocity(0.1), Wall.isothermal()).skippedChecks())
        .doesNotContain(WarningCode.BUOYANCY);
  }

  /** The check's estimate is held against the solve that counts the radiation. */
  @ParameterizedTest
  @CsvSource({"400, 0, 0.005", "400, 1, 0", "250, 0, 0.002"})
  void radiationIsEstimatedAsASolveWouldFindIt(double inlet, double wind, double lagging) {
    Wall wall = Wall.crossFlow(at300(IDEAL).velocity(wind)).insulation(lagging, 0.1);
    Flow flow = Flow.of(LIQUID).temperature(inlet).massFlow(0.02);
    Solution without = solve(Pipe.of(0.05, 20).entry(Entry.DEVELOPED), flow, wall);
    Solution with = solve(Pipe.of(0.05, 20).entry(Entry.DEVELOPED), flow, wall.outerRadiation(0.8));
    Warning warning = warning(without, WarningCode.RADIATION);
    assertNear(warning.value().orElseThrow(), with.heatRate() / without.heatRate() - 1, 2e-3);
    assertThat(warning.max()).hasValue(0.1);
  }

  @Test
  void shallowFinsAreHeldAgainstTheirOwnBareAndRadiatingBase() {
    HeatSink sink = HeatSink.of(0.15, 0.092, 25, 0.002, 0.001, 2).baseThickness(0.02);
    Flow still = at300(IDEAL).velocity(0);
    Solution finned = solve(sink, still, Wall.surfaceTemperature(350).radiation(0.1));
    double base = 350 - finned.heatRate() * 0.02 / (2 * 0.15 * 0.092);
    Solution bare =
        solve(
            Plate.of(0.15).width(0.092).orientation(Orientation.VERTICAL),
            still,
            Wall.surfaceTemperature(base).radiation(0.1));
    assertDoubt(finned, "bare over finned heat rate", bare.heatRate() / finned.heatRate(), 1);
  }

  @Test
  void aGivenUAboveWhatFinsPassIsDoubted() {
    Pipe finned = Pipe.of(0.02, 1).insert(Insert.fins(0.003, 0.0005, 12).conductivity(16));
    Solution pipe = solve(finned, at300(LIQUID).velocity(2), Wall.overall(330, 1e4));
    assertDoubt(
        pipe,
        "overall coefficient ratio",
        1e4 / (pipe.h() * value(pipe, Result.SURFACE_EFFICIENCY)),
        1);
  }

  @Test
  void massTransferKeepsTheFieldsOfItsDoubtsAndRepeatsNone() {
    Problem plate = Problem.of(Plate.of(1), at300(GAS).velocity(20), Wall.isothermal());
    Warning high = about("schmidt", CONVECT.solve(plate.schmidt(600))).orElseThrow();
    assertThat(List.of(high.min().orElseThrow(), high.max().orElseThrow()))
        .containsExactly(0.6, 60.0);
    assertThat(high.correlation()).hasValue("plate-mixed");
    Problem slow = Problem.of(Cylinder.of(0.01, 1), at300(GAS).velocity(1e-5), Wall.isothermal());
    assertThat(CONVECT.solve(slow.schmidt(CONVECT.solve(slow).prandtl())).warnings()).hasSize(1);
    assertThat(CONVECT.solve(slow.schmidt(2)).warnings())
        .hasSize(2)
        .allMatch(each -> each.max().isEmpty());
    Problem fast = Problem.of(Sphere.of(1), at300(GAS).velocity(2), Wall.isothermal());
    assertThat(CONVECT.solve(fast.schmidt(2)).warnings()).hasSize(1);
    Problem laminar =
        Problem.of(Pipe.of(0.01, 1), at300(GAS).velocity(1.9), Wall.isothermal())
            .correlation("gnielinski");
    assertThat(refusal(ErrorCode.INVALID_INPUT, () -> CONVECT.solve(laminar.schmidt(0.01))))
        .startsWith("mass transfer, with Sc for Pr: ");
    refusal(ErrorCode.NO_SOLUTION, () -> CONVECT.solve(plate.massDiffusivity(Double.MIN_VALUE)));
  }

  private static Fluid liquidBetween(double freezing, double boiling) {
    return ModelFluid.liquid().between(Limit.Kind.FREEZING, freezing, Limit.Kind.BOILING, boiling);
  }

  @Test
  void eitherWallOfAnAnnulusMayLeaveThePhaseOnItsOwnSide() {
    Solution both =
        solve(
            Annulus.of(0.02, 0.04, 1),
            at300(liquidBetween(295, 305)).velocity(0.02),
            Wall.heatFlux(4000).otherWallHeatFlux(-2000));
    assertThat(warning(both, WarningCode.BOILING).value())
        .hasValue(value(both, Result.HOTTEST_SURFACE_TEMPERATURE));
    assertThat(warning(both, WarningCode.FREEZING).value())
        .hasValue(value(both, Result.COLDEST_SURFACE_TEMPERATURE));
    assertThat(warning(both, WarningCode.FREEZING).message())
        .endsWith("warm the wall or raise the flow");
  }

  @Test
  void aChannelWithNoFrictionFormulaSkipsTheChecksThatNeedIt() {
    CustomChannel channel =
        CustomChannel.of(1e-3, 0.4, 0.005, 1, OwnShapeTest.CHEVRON).ratio("β", 45);
    assertThat(solve(channel, at300(ModelFluid.liquid()).massFlow(0.5), WARM).skippedChecks())
        .containsExactlyInAnyOrder(
            WarningCode.FLASHING, WarningCode.COMPRESSIBLE, WarningCode.VISCOUS_HEATING);
  }

  @Test
  void nearItsCriticalPointOnlyAPlainPipeIsOfferedTheSupercriticalFormulas() {
    Flow flow =
        at300(
                ModelFluid.of(
                        Phase.GAS,
                        t -> FluidProperties.of(400 * pow(300 / t, 4), 2e-5, 0.025, 1000))
                    .criticalAt(340))
            .velocity(1);
    assertThat(solve(Pipe.of(0.02, 0.01), flow, WARM).warnings())
        .anyMatch(
            each -> each.message().matches(".*from about 306.00 K.*correlation 'jackson' or .*"));
    assertThat(solve(Sphere.of(0.02), flow, WARM).warnings())
        .anyMatch(each -> each.message().endsWith("are for a plain round pipe"));
  }

  /** A pipe with a given U has NTU = 0.1 L here, and above NTU 2 the limits are halved. */
  @ParameterizedTest
  @CsvSource({"19, 2", "21, 1.5"})
  void aGivenUHasItsTransferUnitsToo(double length, double limit) {
    Solution pipe =
        solve(Pipe.of(0.02, length), stiffening(0.25).massFlow(0.05 * PI), Wall.overall(400, 1000));
    assertDoubt(pipe, "viscosity ratio", 4, limit);
  }

  /** The outer stream is so large that the tubes' NTU is their UA over 400 W/K. */
  @ParameterizedTest
  @CsvSource({"8, 2", "20, 1.5"})
  void theTubesHaveTheirOwnTransferUnits(double length, double limit) {
    Wall tubes = Wall.tubeStream(TubeStream.of(stiffening(0.25).massFlow(0.1)).fouling(3e-4));
    Solution found =
        solve(Annulus.of(0.02, 0.04, length), Flow.of(LIQUID).temperature(400).massFlow(5), tubes);
    assertThat(value(found, Result.NTU) > 2).isEqualTo(limit < 2);
    assertThat(warning(found, WarningCode.VARIABLE_PROPERTIES).max()).hasValue(limit);
  }

  @Test
  void jouleThomsonCountsFromHalfAKelvinInAGasOrALiquid() {
    for (Fluid fluid : List.of(ModelFluid.gas(), ModelFluid.liquid())) {
      Flow flow = Flow.of(fluid).temperature(800).pressure(1e8).velocity(20);
      Solution metre = solve(Pipe.of(0.05, 1).entry(Entry.DEVELOPED), flow, Wall.heatFlux(1e-3));
      double perMetre =
          0.6
              * value(metre, Result.PRESSURE_DROP)
              / (metre.properties().density() * metre.properties().specificHeat());
      DoubleFunction<Optional<Warning>> cooling =
          kelvin ->
              about(
                  "joule-thomson cooling",
                  solve(
                      Pipe.of(0.05, kelvin / perMetre).entry(Entry.DEVELOPED),
                      flow,
                      Wall.heatFlux(1e-3)));
      assertThat(cooling.apply(0.49)).isEmpty();
      assertThat(cooling.apply(0.51).orElseThrow().message())
          .contains("cools by about 0.51", "colder");
    }
  }

  @Test
  void theLimitsOfViscosityHoldForASmallChangeAndForAStiffWall() {
    Solution nearly = solve(Pipe.of(0.01, 0.1), stiffening(1.5).velocity(0.01), WARM);
    assertThat(CONVECT.explain(nearly.problem()).toString())
        .contains("from bulk to wall is 1.5, within its limit of 30.");
    assertDoubt(
        solve(Plate.of(0.5), stiffening(4).velocity(0.1), Wall.surfaceTemperature(330)),
        "viscosity ratio",
        4,
        3);
    assertThat(
            about(
                "viscosity ratio",
                CONVECT.solve(
                    Problem.of(
                            Pipe.of(0.01, 3),
                            flow("engine-oil", 300).velocity(0.05),
                            Wall.surfaceTemperature(370))
                        .resolve())))
        .isEmpty();
  }

  /** Below its limit the first estimate stands, and in a strong wind it is already close. */
  @Test
  void aSmallShareOfRadiationIsStatedInTheWorking() {
    Problem problem =
        Problem.of(
            Pipe.of(0.05, 1),
            Flow.of(LIQUID).temperature(310).massFlow(1),
            Wall.crossFlow(at300(IDEAL).velocity(30)));
    Wall radiating = problem.wall().outerRadiation(0.8);
    double share =
        solve(problem.geometry(), problem.flow(), radiating).heatRate()
                / CONVECT.solve(problem).heatRate()
            - 1;
    assertThat(CONVECT.explain(problem).toString())
        .contains("add to the heat rate is " + Words.number(share, 3) + ", within");
  }

  @Test
  void aPartOfMixedFlowThatHardlyCountsIsNotDoubted() {
    Problem creeping =
        Problem.of(Cylinder.of(0.05, 1), at300(AIR).velocity(1e-5).gravity(9.81), WARM);
    assertThat(CONVECT.solve(creeping).warnings()).isEmpty();
    Problem blown = Problem.of(Sphere.of(1), at300(AIR).velocity(3).gravity(9.81), WARM);
    assertThat(codes(CONVECT.solve(blown))).contains(WarningCode.OUT_OF_RANGE);
  }

  @Test
  void naturalConvectionThatOverflowsIsNamed() {
    Flow heavy = at300(AIR).gravity(1e300);
    assertThat(refusal(ErrorCode.NO_SOLUTION, () -> solve(Sphere.of(1e5), heavy.velocity(0), WARM)))
        .contains("rayleigh");
    assertThat(
            refusal(
                ErrorCode.NO_SOLUTION, () -> solve(Pipe.of(1e5, 1), heavy.velocity(1e-9), WARM)))
        .contains("grashof");
  }
}
