package org.convect.solvers;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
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
import static org.convect.solvers.Fixtures.fixedNusselt;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.refusal;
import static org.convect.solvers.Fixtures.solve;
import static org.convect.solvers.Fixtures.value;
import static org.convect.solvers.Fixtures.warning;

import java.util.List;
import org.convect.base.ErrorCode;
import org.convect.base.WarningCode;
import org.convect.correlations.Entry;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Phase;
import org.junit.jupiter.api.Test;

/** Problems at the ends of what can be solved: right where there is an answer, and else refused. */
class ExtremesTest {
  private static final Geometry ROD = Cylinder.of(0.05, 2);
  private static final Pipe PIPE = Pipe.of(0.02, 5);

  /** With {@link #PIPE} and Nu 40, ṁ cp is 200π W/K, h is 1000 W/(m² K) and NTU is 0.5. */
  private static final Flow STREAM = at300(LIQUID).massFlow(0.05 * PI);

  private static Problem pipe(Wall wall, double nusselt) {
    return Problem.of(PIPE, STREAM, wall).correlation(fixedNusselt(nusselt));
  }

  private static String noSolution(Problem problem) {
    return refusal(ErrorCode.NO_SOLUTION, () -> CONVECT.solve(problem));
  }

  @Test
  void aTinyNtuKeepsItsFigures() {
    assertResult(
        CONVECT.solve(pipe(Wall.surfaceTemperature(400), 4e-12)),
        Result.HEAT_RATE,
        1e-9 * PI,
        1e-9);
  }

  /** Nu 0.04 makes h 1 W/(m² K), so the wall lies as many kelvin from the bulk as the flux says. */
  @Test
  void aChannelsWallMayComeNearAbsoluteZeroButNotPastIt() {
    Problem cold = pipe(Wall.heatFlux(-299.5), 0.04);
    for (Problem method : List.of(cold, cold.march())) {
      assertThat(CONVECT.solve(method).peakSurfaceTemperature())
          .isCloseTo(0.5 - 299.5 / 2000, within(1e-4));
    }
    Problem colder = pipe(Wall.heatFlux(-400), 0.04);
    assertThat(noSolution(colder)).startsWith("the wall would have to fall below absolute zero");
    assertThat(noSolution(colder.march()))
        .startsWith("the wall would have to fall below absolute zero");
    // The mean wall is still at 0.025 K, but the outlet's is not.
    assertThat(noSolution(pipe(Wall.heatFlux(-299.9), 0.04))).startsWith("the wall would");
  }

  @Test
  void aBulkMayComeNearAbsoluteZeroButNotPastIt() {
    assertResult(
        CONVECT.solve(pipe(Wall.heatRate(-299.5 * 200 * PI), 4e9)),
        Result.OUTLET_TEMPERATURE,
        0.5,
        1e-6);
    assertThat(noSolution(pipe(Wall.heatRate(-301 * 200 * PI), 4e9)))
        .startsWith("the fluid would have to fall below absolute zero");
  }

  @Test
  void anOverflowIsNamed() {
    Problem rod =
        Problem.of(ROD, at300(GAS).velocity(1), Wall.heatFlux(1e300))
            .correlation(fixedNusselt(1e-20));
    assertThat(noSolution(rod)).startsWith("surface_temperature has no finite value");
    Problem trickle = Problem.of(PIPE, STREAM.massFlow(1e-20), Wall.heatRate(1e300));
    assertThat(noSolution(trickle)).startsWith("outlet_temperature has no finite value");
  }

  @Test
  void aMarchWithAFormulaThatHasNoValueNamesItsRange() {
    Problem laminar =
        Problem.of(PIPE, STREAM.velocity(0.03), Wall.heatFlux(100)).correlation("gnielinski");
    assertThat(refusal(ErrorCode.INVALID_INPUT, () -> CONVECT.solve(laminar.march())))
        .contains("gnielinski", "3000");
  }

  /** Hagen and Poiseuille: 32 μ V/D² is 8000 Pa/m, so 1 atm is lost in 12.67 m. */
  @Test
  void aMarchWarnsOnceThePressureIsSpent() {
    for (double length : new double[] {12.6, 12.7}) {
      Pipe narrow = Pipe.of(0.002, length).entry(Entry.DEVELOPED);
      Solution marched =
          CONVECT.solve(
              Problem.of(narrow, STREAM.pressure(101325).velocity(1), Wall.isothermal()).march());
      assertThat(marched.warnings()).hasSize(length > 12.67 ? 1 : 0);
    }
  }

  @Test
  void aMarchReturnsAGivenWallAndHeatExactly() {
    Flow water = flow("water", 290.1).velocity(0.7);
    assertThat(
            CONVECT
                .solve(Problem.of(PIPE, water, Wall.surfaceTemperature(333.3)).march())
                .surfaceTemperature())
        .isEqualTo(333.3);
    assertThat(CONVECT.solve(Problem.of(PIPE, water, Wall.heatRate(7777.7)).march()).heatRate())
        .isEqualTo(7777.7);
  }

  @Test
  void aMarchFollowsATinyHeatRate() {
    assertNear(
        value(CONVECT.solve(pipe(Wall.heatRate(0.02 * PI), 40).march()), Result.OUTLET_TEMPERATURE)
            - 300,
        1e-4,
        1e-6);
  }

  @Test
  void aReynoldsNumberBelowOneStillHasAStantonNumber() {
    Solution slow = solve(ROD, at300(GAS).velocity(1.6e-4), Wall.isothermal(), fixedNusselt(2));
    assertResult(slow, Result.STANTON, 2 / (0.5 * 0.8));
  }

