package org.convect.solvers;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.SIGMA;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.codes;
import static org.convect.solvers.Fixtures.fixedNusselt;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.refusal;
import static org.convect.solvers.Fixtures.root;
import static org.convect.solvers.Fixtures.solve;
import static org.convect.solvers.Fixtures.value;
import static org.convect.solvers.Fixtures.warning;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.convect.base.ErrorCode;
import org.convect.base.WarningCode;
import org.convect.correlations.Correlation;
import org.convect.correlations.PowerLaw;
import org.convect.correlations.Reference;
import org.convect.correlations.Regime;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Phase;
import org.convect.solvers.internal.path.Radiation;
import org.junit.jupiter.api.Test;

/** Expected values are the published formulas and exact balances, worked out in the test. */
class ImmersedTest {
  /** With Nu 50 in {@link Fixtures#GAS}: h = 25 W/(m² K) and A = 0.1π m². */
  private static final Geometry ROD = Cylinder.of(0.05, 2);

  private static final Flow WIND = at300(GAS).velocity(8);

  private static Solution rod(Wall wall) {
    return solve(ROD, WIND, wall, fixedNusselt(50));
  }

  @Test
  void aSurfaceTemperatureGivesTheHeatRate() {
    Solution rod = rod(Wall.surfaceTemperature(340));
    assertNear(rod.reynolds(), 25000, 1e-12);
    assertNear(rod.prandtl(), 0.8, 1e-12);
    assertNear(rod.nusselt(), 50, 1e-12);
    assertNear(rod.h(), 25, 1e-12);
    assertNear(rod.heatRate(), 100 * PI, 1e-12);
    assertResult(rod, Result.HEAT_FLUX, 1000);
    assertResult(rod, Result.STANTON, 0.0025);
    assertResult(rod, Result.COLBURN_J, 0.0025 * pow(0.8, 2.0 / 3));
    assertResult(rod, Result.SEPARATION_ANGLE, 80);
    assertThat(rod.peakSurfaceTemperature()).isEqualTo(340);
    assertThat(rod.iterations()).isEqualTo(1);
    assertThat(rod.regime()).isEqualTo(Regime.LAMINAR);
    assertThat(rod.backend()).isEqualTo("constant");
    assertThat(rod.properties().density()).isEqualTo(1.25);
    assertThat(rod.outletTemperature()).isEmpty();
    assertThat(rod.profile()).isEmpty();
    assertThat(rod.results())
        .containsEntry(Result.H, rod.h())
        .doesNotContainKey(Result.RADIATION_HEAT_RATE);
    assertThat(rod.toString()).startsWith("power-law {REYNOLDS=").endsWith("}");
  }

  @Test
  void anIsothermalWallReportsNoHeat() {
    Solution rod = rod(Wall.isothermal());
    assertThat(rod.results())
        .doesNotContainKeys(Result.HEAT_RATE, Result.SURFACE_TEMPERATURE, Result.RICHARDSON);
    assertThat(rod.heatRate()).isZero();
    assertThat(rod.surfaceTemperature()).isEqualTo(300);
    assertThat(rod.peakSurfaceTemperature()).isEqualTo(300);
  }

  @Test
  void aFluxOrARateGivesTheSurfaceTemperature() {
    assertNear(rod(Wall.heatFlux(1000)).surfaceTemperature(), 340, 1e-12);
    assertNear(rod(Wall.heatFlux(1000)).heatRate(), 100 * PI, 1e-12);
    assertNear(rod(Wall.heatRate(-100 * PI)).surfaceTemperature(), 260, 1e-12);
    assertThat(rod(Wall.heatFlux(-0.0)).heatRate()).isEqualTo(0.0);
    assertNear(rod(Wall.heatFlux(-7499)).surfaceTemperature(), 0.04, 1e-9);
    assertThat(Fixtures.warning(rod(Wall.heatFlux(-7499)), WarningCode.OUT_OF_RANGE).message())
        .contains("only the mean");
    assertThat(refusal(ErrorCode.NO_SOLUTION, () -> rod(Wall.heatFlux(-7501))))
        .contains("absolute zero");
  }

