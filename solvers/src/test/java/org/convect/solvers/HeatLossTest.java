package org.convect.solvers;

import static java.lang.Math.PI;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.base.Kelvin.celsius;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.SIGMA;
import static org.convect.solvers.Fixtures.assertInvalid;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.refusal;
import static org.convect.solvers.Fixtures.solve;
import static org.convect.solvers.Fixtures.value;
import static org.convect.solvers.Fixtures.warning;

import java.util.List;
import java.util.Map;
import org.convect.base.ErrorCode;
import org.convect.base.FluidSide;
import org.convect.base.WarningCode;
import org.convect.properties.Isobar;
import org.junit.jupiter.api.Test;

/**
 * A conduit's loss to still fluid, radiation and soil, and a lagged body. Numbers with no other
 * origin are from a separate Python program on CoolProp 8.0.0.
 */
class HeatLossTest {
  private static final Pipe MAIN = Pipe.of(0.0525, 120).roughness(4.5e-5);
  private static final Flow WATER = flow("water", celsius(90)).pressure(401_325).massFlow(0.67045);
  private static final Flow STILL_AIR = flow("air", celsius(-10)).velocity(0);
  private static final Wall IN_AIR = Wall.crossFlow(STILL_AIR);

  private static Wall lagged(Wall wall) {
    return wall.shell(0.0039, 50).insulation(0.04, 0.04);
  }

  private static double outerResistance(Solution pipe) {
    return (1 / value(pipe, Result.OVERALL_COEFFICIENT) - 1 / pipe.h()) / value(pipe, Result.AREA);
  }

  @Test
  void aLaggedPipeUnderAColdSky() {
    Problem problem =
        Problem.of(MAIN, WATER, lagged(IN_AIR).outerRadiation(0.9, celsius(-30)).fouling(0.002));
    for (Solution pipe : List.of(CONVECT.solve(problem), CONVECT.solve(problem.march()))) {
      assertResult(pipe, Result.HEAT_RATE, -3530.4, 3e-4);
      assertThat(value(pipe, Result.OUTER_SURFACE_TEMPERATURE)).isCloseTo(263.24, within(0.02));
      assertThat(pipe.warnings()).isEmpty();
      assertThat(pipe.get(Result.RAYLEIGH)).isEmpty();
    }
    assertThat(CONVECT.explain(problem).toString())
        .contains("cylinder in still air", "h_r = ε σ", "T_a = (h_o T_amb + h_r T_sur)");
  }

  @Test
  void aBuriedPipe() {
    Problem problem = Problem.of(MAIN, WATER, lagged(Wall.buried(celsius(-10), 1, 1.5)));
    Solution pipe = CONVECT.solve(problem);
    assertResult(pipe, Result.HEAT_RATE, -3209.1, 1e-4);
    assertThat(value(pipe, Result.OUTER_SURFACE_TEMPERATURE)).isCloseTo(272.65, within(0.01));
    assertThat(pipe.get(Result.OUTER_COEFFICIENT)).isEmpty();
    assertThat(CONVECT.explain(problem).toString()).contains("R_soil");
    assertNear(
        outerResistance(solve(Pipe.of(0.15, 4), WATER, Wall.buried(280, 0.2, 0.8))), 0.08141, 1e-4);
  }

  @Test
  void aBuriedDuctIsTheCylinderOfEqualGirth() {
    Wall soil = Wall.buried(280, 1, 0.8).insulation(0.05, 1e9);
    Solution duct = solve(Duct.rectangle(0.2, 0.1, 4), WATER, soil);
    double depthRatio = 2 / (0.6 / PI + 0.1);
    assertNear(
        outerResistance(duct),
        log(depthRatio + sqrt(depthRatio * depthRatio - 1)) / (2 * PI * 0.8 * 4),
        1e-6);
    assertThat(warning(duct, WarningCode.OUT_OF_RANGE).side()).hasValue(FluidSide.OUTSIDE);
  }