  @Test
  void theStagnationPointIsAValidAngle() {
    Solution front =
        CONVECT.solve(Problem.of(ROD, at300(GAS).velocity(8), Wall.isothermal()).angle(0));
    assertResult(front, Result.LOCAL_NUSSELT, 1.14 * sqrt(25_000) * pow(0.8, 0.4));
  }

  @Test
  void noResultIsANegativeZero() {
    assertThat(
            solve(ROD, at300(GAS).velocity(8), Wall.heatFlux(-0.0))
                .results()
                .get(Result.HEAT_FLUX)
                .toString())
        .isEqualTo("0.0");
  }

  @Test
  void whatAFlowLacksIsNamed() {
    assertThat(refusal(ErrorCode.INVALID_INPUT, () -> Flow.of(GAS).temperature()))
        .startsWith("fluid temperature is missing");
    assertThat(
            refusal(ErrorCode.INVALID_INPUT, () -> Problem.of(ROD, at300(GAS), Wall.isothermal())))
        .startsWith("velocity is missing");
    assertThat(
            refusal(
                ErrorCode.INVALID_INPUT,
                () -> solve(ROD, at300(GAS).massFlow(1), Wall.isothermal())))
        .contains("past a cylinder");
  }

  @Test
  void aLayerNamesTheWallThatItDoesNotGoWith() {
    assertThat(refusal(ErrorCode.INVALID_INPUT, () -> Wall.isothermal().shell(0.01, 1)))
        .contains("no wall condition");
    assertThat(refusal(ErrorCode.INVALID_INPUT, () -> Wall.surfaceTemperature(350).shell(0.01, 1)))
        .contains("with surface temperature");
    assertThat(refusal(ErrorCode.INVALID_INPUT, () -> Wall.overall(350, 10).shell(0.01, 1)))
        .contains("overall coefficient");
    assertThat(refusal(ErrorCode.INVALID_INPUT, () -> Wall.isothermal().otherWallHeatFlux(1)))
        .contains("no wall condition");
  }

  /** The inner wall of a narrow annulus, heated alone, is the other wall of the outer one. */
  @Test
  void eitherWallOfAnAnnulusMayBeTheOther() {
    Annulus annulus = Annulus.of(0.01, 0.02, 1);
    Flow slow = STREAM.velocity(0.1);
    Solution inner = solve(annulus, slow, Wall.heatFlux(3000).otherWallHeatFlux(500));
    Solution outer =
        solve(annulus.heated(Annulus.Side.OUTER), slow, Wall.heatFlux(500).otherWallHeatFlux(3000));
    assertResult(outer, Result.OTHER_WALL_TEMPERATURE, inner.surfaceTemperature());
    assertResult(inner, Result.OTHER_WALL_TEMPERATURE, outer.surfaceTemperature());
  }

  /** With constant properties the balance is linear in the two fluxes. */
  @Test
  void aMarchMirrorsAnOtherWallThatIsCooled() {
    Annulus annulus = Annulus.of(0.01, 0.02, 1);
    double[] excess = new double[2];
    for (int i = 0; i < 2; i++) {
      double sign = 1 - 2 * i;
      Wall wall = Wall.heatFlux(sign * 0.1).otherWallHeatFlux(sign * 0.5);
      Solution marched = CONVECT.solve(Problem.of(annulus, STREAM.velocity(0.1), wall).march());
      excess[i] = value(marched, Result.OTHER_WALL_TEMPERATURE) - 300;
    }
    assertThat(excess[0]).isPositive();
    assertNear(excess[1], -excess[0], 1e-6);
  }

  /** Opposing fluxes scale the peak with them, however small they are. */
  @Test
  void thePeakOfOpposingFluxesScales() {
    Annulus annulus = Annulus.of(0.01, 0.02, 20);
    Flow slow = STREAM.velocity(0.1);
    for (double other : new double[] {-0.6, -0.4, 1}) {
      double large =
          solve(annulus, slow, Wall.heatFlux(1000).otherWallHeatFlux(1000 * other))
              .peakSurfaceTemperature();
      double small =
          solve(annulus, slow, Wall.heatFlux(1).otherWallHeatFlux(other)).peakSurfaceTemperature();
      assertNear(1000 * (small - 300), large - 300, 1e-7);
    }
  }

  @Test
  void aFormulaThatReadsNoWallPropertiesIsGivenRatiosOfOne() {
    Solution rod = solve(ROD, flow("water", 290).velocity(1), Wall.surfaceTemperature(360));
    assertThat(rod.answer().film().groups().viscosityRatio()).isEqualTo(1);
    assertThat(rod.answer().film().groups().prandtlRatio()).isEqualTo(1);
  }

  /**
   * The viscosity puts Re at 12346 when the film is at 320 K, where neither side of the step closes
   * the balance. Whatever h is found, it must close it through the outer film too.
   */
  @Test
  void aChannelOnAStepClosesItsBalanceBehindAnOuterFilm() {
    Fluid thinning =
        ModelFluid.of(
            Phase.LIQUID,
            t -> FluidProperties.of(800, 10.0 / 12346 * exp((320 - t) / 100), 0.5, 4000));
    Solution pipe =
        solve(
            PIPE,
            at300(thinning).massFlow(0.05 * PI),
            Wall.ambient(400, 500),
            new Stepped(12346, 10, 400));
    assertThat(warning(pipe, WarningCode.REGIME_EDGE).message()).contains("Re 12350, Pr 6.48,");
    double ntu = 0.1 * PI / (1 / pipe.h() + 1.0 / 500) / (200 * PI);
    assertResult(pipe, Result.OUTLET_TEMPERATURE, 400 - 100 * exp(-ntu));
  }
}
