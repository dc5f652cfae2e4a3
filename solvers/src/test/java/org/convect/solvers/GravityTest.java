package org.convect.solvers;

import static java.lang.Math.abs;
import static java.lang.Math.cbrt;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.base.Kelvin.celsius;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.assertInvalid;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.codes;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.solve;
import static org.convect.solvers.Fixtures.value;
import static org.convect.solvers.Fixtures.warning;

import java.util.List;
import java.util.function.Function;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Regime;
import org.convect.properties.ConstantFluid;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Natural and mixed convection on bodies and in pipes. Numbers with no other origin are from a
 * separate Python program on CoolProp 8.0.0, or are the published formula worked out in the test.
 */
class GravityTest {
  private static final double G = 9.80665;

  /** Pr 0.71, ν 1.5e-5, k 0.025, β 1/300. */
  private static final Fluid AIR =
      ConstantFluid.of(FluidProperties.of(1, 1.5e-5, 0.025, 0.71 * 0.025 / 1.5e-5))
          .expansion(1.0 / 300);

  private static final Flow STILL = at300(AIR).velocity(0);
  private static final Wall WARM = Wall.surfaceTemperature(330);
  private static final Plate UPRIGHT = Plate.of(0.5).orientation(Orientation.VERTICAL);

  /** Returns the length on which a wall 30 K above that air has a Rayleigh number. */
  private static double lengthAt(double rayleigh) {
    return cbrt(rayleigh * 1.5e-5 * 1.5e-5 / (G * 0.1 * 0.71));
  }

  private static void assertNatural(Geometry geometry, Flow flow, double rayleigh, double nusselt) {
    Solution solved = solve(geometry, flow, WARM);
    assertResult(solved, Result.RAYLEIGH, rayleigh);
    assertResult(solved, Result.GRASHOF, rayleigh / 0.71);
    assertResult(solved, Result.NUSSELT, nusselt, 1e-4);
    assertResult(solved, Result.NATURAL_H, nusselt * 0.025 / lengthAt(rayleigh), 1e-4);
    assertResult(solved, Result.HEAT_RATE, solved.h() * geometry.area() * 30);
  }

  @Test
  void eachBodyTakesItsOwnLengthAndFormula() {
    double high = lengthAt(1e8);
    double side = 4 * lengthAt(1e6);
    assertNatural(Plate.of(high).orientation(Orientation.VERTICAL), STILL, 1e8, 61.065);
    assertNatural(
        Plate.of(3).width(high).orientation(Orientation.VERTICAL),
        STILL.direction(FlowDirection.HORIZONTAL),
        1e8,
        61.065);
    assertNatural(
        Plate.of(high + 1).unheatedLength(1).orientation(Orientation.VERTICAL), STILL, 1e8, 61.065);
    assertNatural(
        Plate.of(side).width(side).orientation(Orientation.FACING_UP), STILL, 1e6, 15.165);
    assertNatural(
        Plate.of(side).width(side).orientation(Orientation.FACING_DOWN), STILL, 1e6, 7.695);
    assertNatural(Cylinder.of(lengthAt(1e6), 1), STILL, 1e6, 14.537);
    assertNatural(Cylinder.of(lengthAt(1e-4), 1), STILL, 1e-4, 0.4231);
    assertNatural(
        Cylinder.of(high / 50, high).orientation(Orientation.VERTICAL), STILL, 1e8, 99.36);
    assertNatural(Sphere.of(lengthAt(1e6)), STILL.gravity(G), 1e6, 16.403);
  }

  @Test
  void aStillFluidHasNoReynoldsNumberOrDrag() {
    Solution plate = solve(UPRIGHT, STILL, WARM);
    assertThat(plate.reynolds()).isZero();
    assertThat(plate.results())
        .doesNotContainKeys(
            Result.REYNOLDS,
            Result.STANTON,
            Result.COLBURN_J,
            Result.RICHARDSON,
            Result.DRAG_FORCE,
            Result.FORCED_H,
            Result.TRANSITION_POSITION);
    assertThat(plate.correlation().id()).isEqualTo("churchill-chu");
    assertThat(plate.regime()).isEqualTo(Regime.LAMINAR);
    assertThat(plate.warnings()).isEmpty();
    assertThat(plate.profile()).isEmpty();
    assertThat(solve(Plate.of(3).orientation(Orientation.VERTICAL), STILL, WARM).regime())
        .isEqualTo(Regime.TURBULENT);
  }

