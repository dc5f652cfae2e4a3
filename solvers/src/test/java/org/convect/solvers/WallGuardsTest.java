package org.convect.solvers;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.assertInvalid;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.codes;
import static org.convect.solvers.Fixtures.fixedNusselt;
import static org.convect.solvers.Fixtures.refusal;
import static org.convect.solvers.Fixtures.solve;
import static org.convect.solvers.Fixtures.value;
import static org.convect.solvers.Fixtures.warning;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.convect.base.ErrorCode;
import org.convect.base.WarningCode;
import org.convect.properties.ConstantFluid;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Isobar;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.junit.jupiter.api.Test;

/**
 * Every wall temperature of an answer is held against the fluid's phase and against 0 K. The fluids
 * are simple enough for closed forms.
 */
class WallGuardsTest {
  private static final Fluid WATERY =
      ModelFluid.liquid().between(Limit.Kind.FREEZING, 270, Limit.Kind.BOILING, 370);
  private static final Flow FLOW = at300(WATERY).velocity(0.01);
  private static final Annulus ANNULUS = Annulus.of(0.1, 0.2, 1);

  private static void assertBoilsAt(Solution solution, Result wall) {
    assertThat(solution.surfaceTemperature()).isLessThan(370);
    assertThat(warning(solution, WarningCode.BOILING).value()).hasValue(value(solution, wall));
  }

  /** A laminar plate's peak excess is 1.5 times its mean. */
  @Test
  void aPeakBoilsWhereTheMeanDoesNot() {
    double h = solve(Plate.of(1), FLOW, Wall.heatFlux(1)).h();
    assertBoilsAt(solve(Plate.of(1), FLOW, Wall.heatFlux(60 * h)), Result.PEAK_SURFACE_TEMPERATURE);
  }

  @Test
  void theOtherWallOfAnAnnulusBoilsWhereTheHeatedOneDoesNot() {
    Solution annulus = solve(ANNULUS, FLOW, Wall.heatFlux(1).otherWallHeatFlux(1e4));
    assertThat(value(annulus, Result.OTHER_WALL_TEMPERATURE)).isGreaterThan(370);
    assertBoilsAt(annulus, Result.HOTTEST_SURFACE_TEMPERATURE);
  }

  /** At Nu 10 on 0.1 m of this gas h is 2.5, so 750 W/m² needs all of its 300 K. */
  @Test
  void noWallIsAtOrBelowAbsoluteZero() {
    Flow fast = at300(GAS).velocity(1000);
    for (Problem frozen :
        List.of(
            Problem.of(Sphere.of(0.1), fast, Wall.heatFlux(-751)),
            Problem.of(Pipe.of(0.1, 1), fast, Wall.heatFlux(-751)),
            Problem.of(Pipe.of(0.1, 1), fast, Wall.heatFlux(-751)).march(),
            Problem.of(ANNULUS, fast, Wall.heatFlux(0).otherWallHeatFlux(-751)),
            Problem.of(ANNULUS, fast, Wall.heatFlux(0).otherWallHeatFlux(-751)).march())) {
      assertThat(
              refusal(
                  ErrorCode.NO_SOLUTION, () -> CONVECT.solve(frozen.correlation(fixedNusselt(10)))))
          .contains("absolute zero");
    }
    assertNear(
        solve(Sphere.of(0.1), fast, Wall.heatFlux(-748.75), fixedNusselt(10)).surfaceTemperature(),
        0.5,
        1e-9);
  }

  @Test
  void richardsonNeedsADifference() {
    for (Geometry geometry : List.of(Sphere.of(0.1), Pipe.of(0.1, 1e-9))) {
      assertResult(
          solve(geometry, FLOW, Wall.surfaceTemperature(301), fixedNusselt(10)),
          Result.RICHARDSON,
          9.80665 * 0.002 * 0.1 / 1e-4,
          1e-6);
      assertThat(solve(geometry, FLOW, Wall.surfaceTemperature(300)).get(Result.RICHARDSON))
          .isEmpty();
    }
  }

