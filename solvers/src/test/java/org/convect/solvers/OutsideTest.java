package org.convect.solvers;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.LIQUID;
import static org.convect.solvers.Fixtures.assertInvalid;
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
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.junit.jupiter.api.Test;

/** Expected values are resistances in series, worked out in the test. */
class OutsideTest {
  /** With Nu 40 in {@link Fixtures#LIQUID}: h = 1000 W/(m² K) and A = 0.1π m². */
  private static final Pipe PIPE = Pipe.of(0.02, 5);

  /** ṁ cp = 200π W/K. */
  private static final Flow FLOW = at300(LIQUID).massFlow(0.05 * PI);

  private static Solution inside(Geometry geometry, Wall wall) {
    return solve(geometry, FLOW, wall, fixedNusselt(40));
  }

  @Test
  void anOuterFilmAlone() {
    for (Wall wall : List.of(Wall.ambient(400, 250), Wall.overall(400, 200))) {
      Solution pipe =
          CONVECT.solve(Problem.of(PIPE, FLOW, wall).correlation(fixedNusselt(40)).position(2.5));
      double rise = 100 * (1 - exp(-0.1));
      assertResult(pipe, Result.OVERALL_COEFFICIENT, 200);
      assertResult(pipe, Result.OUTLET_TEMPERATURE, 300 + rise);
      assertResult(pipe, Result.SURFACE_TEMPERATURE, 400 - 2000 * rise / 250);
      assertResult(pipe, Result.PEAK_SURFACE_TEMPERATURE, 400 - 0.8 * (100 - rise));
      assertResult(pipe, Result.LOG_MEAN_TEMPERATURE_DIFFERENCE, 10 * rise);
      assertResult(pipe, Result.LOCAL_SURFACE_TEMPERATURE, 400 - 80 * exp(-0.05));
      assertResult(pipe, Result.LOCAL_HEAT_FLUX, 20000 * exp(-0.05));
      assertThat(pipe.warnings()).isEmpty();
    }
  }

  @Test
  void anOverallCoefficientAboveHWarnsAndKeepsTheWallAtTheAmbient() {
    Solution pipe = inside(PIPE, Wall.overall(200, 2000));
    assertResult(pipe, Result.OUTLET_TEMPERATURE, 200 + 100 * exp(-1));
    assertResult(pipe, Result.SURFACE_TEMPERATURE, 200);
    assertThat(warning(pipe, WarningCode.OUT_OF_RANGE).value()).hasValue(2);
  }

  @Test
  void roundLayersAddTheirLogarithms() {
    Solution pipe = inside(PIPE, Wall.ambient(200, 8).insulation(0.02, 0.05).shell(0.005, 15));
    double layers = 0.01 * (log(1.5) / 15 + log(70.0 / 30) / 0.05);
    assertResult(pipe, Result.OVERALL_COEFFICIENT, 1 / (1e-3 + layers + 1 / (8 * 3.5)));
    assertResult(
        pipe, Result.OUTER_SURFACE_TEMPERATURE, 200 - pipe.heatRate() / (8 * PI * 0.07 * 5));
    assertThat(pipe.get(Result.OUTER_COEFFICIENT)).isEmpty();
    Solution bare =
        inside(Coil.of(0.02, 0.5, 5), Wall.outerSurfaceTemperature(350).shell(0.005, 15));
    assertResult(bare, Result.OVERALL_COEFFICIENT, 1 / (1e-3 + 0.01 * log(1.5) / 15));
    assertResult(bare, Result.OUTER_SURFACE_TEMPERATURE, 350);
  }

  @Test
  void aDuctsLayersAreFlat() {
    Solution duct = inside(Duct.rectangle(0.02, 0.02, 5), Wall.ambient(200, 8).shell(0.005, 15));
    assertResult(duct, Result.OVERALL_COEFFICIENT, 1 / (1e-3 + 0.005 / 15 + 0.125));
  }