  @Test
  void theOutsideIsACylinderThatShedsWhatTheFluidLoses() {
    for (FlowDirection direction : FlowDirection.values()) {
      for (double wind : new double[] {0, 0.3}) {
        Flow air = STILL_AIR.velocity(wind);
        Solution pipe =
            solve(
                Pipe.of(0.05, 3),
                WATER.direction(direction),
                Wall.crossFlow(air).outerRadiation(0.5, 250).insulation(0.01, 0.1));
        Orientation axis =
            direction == FlowDirection.HORIZONTAL ? Orientation.HORIZONTAL : Orientation.VERTICAL;
        Wall jacket =
            Wall.surfaceTemperature(value(pipe, Result.OUTER_SURFACE_TEMPERATURE))
                .radiation(0.5, 250);
        Solution outside = solve(Cylinder.of(0.07, 3).orientation(axis), air, jacket);
        assertResult(pipe, Result.HEAT_RATE, -outside.heatRate(), 1e-6);
        assertResult(pipe, Result.OUTER_COEFFICIENT, outside.h(), 1e-6);
      }
    }
  }

  @Test
  void aGivenFilmRadiatesToo() {
    Solution pipe = solve(Pipe.of(0.05, 3), WATER, Wall.ambient(280, 6).outerRadiation(0.7));
    double jacket = value(pipe, Result.OUTER_SURFACE_TEMPERATURE);
    assertResult(
        pipe,
        Result.HEAT_FLUX,
        -6 * (jacket - 280) - 0.7 * SIGMA * (pow(jacket, 4) - pow(280, 4)),
        1e-6);
  }

  @Test
  void anEndlessPipeEndsWhereFilmAndRadiationCancel() {
    Problem endless =
        Problem.of(
            Pipe.of(0.05, 1e5),
            flow("air", 330).massFlow(0.01).pressure(1e7),
            IN_AIR.outerRadiation(0.9, 230));
    double passive =
        solve(Cylinder.of(0.05, 1), STILL_AIR, Wall.heatFlux(0).radiation(0.9, 230))
            .surfaceTemperature();
    assertResult(CONVECT.solve(endless.march()), Result.OUTLET_TEMPERATURE, passive, 1e-6);
    assertResult(CONVECT.solve(endless), Result.OUTLET_TEMPERATURE, passive, 1e-3);
  }

  @Test
  void withNoFilmAndNoRadiationNoHeatLeaves() {
    for (Flow water : List.of(WATER.gravity(0), WATER.temperature(300))) {
      Problem problem = Problem.of(MAIN, water, Wall.crossFlow(flow("air", 300).velocity(0)));
      for (Solution pipe : List.of(CONVECT.solve(problem), CONVECT.solve(problem.march()))) {
        assertThat(pipe.heatRate()).isZero();
        assertResult(pipe, Result.OUTER_SURFACE_TEMPERATURE, water.temperature());
      }
      assertThat(CONVECT.explain(problem).toString()).contains("U = 0");
    }
  }

  @Test
  void depositsAndLayersAddTheirResistances() {
    Wall wall =
        Wall.ambient(280, 10)
            .layer(0.02, 0.05)
            .layer(0.01, 0.2)
            .shell(0.005, 15)
            .fouling(0.001)
            .outerFouling(0.004);
    double perLength =
        0.001 / 0.05
            + log(0.06 / 0.05) / 30
            + log(0.1 / 0.06) / 0.1
            + log(0.12 / 0.1) / 0.4
            + (0.004 + 0.1) / 0.12;
    assertNear(outerResistance(solve(Pipe.of(0.05, 1), WATER, wall)), perLength / PI, 1e-9);
    assertThat(wall.layers()).extracting(Layer::conductivity).containsExactly(15.0, 0.05, 0.2);
    assertThat(Wall.ambient(280, 10).insulation(1, 1).insulation(2, 2))
        .isEqualTo(Wall.ambient(280, 10).insulation(2, 2));
  }

  @Test
  void aLossPerLengthIsUTimesThePerimeter() {
    Problem linear = Problem.of(MAIN, WATER, Wall.linear(280, 0.3));
    assertResult(
        CONVECT.solve(linear),
        Result.HEAT_RATE,
        solve(MAIN, WATER, Wall.overall(280, 0.3 / (PI * 0.0525))).heatRate());
    assertThat(CONVECT.explain(linear).toString()).contains("U = 0.3/0.16493");
  }