  @Test
  void aReservoirFeedsTheSurfaceThroughAFilm() {
    Solution rod = rod(Wall.ambient(400, 75));
    assertNear(rod.surfaceTemperature(), 375, 1e-12);
    assertResult(rod, Result.HEAT_FLUX, 1875);
    assertResult(rod, Result.OVERALL_COEFFICIENT, 18.75);
    Solution given = rod(Wall.overall(400, 18.75));
    assertNear(given.surfaceTemperature(), 375, 1e-12);
    assertResult(given, Result.OVERALL_COEFFICIENT, 18.75);
    assertThat(given.warnings()).isEmpty();
    assertThat(warning(rod(Wall.overall(400, 30)), WarningCode.OUT_OF_RANGE).value())
        .hasValueCloseTo(1.2, within(1e-12));
  }

  @Test
  void radiationAddsToTheBalance() {
    double radiated = 0.8 * SIGMA * (pow(500, 4) - pow(250, 4));
    Solution given = rod(Wall.surfaceTemperature(500).radiation(0.8, 250));
    assertResult(given, Result.RADIATION_HEAT_RATE, radiated * 0.1 * PI);
    assertResult(given, Result.HEAT_RATE, (5000 + radiated) * 0.1 * PI);
    assertNear(
        rod(Wall.heatFlux(5000 + radiated).radiation(0.8, 250)).surfaceTemperature(), 500, 1e-10);
    assertNear(
        rod(Wall.ambient(600, (5000 + radiated) / 100).radiation(0.8, 250)).surfaceTemperature(),
        500,
        1e-10);
    assertResult(
        rod(Wall.surfaceTemperature(500).radiation(1)),
        Result.RADIATION_HEAT_RATE,
        SIGMA * (pow(500, 4) - pow(300, 4)) * 0.1 * PI);
  }

  @Test
  void aPassiveSurfaceSettlesBetweenFluidAndSurroundings() {
    for (double surroundings : new double[] {3, 2000}) {
      double expected =
          root(t -> 25 * (t - 300) + SIGMA * (pow(t, 4) - pow(surroundings, 4)), 1, 2000);
      assertNear(
          rod(Wall.heatFlux(0).radiation(1, surroundings)).surfaceTemperature(), expected, 1e-10);
    }
    refusal(ErrorCode.NO_SOLUTION, () -> rod(Wall.heatFlux(-8000).radiation(1)));
  }

  @Test
  void theFilmTemperatureIsIteratedToAMicrokelvin() {
    Fluid fluid =
        ModelFluid.of(Phase.GAS, t -> FluidProperties.of(300 / t, 6e-8 * t, 1e-4 * t, 1000));
    DoubleUnaryOperator h =
        film ->
            0.5 * sqrt(300 / film * 8 * 0.05 / (6e-8 * film)) * pow(0.6, 0.4) * 1e-4 * film / 0.05;
    for (double flux : new double[] {9000, -4000}) {
      Solution rod =
          solve(
              ROD,
              at300(fluid).velocity(8),
              Wall.heatFlux(flux),
              PowerLaw.of(0.5, 0.5, 0.4, Reference.FILM));
      double wall = root(t -> h.applyAsDouble((t + 300) / 2) * (t - 300) - flux, 100, 900);
      assertThat(rod.surfaceTemperature()).isCloseTo(wall, within(1e-6));
      assertResult(rod, Result.REFERENCE_TEMPERATURE, (wall + 300) / 2);
    }
  }

  @Test
  void whitakerTakesTheFreeStreamsPropertiesAndTheWallsViscosity() {
    Fluid oil = ModelFluid.of(Phase.LIQUID, t -> FluidProperties.of(800, 0.3 / t, 0.5, 4000));
    Solution ball = solve(Sphere.of(0.01), at300(oil).velocity(1), Wall.surfaceTemperature(450));
    assertNear(
        ball.nusselt(), 2 + (0.4 * sqrt(8000) + 0.06 * 400) * pow(8, 0.4) * pow(1.5, 0.25), 1e-9);
    assertResult(
        ball, Result.DRAG_FORCE, value(ball, Result.DRAG_COEFFICIENT) * 400 * PI * 1e-4 / 4);
  }