  @Test
  void aTiltedPlateTakesTheLargerOfItsTwoWays() {
    for (double tilt : new double[] {0, 30, 85, 90}) {
      for (Orientation face : List.of(Orientation.FACING_UP, Orientation.FACING_DOWN)) {
        double upright =
            tilt == 90 ? 0 : solve(UPRIGHT, STILL.gravity(G * cos(toRadians(tilt))), WARM).h();
        double level =
            tilt == 0
                ? 0
                : solve(
                        Plate.of(0.5).orientation(face),
                        STILL.gravity(G * sin(toRadians(tilt))),
                        WARM)
                    .h();
        assertResult(
            solve(Plate.of(0.5).orientation(face).tilt(tilt), STILL, WARM),
            Result.H,
            max(upright, level));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 7, -7.30e-5", "20, 60, 0.01515"})
  void buoyancyComesFromDensities(double fluid, double wall, double buoyancy) {
    Solution plate =
        solve(
            UPRIGHT,
            flow("water", celsius(fluid)).velocity(0),
            Wall.surfaceTemperature(celsius(wall)));
    double nu = plate.properties().kinematicViscosity();
    assertResult(plate, Result.GRASHOF, G * abs(buoyancy) * 0.125 / (nu * nu), 0.01);
    assertThat(codes(plate).contains(WarningCode.BUOYANCY)).isEqualTo(buoyancy < 0);
  }

  @Test
  void aUniformFluxIsHottestAtTheTop() {
    Solution plate = solve(UPRIGHT, flow("air", 300).velocity(0), Wall.heatFlux(200));
    assertThat(plate.surfaceTemperature()).isCloseTo(340.36, within(0.05));
    assertThat(plate.peakSurfaceTemperature()).isCloseTo(348.44, within(0.05));
    assertResult(plate, Result.HOTTEST_SURFACE_TEMPERATURE, plate.peakSurfaceTemperature());
    Solution rod = solve(Cylinder.of(0.02, 1), STILL, Wall.heatFlux(200));
    assertThat(rod.peakSurfaceTemperature()).isEqualTo(rod.surfaceTemperature());
    assertThat(rod.get(Result.HOTTEST_SURFACE_TEMPERATURE)).isEmpty();
  }

  @Test
  void noDifferenceGivesNoHeatAndNoError() {
    Plate level = Plate.of(0.5).orientation(Orientation.FACING_UP);
    for (Wall wall :
        List.of(
            Wall.isothermal(),
            Wall.surfaceTemperature(300),
            Wall.heatFlux(0),
            Wall.ambient(300, 10))) {
      Solution solved = solve(level, STILL, wall);
      assertThat(solved.nusselt()).isZero();
      assertThat(solved.heatRate()).isZero();
      assertThat(solved.surfaceTemperature()).isEqualTo(300);
    }
  }

  @ParameterizedTest
  @CsvSource({"UP, 3, 1", "HORIZONTAL, 4, 1", "DOWN, 3, -1"})
  void forcedAndNaturalCombineAboveConduction(FlowDirection direction, double power, double sign) {
    Sphere ball = Sphere.of(0.05);
    double forced = solve(ball, at300(AIR).velocity(0.5), WARM).h();
    double natural = solve(ball, STILL.gravity(G), WARM).h();
    double conduction = 2 * 0.025 / 0.05;
    Solution mixed = solve(ball, at300(AIR).velocity(0.5).direction(direction), WARM);
    assertResult(mixed, Result.FORCED_H, forced);
    assertResult(mixed, Result.NATURAL_H, natural);
    assertResult(
        mixed,
        Result.H,
        conduction
            + pow(
                pow(forced - conduction, power) + sign * pow(natural - conduction, power),
                1 / power));
    assertResult(
        mixed,
        Result.DRAG_FORCE,
        value(solve(ball, at300(AIR).velocity(0.5), WARM), Result.DRAG_FORCE));
    assertThat(mixed.warnings()).isEmpty();
  }

  @Test
  void mixedFlowWarnsWhereItsRuleDoesNotHold() {
    Flow down = at300(AIR).direction(FlowDirection.DOWN);
    assertThat(warning(solve(UPRIGHT, down.velocity(0.9), WARM), WarningCode.BUOYANCY).quantity())
        .hasValue("opposing ratio");
    assertThat(solve(UPRIGHT, down.velocity(5), WARM).warnings()).isEmpty();
    Plate shallow = Plate.of(0.5).orientation(Orientation.FACING_UP).tilt(70);
    assertThat(warning(solve(shallow, down.velocity(5), WARM), WarningCode.OUT_OF_RANGE).quantity())
        .hasValue("tilt");
    Wall glowing = Wall.surfaceTemperature(700);
    assertThat(
            warning(solve(UPRIGHT, flow("air", 300).velocity(0), glowing), WarningCode.OUT_OF_RANGE)
                .max())
        .hasValue(2);
  }

  @Test
  void aPartsRangeCountsOnlyIfThePartDoes() {
    Problem creeping = Problem.of(Cylinder.of(0.05, 1), at300(AIR).velocity(1e-5).gravity(G), WARM);
    assertThat(CONVECT.solve(creeping).warnings()).isEmpty();
    Problem small = Problem.of(Cylinder.of(0.002, 1), STILL, WARM).correlation("mcadams");
    assertThat(codes(CONVECT.solve(small))).containsExactly(WarningCode.OUT_OF_RANGE);
    Problem blown =
        Problem.of(Cylinder.of(0.002, 1), at300(AIR).velocity(10).gravity(G), WARM)
            .correlation("mcadams");
    assertThat(CONVECT.solve(blown).warnings()).isEmpty();
  }

  @Test
  void anIdNamesOnePartAndLeavesTheOtherToAuto() {
    Problem mixed = Problem.of(Cylinder.of(0.05, 1), at300(AIR).velocity(0.3).gravity(G), WARM);
    Solution auto = CONVECT.solve(mixed);
    Solution morgan = CONVECT.solve(mixed.correlation("morgan"));
    Solution hilpert = CONVECT.solve(mixed.correlation("hilpert"));
    assertResult(morgan, Result.FORCED_H, value(auto, Result.FORCED_H));
    assertResult(morgan, Result.NATURAL_H, 0.48 * pow(value(auto, Result.RAYLEIGH), 0.25) * 0.5);
    assertResult(hilpert, Result.NATURAL_H, value(auto, Result.NATURAL_H));
    assertThat(hilpert.correlation().id()).isEqualTo("hilpert");
    assertThat(CONVECT.correlationsFor(mixed).stream().map(each -> each.description().id()))
        .contains("hilpert", "morgan");
    assertThat(CONVECT.correlationsFor(Problem.of(Cylinder.of(0.05, 1), STILL, WARM)))
        .isNotEmpty()
        .allMatch(each -> each.description().isNatural());
  }

  /** With Nu = C Ra^¼, dθ/dt = −a θ^(5/4), so θ = (θ₀^-¼ + a t/4)^-4. */
  @Test
  void aTransientFollowsTheFallingH() {
    Wall wall = Wall.transientFor(Solid.of(2700, 900, 200), 380, 3000);
    Solution rod =
        CONVECT.solve(Problem.of(Cylinder.of(0.05, 1), STILL, wall).correlation("mcadams"));
    double rate = rod.h() / pow(80, 0.25) / (2700 * 900 * 0.05 / 4);
    assertNear(
        value(rod, Result.FINAL_TEMPERATURE) - 300,
        pow(pow(80, -0.25) + rate * 3000 / 4, -4),
        1e-6);
  }

  @Test
  void whatGravityDoesNotCoverIsRefusedByName() {
    Flow up = at300(AIR).velocity(1).direction(FlowDirection.UP);
    Plate level = Plate.of(1).orientation(Orientation.FACING_UP);
    assertInvalid("orientation", () -> solve(Plate.of(1), STILL, WARM));
    assertInvalid("orientation", () -> solve(Plate.of(1), up, WARM));
    assertInvalid("orientation", () -> Plate.of(1).orientation(Orientation.HORIZONTAL));
    assertInvalid("orientation", () -> Cylinder.of(1, 1).orientation(Orientation.FACING_UP));
    assertInvalid("tilt", () -> UPRIGHT.tilt(10));
    assertInvalid("tilt", () -> level.tilt(91));
    assertInvalid("flow direction", () -> solve(UPRIGHT, at300(AIR).velocity(1), WARM));
    assertInvalid("flow direction", () -> solve(level, up, WARM));
    assertInvalid(
        "flow direction",
        () -> solve(Cylinder.of(0.1, 1).orientation(Orientation.VERTICAL), up, WARM));
    assertInvalid("flow direction", () -> solve(Jet.round(0.01, 0.05, 0.05), up, WARM));
    assertInvalid(
        "gravity",
        () -> solve(PackedBed.of(0.01, 0.4, 1, 1), at300(AIR).velocity(1).gravity(G), WARM));
    assertInvalid("shape", () -> solve(Cylinder.of(Cylinder.Shape.SQUARE, 0.1, 1), STILL, WARM));
    assertInvalid("measured drag", () -> solve(UPRIGHT.measuredDrag(1), up, WARM));
    assertInvalid("position", () -> Problem.of(UPRIGHT, up, WARM).position(0.2));
    assertInvalid("angle", () -> Problem.of(Cylinder.of(0.1, 1), up, WARM).angle(10));
    assertInvalid("method", () -> CONVECT.solve(Problem.of(Pipe.of(0.01, 1), up, WARM).resolve()));
    assertInvalid("expansion", () -> solve(UPRIGHT, at300(GAS).velocity(0), WARM));
    assertInvalid("velocity", () -> solve(UPRIGHT, STILL.gravity(0), WARM));
    assertInvalid("velocity", () -> solve(Pipe.of(0.1, 1), STILL.gravity(G), WARM));
    assertInvalid(
        "correlation",
        () -> CONVECT.solve(Problem.of(UPRIGHT, STILL, WARM).correlation("plate-laminar")));
    assertInvalid(
        "correlation",
        () -> CONVECT.solve(Problem.of(level, STILL, WARM).correlation("churchill-chu")));
    assertInvalid(
        "correlation",
        () ->
            CONVECT.solve(
                Problem.of(Cylinder.of(0.1, 1), at300(AIR).velocity(1), WARM)
                    .correlation("morgan")));
  }

  @Test
  void eachBuoyancyWarningNamesTheKeyThatCuresIt() {
    Flow slow = at300(AIR).velocity(0.05);
    assertThat(warning(solve(Plate.of(0.5), slow, WARM), WarningCode.BUOYANCY).message())
        .contains("orientation", "flow direction");
    assertThat(warning(solve(Cylinder.of(0.1, 1), slow, WARM), WarningCode.BUOYANCY).message())
        .contains("flow direction");
    assertThat(warning(solve(Pipe.of(0.1, 2), slow, WARM), WarningCode.BUOYANCY).message())
        .contains("flow direction");
    assertThat(warning(solve(Sphere.of(0.1), STILL, WARM), WarningCode.BUOYANCY).message())
        .contains("gravity");
    for (Geometry geometry : List.of(UPRIGHT, Pipe.of(0.1, 2), Sphere.of(0.1))) {
      Solution weightless = solve(geometry, slow.gravity(0), WARM);
      assertThat(codes(weightless)).doesNotContain(WarningCode.BUOYANCY);
      assertThat(weightless.get(Result.RAYLEIGH)).isEmpty();
    }
  }

  /** Incropera's example 8.4, which the book solves without gravity, and finds 121 °C. */
  @Test
  void buoyancyCoolsTheWallOfALaminarPipe() {
    Flow water = flow("water", celsius(20)).pressure(3e5).massFlow(0.01);
    Function<FlowDirection, Problem> collector =
        direction ->
            Problem.of(Pipe.of(0.06, 6.654), water.direction(direction), Wall.heatFlux(2000));
    Solution level = CONVECT.solve(collector.apply(FlowDirection.HORIZONTAL));
    assertResult(level, Result.RAYLEIGH, 6.6e7, 0.01);
    assertResult(level, Result.NUSSELT, 33.2, 0.003);
    assertThat(level.surfaceTemperature()).isCloseTo(celsius(55.6), within(0.06));
    assertThat(level.peakSurfaceTemperature()).isCloseTo(celsius(85.6), within(0.06));
    assertThat(codes(level)).contains(WarningCode.OUT_OF_RANGE, WarningCode.BUOYANCY);
    assertNear(
        pow(level.h(), 3),
        pow(value(level, Result.FORCED_H), 3) + pow(value(level, Result.NATURAL_H), 3),
        1e-6);
    assertThat(CONVECT.solve(collector.apply(FlowDirection.UP)).peakSurfaceTemperature())
        .isCloseTo(celsius(84.4), within(0.06));
    assertThat(
            CONVECT
                .solve(collector.apply(FlowDirection.HORIZONTAL).march())
                .peakSurfaceTemperature())
        .isCloseTo(celsius(85.6), within(1.5));
    Solution down = CONVECT.solve(collector.apply(FlowDirection.DOWN));
    assertThat(down.get(Result.NATURAL_H)).isEmpty();
    assertResult(down, Result.H, solve(Pipe.of(0.06, 6.654), water, Wall.heatFlux(2000)).h());
    assertThat(warning(down, WarningCode.BUOYANCY).message()).contains("lowers h");
  }

  @Test
  void buoyancyActsOnTheLogMeanDifference() {
    Flow level = at300(AIR).velocity(0.3).direction(FlowDirection.HORIZONTAL);
    for (Wall wall : List.of(WARM, Wall.ambient(330, 5), Wall.overall(330, 1))) {
      for (double length : new double[] {0.5, 200}) {
        Solution pipe = solve(Pipe.of(0.05, length), level, wall);
        double difference = value(pipe, Result.HEAT_FLUX) / pipe.h();
        assertResult(
            pipe, Result.GRASHOF, G * difference / 300 * pow(0.05, 3) / pow(1.5e-5, 2), 1e-6);
      }
    }
  }

  @Test
  void aHeatedUpwardFlowMayLoseItsTurbulence() {
    Flow water = flow("water", 300).direction(FlowDirection.UP).velocity(0.18);
    Solution pipe = solve(Pipe.of(0.05, 3), water, Wall.surfaceTemperature(310));
    Warning warning = warning(pipe, WarningCode.BUOYANCY);
    assertNear(
        warning.value().orElseThrow(),
        value(pipe, Result.GRASHOF)
            * pipe.nusselt()
            / (pow(pipe.reynolds(), 3.425) * pow(pipe.prandtl(), 0.8)),
        1e-6);
    assertThat(warning.message()).contains("halve");
    assertThat(solve(Pipe.of(0.05, 3), water.velocity(1), Wall.surfaceTemperature(310)).warnings())
        .isEmpty();
  }

  @Test
  void theWorkingShowsBuoyancyAndBothParts() {
    assertThat(CONVECT.explain(Problem.of(UPRIGHT, STILL, WARM)).toString())
        .contains(
            "B = 0.0033333 × 30 = 0.1", "Ra = 9.8066 × 0.1 × 0.5^3 × 0.71/1.5e-5^2", "h = Nu k/L")
        .doesNotContain("Reynolds", "Drag", "Re =");
    Flow up = flow("air", 300).velocity(0.5).direction(FlowDirection.UP);
    assertThat(CONVECT.explain(Problem.of(UPRIGHT, up, Wall.heatFlux(100))).toString())
        .contains("h_F = Nu k/L", "h_N = Nu k/L", "B = 2 Δρ", "h = h_c + h_M", "The peak where");
    assertThat(CONVECT.explain(Problem.of(Pipe.of(0.03, 1), up, WARM)).toString())
        .contains("Gr = g abs(B) D^3/ν^2");
  }
}
