package org.convect.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.codes;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.solve;
import static org.convect.solvers.Fixtures.warning;

import java.util.List;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Entry;
import org.junit.jupiter.api.Test;

/** Where laminar auto is far from the laminar equations, which are the reference here, it warns. */
class LaminarWarningsTest {
  private static final String VISCOSITY = "wall viscosity ratio";
  private static final String MOMENTUM = "pressure drop error";
  private static final Pipe PIPE = Pipe.of(0.01, 0.3);
  private static final Duct PLATES = Duct.plates(1, 0.005, 0.3);

  private static Flow stream(String fluid, double kelvin, double velocity) {
    return flow(fluid, kelvin).velocity(velocity).gravity(0);
  }

  private static List<Warning> about(String quantity, Solution solution) {
    return solution.warnings().stream()
        .filter(each -> each.quantity().orElse("").equals(quantity))
        .toList();
  }

  private static double limit(Geometry geometry, Flow flow, Wall wall) {
    return about(VISCOSITY, solve(geometry, flow, wall)).get(0).max().orElseThrow();
  }

  @Test
  void aHeatedGasGainsMomentumThatFrictionLeavesOut() {
    Solution hot = solve(PIPE, stream("air", 300, 3), Wall.surfaceTemperature(450));
    Warning warning = about(MOMENTUM, hot).get(0);
    assertThat(warning.code()).isEqualTo(WarningCode.VARIABLE_PROPERTIES);
    assertThat(warning.message()).contains("friction alone", "resolve");
    assertThat(warning.max()).hasValue(0.2);
    assertThat(-LaminarCases.errors(hot).force()).isBetween(0.25, warning.value().orElseThrow());
    assertThat(solve(PIPE, stream("air", 300, 3), Wall.surfaceTemperature(350)).warnings())
        .isEmpty();
  }

  @Test
  void aHotWallFlattensTheProfileThatALiquidCameWith() {
    Pipe stub = Pipe.of(0.01, 0.04);
    Flow water = stream("water", 290, 0.2);
    Wall wall = Wall.surfaceTemperature(330);
    Solution developed = solve(stub.entry(Entry.THERMAL), water, wall);
    assertThat(LaminarCases.errors(developed).force()).isGreaterThan(0.25);
    assertThat(about(MOMENTUM, developed)).hasSize(1);
    assertThat(solve(stub, water, wall).warnings()).isEmpty();
  }

  @Test
  void aColdWallFlattensTheProfileThatAGasCameWith() {
    Solution cooled =
        solve(
            Pipe.of(0.01, 0.139889).entry(Entry.THERMAL),
            stream("carbon-dioxide", 414.862, 0.240321),
            Wall.surfaceTemperature(349.772));
    assertThat(LaminarCases.errors(cooled).force()).isGreaterThan(0.23);
    assertThat(about(MOMENTUM, cooled)).hasSize(1);
  }

  @Test
  void aThinLayerOfHotOilTakesUpMoreHeatThanTheViscosityFactorGives() {
    Solution found =
        solve(
            Duct.plates(1, 0.005, 0.05),
            stream("engine-oil", 290, 5),
            Wall.surfaceTemperature(380));
    assertThat(LaminarCases.errors(found).heat()).isLessThan(-0.25);
    assertThat(about(VISCOSITY, found).get(0).message()).contains("resolve");
  }

  @Test
  void theLimitOnViscosityDependsOnTheWallAndTheLayer() {
    Wall hot = Wall.surfaceTemperature(380);
    assertThat(limit(PIPE, stream("engine-oil", 290, 2), hot)).isEqualTo(2.5);
    assertThat(limit(PIPE, stream("engine-oil", 290, 1), hot)).isEqualTo(5);
    Flow warm = stream("engine-oil", 400, 0.5);
    assertThat(limit(PIPE, warm, Wall.surfaceTemperature(290))).isEqualTo(30);
    assertThat(limit(PLATES, warm, Wall.surfaceTemperature(290))).isEqualTo(10);
    assertThat(limit(PIPE, warm, Wall.heatFlux(-12_000))).isEqualTo(5);
  }

  @Test
  void resolveIsNamedOnlyWhereItApplies() {
    Flow oil = stream("engine-oil", 290, 1);
    Wall hot = Wall.surfaceTemperature(380);
    for (Solution found :
        List.of(
            solve(Duct.rectangle(0.02, 0.01, 0.3), oil, hot),
            solve(Duct.triangle(0.02, 0.3), oil, hot),
            solve(PIPE.entry(Entry.DEVELOPED), oil, hot),
            solve(PIPE, oil.gravity(9.81), hot))) {
      assertThat(about(VISCOSITY, found).get(0).message()).endsWith("take it as an estimate");
    }
    assertThat(CONVECT.solve(Problem.of(PIPE, oil, hot).resolve()).warnings()).isEmpty();
  }

  @Test
  void aPlateWarnsSoonerWhereItsThermalLayerIsThin() {
    Wall wall = Wall.surfaceTemperature(350);
    // Water's viscosity falls 2.7-fold from 293 to 350 K.
    Flow water = stream("water", 293, 0.1);
    assertThat(solve(Plate.of(1), water, wall).warnings()).isEmpty();
    Solution late = solve(Plate.of(1).unheatedLength(0.8), water, wall);
    assertThat(warning(late, WarningCode.VARIABLE_PROPERTIES).max()).hasValue(2.4);
    Solution oil = solve(Plate.of(1), stream("engine-oil", 331, 1), Wall.surfaceTemperature(312));
    assertThat(LaminarCases.errors(oil).force()).isGreaterThan(0.25);
    assertThat(codes(oil)).containsExactly(WarningCode.VARIABLE_PROPERTIES);
  }

  @Test
  void theCureForBuoyancyUnderResolveNamesAnotherMethod() {
    Flow slow = flow("water", 293).velocity(0.02);
    for (Geometry geometry : List.of(PIPE, Plate.of(0.5))) {
      Problem problem = Problem.of(geometry, slow, Wall.surfaceTemperature(330));
      assertThat(warning(CONVECT.solve(problem.resolve()), WarningCode.BUOYANCY).message())
          .contains("flow direction", "mean");
      assertThat(warning(CONVECT.solve(problem), WarningCode.BUOYANCY).message())
          .doesNotContain("mean");
    }
  }
}