  @Test
  void aGravityOfZeroLeavesNothingOut() {
    Wall warm = Wall.surfaceTemperature(330);
    assertThat(codes(solve(Sphere.of(1), FLOW, warm))).contains(WarningCode.BUOYANCY);
    assertThat(codes(solve(Sphere.of(1), FLOW.gravity(0), warm)))
        .doesNotContain(WarningCode.BUOYANCY);
  }

  /**
   * The oil's film has Re 1000 at a wall of 340 K, where Nu steps from 20 to 40. The flux needs 30.
   */
  @Test
  void aStepAtTheOtherWallWarnsToo() {
    Fluid oil = ModelFluid.of(Phase.LIQUID, t -> FluidProperties.of(800, 0.32 / t, 0.5, 4e9));
    Problem annulus =
        Problem.of(ANNULUS, at300(oil).velocity(0.0125), Wall.heatFlux(0))
            .correlation(new Stepped(1000, 20, 40));
    assertThat(codes(CONVECT.solve(annulus))).doesNotContain(WarningCode.REGIME_EDGE);
    Solution onStep =
        CONVECT.solve(
            Problem.of(ANNULUS, annulus.flow(), Wall.heatFlux(0).otherWallHeatFlux(6000))
                .correlation(new Stepped(1000, 20, 40)));
    assertResult(onStep, Result.OTHER_WALL_TEMPERATURE, 340, 1e-6);
    assertThat(codes(onStep)).contains(WarningCode.REGIME_EDGE);
  }

  /** McAdams's Nu steps from 30.4 to 32.3 at Ra 1e7, and the slow flow adds next to nothing. */
  @Test
  void aStepOfTheNaturalPartOfAMixedFlowWarns() {
    Fluid air = ConstantFluid.of(FluidProperties.of(1, 1.5e-5, 0.025, 1200)).expansion(1.0 / 300);
    double excess = 1e7 * 1.5e-5 * 1.5e-5 * 300 / (9.80665 * 0.72 * 0.25 * 0.25 * 0.25);
    Solution plate =
        CONVECT.solve(
            Problem.of(
                    Plate.of(1).orientation(Orientation.FACING_UP),
                    at300(air).velocity(1e-4),
                    Wall.heatFlux(3.13 * excess))
                .correlation("mcadams"));
    assertNear(plate.surfaceTemperature() - 300, excess, 1e-6);
    assertThat(codes(plate)).contains(WarningCode.REGIME_EDGE);
  }

  /** A table that gives no expansion coefficient. */
  private record Tabled(DoubleUnaryOperator density) implements Fluid, Isobar {
    @Override
    public String name() {
      return "table";
    }

    @Override
    public String backend() {
      return "formulas";
    }

    @Override
    public Isobar isobar(double pressure, double temperature) {
      return this;
    }

    @Override
    public Phase phase() {
      return Phase.LIQUID;
    }

    @Override
    public Limit lower() {
      return WATERY.isobar(1, 300).lower();
    }

    @Override
    public Limit upper() {
      return WATERY.isobar(1, 300).upper();
    }

    @Override
    public FluidProperties at(double kelvin) {
      return FluidProperties.of(density.applyAsDouble(kelvin), 1e-3, 0.5, 4000);
    }
  }

  @Test
  void gravityNeedsADensityThatChangesWithinAKelvinOfTheInlet() {
    Function<DoubleUnaryOperator, Solution> still =
        density ->
            solve(
                Cylinder.of(0.05, 1),
                at300(new Tabled(density)).velocity(0),
                Wall.surfaceTemperature(330));
    assertInvalid("expansion", () -> still.apply(t -> abs(t - 300) < 1.5 ? 800 : 1100 - t));
    assertThat(still.apply(t -> 800 - max(0, t - 300.5)).h()).isPositive();
    // This density does not change between the fluid and the wall, so nothing rises.
    assertThat(still.apply(t -> 800 + max(0, 299.5 - t)).h()).isZero();
  }
}
