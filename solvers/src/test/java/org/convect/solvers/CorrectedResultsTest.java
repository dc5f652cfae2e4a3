package org.convect.solvers;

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
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Entry;
import org.convect.properties.ConstantFluid;
import org.convect.properties.FluidProperties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Cases in which a textbook formula alone gives a wrong number. Expected values were worked from
 * the manual's formulas by a separate program, or solved from the laminar equations where that is
 * said.
 */
class CorrectedResultsTest {
  private static final Flow COLD_OIL = flow("engine-oil", celsius(20));
  private static final Annulus ANNULUS = Annulus.of(0.02, 0.04, 1);

  /** The last column is from the laminar equations. Without the factor, 15.9 and 155 kPa. */
  @ParameterizedTest
  @CsvSource({"0.01, 5, 100, 0.5, 30, 45.1e3, 43.3e3", "0.02, 3, 20, 1, 100, 41.6e3, 38.8e3"})
  void aLiquidsFrictionFeelsTheWall(
      double diameter,
      double length,
      double inlet,
      double velocity,
      double wall,
      double drop,
      double resolved) {
    Problem problem =
        Problem.of(
            Pipe.of(diameter, length),
            flow("engine-oil", celsius(inlet)).velocity(velocity),
            Wall.surfaceTemperature(celsius(wall)));
    assertResult(CONVECT.solve(problem), Result.PRESSURE_DROP, drop, 2e-3);

    assertResult(CONVECT.solve(problem.march()), Result.PRESSURE_DROP, resolved, 0.1);
  }

  @Test
  void theLocalShearHasTheSameFactorAsTheMean() {
    Problem problem =
        Problem.of(
            Pipe.of(0.02, 3).entry(Entry.THERMAL),
            COLD_OIL.velocity(1),
            Wall.surfaceTemperature(celsius(100)));
    Solution solution = CONVECT.solve(problem.position(1));
    assertResult(
        solution,
        Result.LOCAL_FRICTION_COEFFICIENT,
        value(solution, Result.DARCY_FRICTION) / 4,
        1e-6);
  }

  /** The laminar equations give 24.8 °C; the developed influence alone gives 10.5 °C. */
  @Test
  void theOtherWallOfAShortAnnulusDoesNotCoolThisOne() {
    Problem problem =
        Problem.of(ANNULUS, COLD_OIL.velocity(0.5), Wall.heatFlux(1000).otherWallHeatFlux(5000));
    for (Problem each : List.of(problem, problem.march())) {
      assertNear(value(CONVECT.solve(each), Result.SURFACE_TEMPERATURE) - celsius(20), 4.8, 0.15);
    }
  }

  @Test
  void theOtherWallActsGraduallyThroughTheEntry() {
    Flow water =
        Flow.of(ConstantFluid.of(FluidProperties.of(998, 0.001, 0.6, 4200)))
            .temperature(293.15)
            .velocity(0.05);
    Problem problem =
        Problem.of(
            Annulus.of(0.02, 0.04, 0.5).entry(Entry.THERMAL),
            water,
            Wall.heatFlux(500).otherWallHeatFlux(15000));
    for (Problem each : List.of(problem, problem.march())) {
      assertThat(value(CONVECT.solve(each), Result.SURFACE_TEMPERATURE))
          .isCloseTo(294.51, within(0.005));
    }
  }

  @Test
  void bothWallsOfAnAnnulusThinALiquidWhicheverIsCalledTheOther() {
    Flow oil = COLD_OIL.velocity(0.5);
    Problem inner =
        Problem.of(ANNULUS, oil, Wall.heatFlux(1000).otherWallHeatFlux(5000)).position(0.5);
    Problem outer =
        Problem.of(
                ANNULUS.heated(Annulus.Side.OUTER),
                oil,
                Wall.heatFlux(5000).otherWallHeatFlux(1000))
            .position(0.5);
    for (Result result : List.of(Result.PRESSURE_DROP, Result.WALL_SHEAR_STRESS)) {
      assertResult(CONVECT.solve(inner), result, value(CONVECT.solve(outer), result), 1e-6);
      assertResult(
          CONVECT.solve(inner.march()), result, value(CONVECT.solve(outer.march()), result), 1e-5);
    }
    assertThat(value(CONVECT.solve(inner), Result.PRESSURE_DROP))
        .isLessThan(0.9 * value(solve(ANNULUS, oil, Wall.heatFlux(1000)), Result.PRESSURE_DROP));
  }

  @ParameterizedTest
  @CsvSource({"0.62, 41.3", "0.64, 45.4"})
  void aStaggeredBankHardlyStepsAtReynolds1000(double velocity, double h) {
    TubeBank bank = TubeBank.of(Arrangement.STAGGERED, 0.012, 0.024, 0.015, 10, 10);
    assertResult(
        solve(
            bank,
            flow("air", celsius(20)).velocity(velocity),
            Wall.surfaceTemperature(celsius(30))),
        Result.H,
        h,
        2e-3);
  }