  @Test
  void anAnnulussLayersLieBehindItsHeatedWall() {
    Annulus annulus = Annulus.of(0.04, 0.06, 5);
    Wall wall = Wall.ambient(400, 500).shell(0.005, 15);
    assertResult(
        inside(annulus, wall),
        Result.OVERALL_COEFFICIENT,
        1 / (1e-3 + 0.02 * log(4.0 / 3) / 15 + 4 / 1500.0));
    assertResult(
        inside(annulus.heated(Annulus.Side.OUTER), wall),
        Result.OVERALL_COEFFICIENT,
        1 / (1e-3 + 0.03 * log(7.0 / 6) / 15 + 6 / 3500.0));
    assertThat(
            refusal(
                ErrorCode.INVALID_INPUT,
                () -> inside(annulus, Wall.ambient(400, 500).shell(0.02, 15))))
        .startsWith("wall thickness is 0.02 m; give less than 0.02 m");
    assertInvalid(
        "ambient velocity", () -> inside(annulus, Wall.crossFlow(at300(GAS).velocity(1))));
  }

  @Test
  void aWindIsACylinderInCrossFlowAtItsOwnFilmTemperature() {
    for (double ambient : new double[] {200, 600}) {
      Flow wind = flow("air", ambient).velocity(6);
      Solution pipe = inside(PIPE, Wall.crossFlow(wind).shell(0.005, 0.2));
      Solution outer =
          solve(
              Cylinder.of(0.03, 5),
              wind,
              Wall.surfaceTemperature(value(pipe, Result.OUTER_SURFACE_TEMPERATURE)));
      assertResult(pipe, Result.OUTER_COEFFICIENT, outer.h(), 1e-7);
      assertResult(pipe, Result.HEAT_RATE, -outer.heatRate(), 1e-7);
      assertThat(Fixtures.codes(pipe)).isSubsetOf(WarningCode.RADIATION);
    }
  }

  @Test
  void doubtsAboutTheOutsideSaySo() {
    Solution pipe =
        inside(PIPE, Wall.crossFlow(Flow.of(ModelFluid.gas()).temperature(200).velocity(0.1)));
    Warning buoyancy = warning(pipe, WarningCode.BUOYANCY);
    assertThat(buoyancy.message()).startsWith("outside: Gr/Re²");
    assertThat(buoyancy.quantity()).hasValue("outer richardson");
    assertThat(buoyancy.max()).hasValue(0.1);
    Flow steam = flow("water", 400).velocity(10);
    assertThat(warning(inside(PIPE, Wall.crossFlow(steam)), WarningCode.CONDENSATION).message())
        .startsWith("outside: ");
    assertInvalid("ambient velocity", () -> inside(PIPE, Wall.crossFlow(at300(GAS))));
    assertInvalid(
        "ambient temperature", () -> inside(PIPE, Wall.crossFlow(Flow.of(GAS).velocity(1))));
    assertThat(
            refusal(
                ErrorCode.PHASE_CHANGE,
                () -> inside(PIPE, Wall.crossFlow(flow("water", 250).velocity(1)))))
        .startsWith("outside: ");
  }

  @Test
  void aDuctInAWindIsTakenAsRoundAndSaysSo() {
    Flow wind = Flow.of(GAS).temperature(250).velocity(6);
    Solution duct =
        solve(
            Duct.rectangle(0.02, 0.02, 5),
            at300(ModelFluid.liquid()).massFlow(1),
            Wall.crossFlow(wind).shell(0.005, 15));
    assertResult(
        duct,
        Result.OUTER_COEFFICIENT,
        solve(Cylinder.of(0.08 / PI + 0.01, 1), wind, Wall.isothermal()).h());
    assertThat(warning(duct, WarningCode.OUT_OF_RANGE).message()).contains("round cylinder");
    assertThat(duct.skippedChecks()).contains(WarningCode.BUOYANCY);
  }

  @Test
  void theOuterFilmsRangeIsChecked() {
    assertThat(
            warning(
                    inside(PIPE, Wall.crossFlow(at300(GAS).velocity(1e-4))),
                    WarningCode.OUT_OF_RANGE)
                .quantity())
        .hasValue("outer peclet");
    assertThat(
            refusal(
                ErrorCode.INVALID_INPUT,
                () -> inside(PIPE, Wall.crossFlow(at300(GAS).velocity(0)))))
        .startsWith("outside: expansion is missing");
  }

  @Test
  void aGivenOuterSurfaceTemperatureComesBackExactly() {
    Wall wall = Wall.outerSurfaceTemperature(350).shell(0.003, 0.4);
    Problem problem = Problem.of(Pipe.of(0.02, 3), flow("water", 290).velocity(0.5), wall);
    for (Problem method : List.of(problem, problem.march())) {
      assertThat(value(CONVECT.solve(method), Result.OUTER_SURFACE_TEMPERATURE)).isEqualTo(350);
    }
  }
}