  @Test
  void aSteamMainIsALaggedCylinder() {
    Wall lagging = Wall.innerTemperature(celsius(165)).insulation(0.05, 0.04).radiation(0.9);
    Problem problem =
        Problem.of(Cylinder.of(0.076, 30), flow("air", celsius(15)).velocity(0), lagging);
    Solution main = CONVECT.solve(problem);
    assertResult(main, Result.HEAT_RATE, 1266, 5e-4);
    assertThat(main.surfaceTemperature()).isCloseTo(297.11, within(0.01));
    assertResult(main, Result.AREA, PI * 0.176 * 30);
    assertThat(CONVECT.explain(problem).toString()).contains("q = A (T_e − T_s)/R");
  }

  @Test
  void theErrorForSaturatedSteamPointsToALaggedBody() {
    Isobar steam = CONVECT.fluid("water").isobar(7e5, 500);
    for (double superheat : new double[] {0, 0.05}) {
      Flow saturated =
          flow("steam", steam.lower().temperature() + superheat).pressure(7e5).velocity(20);
      assertThat(refusal(ErrorCode.PHASE_CHANGE, () -> solve(MAIN, saturated, lagged(IN_AIR))))
          .contains("inner temperature");
    }
  }

  /** The resistances of a flat, a round and a spherical layer, from any textbook. */
  @Test
  void eachShapeOfLaggingHasItsOwnResistance() {
    Wall wall = Wall.innerTemperature(400).insulation(0.1, 0.05).layer(0.05, 0.5).fouling(0.01);
    Map<Geometry, Double> resistances =
        Map.of(
            Plate.of(2), (0.01 + 0.1 / 0.05 + 0.05 / 0.5) / 2,
            Cylinder.of(0.4, 2),
                (0.01 / 0.2 + log(0.6 / 0.4) / 0.05 + log(0.7 / 0.6) / 0.5) / (2 * PI * 2),
            Sphere.of(0.4),
                0.01 / (PI * 0.16)
                    + ((1 / 0.4 - 1 / 0.6) / 0.05 + (1 / 0.6 - 1 / 0.7) / 0.5) / (2 * PI));
    resistances.forEach(
        (body, resistance) -> {
          Solution solved = solve(body, at300(GAS).velocity(3), wall);
          assertResult(
              solved, Result.HEAT_RATE, (400 - solved.surfaceTemperature()) / resistance, 1e-6);
        });
    assertResult(
        solve(Sphere.of(0.4), at300(GAS).velocity(3), Wall.innerTemperature(400).insulation(0, 1)),
        Result.SURFACE_TEMPERATURE,
        400);
  }

  @Test
  void whatDoesNotGoTogetherIsRefusedByName() {
    Wall soil = Wall.buried(280, 1, 1.5);
    Annulus core = Annulus.of(0.05, 0.1, 1);
    assertInvalid("burial depth", () -> solve(Pipe.of(2, 1), WATER, soil));
    assertInvalid("burial depth", () -> solve(core, WATER, soil));
    assertInvalid("burial depth", () -> solve(Sphere.of(1), STILL_AIR, soil));
    assertInvalid("flow direction", () -> solve(MAIN, WATER.direction(FlowDirection.UP), soil));
    assertInvalid("outer emissivity", () -> soil.outerRadiation(0.5));
    assertInvalid("outer emissivity", () -> IN_AIR.outerRadiation(1.1));
    assertInvalid(
        "outer emissivity", () -> solve(core, WATER, Wall.ambient(280, 5).outerRadiation(0.5)));
    assertInvalid("ambient fluid", () -> solve(core, WATER, IN_AIR));
    assertInvalid("fouling", () -> Wall.heatFlux(1).fouling(1e-4));
    assertInvalid("fouling", () -> IN_AIR.fouling(-1));
    assertInvalid(
        "outer fouling",
        () -> solve(Sphere.of(1), STILL_AIR, Wall.ambient(280, 5).outerFouling(1)));
    assertInvalid("linear coefficient", () -> solve(Sphere.of(1), STILL_AIR, Wall.linear(280, 5)));
    assertInvalid(
        "insulation thickness", () -> solve(Sphere.of(1), STILL_AIR, Wall.innerTemperature(400)));
    assertInvalid(
        "inner temperature", () -> solve(MAIN, WATER, Wall.innerTemperature(400).insulation(1, 1)));
  }
}