  @Test
  void aFluxAfterAnUnheatedLengthIsASumOfTemperatureSteps() {
    Flow air = at300(GAS).velocity(1);
    double whole =
        value(solve(Plate.of(1), air, Wall.heatFlux(100)), Result.PEAK_SURFACE_TEMPERATURE) - 300;
    double half =
        value(
                solve(Plate.of(1).unheatedLength(0.5), air, Wall.heatFlux(100)),
                Result.PEAK_SURFACE_TEMPERATURE)
            - 300;
    assertNear(half / whole, 0.80694, 1e-5);
  }

  @Test
  void aHotSphereInAirIsInRange() {
    assertThat(
            codes(
                solve(
                    Sphere.of(0.01),
                    flow("air", celsius(20)).velocity(10),
                    Wall.surfaceTemperature(celsius(150)))))
        .isEmpty();
  }

  @Test
  void aNarrowBedWarnsAndOneNarrowerThanAParticleIsRefused() {
    Flow air = at300(GAS).velocity(1);
    double particle = Math.PI * 0.01 * 0.01 / 4;
    Warning narrow =
        warning(
            solve(PackedBed.of(0.01, 0.4, 0.1, 25 * particle), air, Wall.surfaceTemperature(310)),
            WarningCode.OUT_OF_RANGE);
    assertThat(narrow.value().orElseThrow()).isCloseTo(5, within(1e-12));
    assertThat(
            codes(
                solve(
                    PackedBed.of(0.01, 0.4, 0.1, 100 * particle),
                    air,
                    Wall.surfaceTemperature(310))))
        .isEmpty();
    assertInvalid("flow area", () -> PackedBed.of(0.01, 0.4, 0.1, 0.99 * particle));
  }

  @ParameterizedTest
  @CsvSource({
    "engine-oil, 20, 60, 1, true",
    "engine-oil, 60, 20, 1, true",
    "engine-oil, 20, 30, 1, false",
    "water, 5, 90, 0.1, true",
    "water, 5, 90, 5, false"
  })
  void aLaminarPlateWarnsWhereALiquidsViscosityChangesThreefold(
      String fluid, double stream, double wall, double velocity, boolean warns) {
    Solution solution =
        solve(
            Plate.of(1),
            flow(fluid, celsius(stream)).velocity(velocity),
            Wall.surfaceTemperature(celsius(wall)));
    assertThat(codes(solution).contains(WarningCode.VARIABLE_PROPERTIES)).isEqualTo(warns);
  }

  @Test
  void theLimitsOfAConduitsFormulasReachTheSolution() {
    Wall wall = Wall.heatFlux(1000);
    Flow sodium = flow("sodium", 600);
    assertThat(
            warning(
                    solve(Duct.rectangle(0.05, 0.02, 2), sodium.velocity(3), wall),
                    WarningCode.OUT_OF_RANGE)
                .correlation())
        .hasValue("skupinski");
    assertThat(
            warning(solve(Pipe.of(0.005, 1), sodium.velocity(0.05), wall), WarningCode.OUT_OF_RANGE)
                .quantity())
        .hasValue("peclet");
    Problem thinCore = Problem.of(Annulus.of(0.004, 0.04, 1), COLD_OIL.velocity(0.5), wall);
    // The thin core is also checked where it is the other wall.
    Problem other =
        Problem.of(
            Annulus.of(0.004, 0.04, 1).heated(Annulus.Side.OUTER),
            COLD_OIL.velocity(0.5),
            wall.otherWallHeatFlux(1000));
    for (Problem each : List.of(thinCore, thinCore.march(), other, other.march())) {
      assertThat(warning(CONVECT.solve(each), WarningCode.OUT_OF_RANGE).quantity())
          .hasValue("diameter ratio");
    }
  }

  /**
   * The other wall cools the jacket below the inlet. Its film is that of a rod at the jacket's
   * temperature.
   */
  @Test
  void aResolvedAnnulusHasItsOuterFilmAtTheJacketThatItReports() {
    Flow room = flow("air", 310).velocity(0);
    Solution annulus =
        CONVECT.solve(
            Problem.of(
                    Annulus.of(0.01, 0.014, 2).heated(Annulus.Side.OUTER),
                    flow("water", 305).velocity(0.02),
                    Wall.crossFlow(room).otherWallTemperature(280))
                .resolve());
    double jacket = value(annulus, Result.OUTER_SURFACE_TEMPERATURE);
    assertThat(jacket).isLessThan(290);
    Solution rod = solve(Cylinder.of(0.014, 2), room, Wall.surfaceTemperature(jacket));
    assertResult(annulus, Result.OUTER_COEFFICIENT, rod.h(), 1e-6);
    assertResult(annulus, Result.HEAT_FLUX, -value(rod, Result.HEAT_FLUX), 1e-5);
  }
}