  @Test
  void zukauskasTakesTheWallsPrandtlNumber() {
    Fluid oil = ModelFluid.of(Phase.LIQUID, t -> FluidProperties.of(800, 0.3 / t, 0.5, 4000));
    Solution rod =
        solve(
            Cylinder.of(0.01, 3),
            at300(oil).velocity(1),
            Wall.surfaceTemperature(450),
            CONVECT.correlations().get("zukauskas"));
    assertNear(rod.nusselt(), 0.26 * pow(8000, 0.6) * pow(8, 0.37) * pow(1.5, 0.25), 1e-9);
    assertResult(rod, Result.DRAG_FORCE, value(rod, Result.DRAG_COEFFICIENT) * 400 * 0.03);
  }

  @Test
  void aSphereInStillFluidConducts() {
    Solution ball = solve(Sphere.of(0.01), at300(GAS).velocity(0), Wall.surfaceTemperature(310));
    assertNear(ball.nusselt(), 2, 1e-12);
    assertThat(ball.dragForce()).hasValue(0);
    assertThat(ball.results())
        .doesNotContainKeys(Result.DRAG_COEFFICIENT, Result.RICHARDSON, Result.STANTON);
    assertThat(warning(ball, WarningCode.BUOYANCY).message()).contains("still");
    assertThat(codes(solve(Sphere.of(0.01), at300(GAS).velocity(0), Wall.isothermal())))
        .doesNotContain(WarningCode.BUOYANCY);
  }

  @Test
  void theFrontOfACylinderFollowsMartinellisCurve() {
    Solution rod = CONVECT.solve(Problem.of(ROD, WIND, Wall.surfaceTemperature(340)).angle(45));
    double nusselt = 1.14 * sqrt(25000) * pow(0.8, 0.4) * 0.875;
    assertResult(rod, Result.LOCAL_NUSSELT, nusselt);
    assertResult(rod, Result.LOCAL_H, nusselt / 2);
    assertResult(rod, Result.LOCAL_HEAT_FLUX, nusselt * 20);
    assertResult(rod, Result.LOCAL_SURFACE_TEMPERATURE, 340);
    assertThat(rod.warnings()).isEmpty();
    assertThat(
            CONVECT
                .solve(Problem.of(ROD, WIND.velocity(65), Wall.isothermal()).angle(45))
                .warnings())
        .anyMatch(warning -> warning.message().contains("local values"));
  }

  @Test
  void aJetsFlowIsPerNozzle() {
    Jet array = Jet.roundArray(0.02, 0.08, 0.12, Arrangement.ALIGNED, 9);
    for (Flow flow :
        List.of(
            at300(GAS).velocity(16),
            at300(GAS).volumeFlow(16e-4 * PI),
            at300(GAS).massFlow(20e-4 * PI))) {
      Solution jets = solve(array, flow, Wall.isothermal());
      assertNear(jets.reynolds(), 20000, 1e-12);
      assertThat(jets.dragForce()).isEmpty();
    }
  }

  @Test
  void aStepThatLeavesNoRootEndsOnItsEdge() {
    // This fluid reaches the step at a film of 320 K.
    Fluid oil = ModelFluid.of(Phase.LIQUID, t -> FluidProperties.of(800, 0.32 / t, 0.5, 12.5 * t));
    Correlation stepped = new Stepped(1000, 20, 40);
    Flow flow = at300(oil).velocity(0.025);
    Solution rod = solve(ROD, flow, Wall.heatFlux(12000), stepped);
    assertThat(rod.surfaceTemperature()).isCloseTo(340, within(1e-6));
    assertNear(rod.h(), 300, 1e-7);
    assertNear(rod.nusselt(), 30, 1e-7);
    assertThat(warning(rod, WarningCode.REGIME_EDGE).message()).contains("Re 1000");
    Solution fed =
        solve(
            ROD,
            flow,
            Wall.ambient(400, 200 + SIGMA * (pow(340, 4) - pow(300, 4)) / 60).radiation(1),
            stepped);
    assertNear(fed.h(), 300, 1e-7);
  }

  @Test
  void radiationThatDwarfsConvectionAndASurfaceThatCannotSupplyIt() {
    Radiation black = new Radiation(1, 0);
    assertNear(black.excess(SIGMA * 16e12, 1e-12, 300), 1700, 1e-12);
    // Below 0 K the balance goes on as a straight line, so that an iteration can turn back.
    assertNear(black.excess(-4000, 10, 300), -400, 1e-12);
  }
}
