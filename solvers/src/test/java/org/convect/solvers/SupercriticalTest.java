package org.convect.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.assertInvalid;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.codes;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.value;
import static org.convect.solvers.Fixtures.warning;

import java.util.List;
import org.convect.base.WarningCode;
import org.convect.properties.Isobar;
import org.convect.properties.contract.CoolPropRequired;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from a separate program on CoolProp 8.0.0, for a pipe of 10 mm. */
@Tag("slow")
class SupercriticalTest {
  private static final double SECTION = Math.PI * 0.01 * 0.01 / 4;

  /** So short that the bulk stays at the inlet's temperature. */
  private static final Pipe RING = Pipe.of(0.01, 1e-7);

  private static Flow stream(String fluid, double pressure, double kelvin, double massFlux) {
    CoolPropRequired.assumeInstalled();
    return Flow.of(CONVECT.fluid(fluid, "coolprop"))
        .pressure(pressure)
        .temperature(kelvin)
        .massFlow(massFlux * SECTION);
  }

  private static Solution solve(String id, Pipe pipe, Flow flow, Wall wall) {
    return CONVECT.solve(Problem.of(pipe, flow, wall).correlation(id));
  }

  @ParameterizedTest
  @CsvSource({
    "water, 25e6, 1000, 640, 670, 411.7, 388.2",
    "water, 25e6, 1000, 670, 720, 658.0, 563.3",
    "carbon-dioxide, 8e6, 400, 300, 320, 256.0, 235.3"
  })
  void bothMethodsGiveTheNusseltNumbers(
      String fluid,
      double pressure,
      double massFlux,
      double bulk,
      double wall,
      double jackson,
      double mokry) {
    Problem problem =
        Problem.of(RING, stream(fluid, pressure, bulk, massFlux), Wall.surfaceTemperature(wall));
    for (Problem each : List.of(problem, problem.march())) {
      assertNear(CONVECT.solve(each.correlation("jackson")).nusselt(), jackson, 3e-4);
      assertNear(CONVECT.solve(each.correlation("mokry")).nusselt(), mokry, 3e-4);
    }
  }

  @Test
  void theWorkingShowsThePeakAndTheMeanSpecificHeat() {
    Problem problem =
        Problem.of(RING, stream("water", 25e6, 640, 1000), Wall.surfaceTemperature(670))
            .correlation("jackson");
    assertThat(CONVECT.explain(problem).toString())
        .contains("T_pc = 658.04 K", "c_m = 25863 J/(kg K)", "= 0.4036");
    assertResult(CONVECT.solve(problem), Result.REYNOLDS, 155500, 4e-4);
  }

  @Test
  void buoyancyWarnsOfDeteriorationInHeatedFlowAlone() {
    Flow flow = stream("carbon-dioxide", 8e6, 300, 400);
    Solution heated = solve("jackson", RING, flow, Wall.surfaceTemperature(320));
    assertNear(warning(heated, WarningCode.DETERIORATED).value().orElseThrow(), 1.93e-6, 3e-3);
    assertThat(heated.warnings())
        .extracting(each -> each.quantity().orElse(""))
        .contains("pressure", "mass flux");
    assertThat(codes(solve("jackson", RING, flow, Wall.surfaceTemperature(280))))
        .doesNotContain(WarningCode.DETERIORATED);
    assertThat(codes(solve("auto", RING, flow, Wall.surfaceTemperature(320))))
        .doesNotContain(WarningCode.DETERIORATED);
  }

  /** At G 1000 the limit is 686 kW/m². */
  @Test
  void waterAlsoHasALimitOnItsFlux() {
    Flow flow = stream("water", 25e6, 620, 1000);
    assertThat(codes(solve("mokry", RING, flow, Wall.heatFlux(680e3)))).isEmpty();
    assertThat(
            warning(solve("mokry", RING, flow, Wall.heatFlux(690e3)), WarningCode.DETERIORATED)
                .max())
        .hasValue(686_030);
  }

  @ParameterizedTest
  @CsvSource({"jackson, 4e5", "mokry, 4e5", "jackson, 1.2e6", "mokry, 1.2e6"})
  void aMarchThroughThePeakClosesItsBalanceAtEveryPlace(String id, double flux) {
    Flow flow = stream("water", 25e6, 620, 1000);
    double length = 2.4e6 / flux;
    Solution marched =
        CONVECT.solve(
            Problem.of(Pipe.of(0.01, length), flow, Wall.heatFlux(flux))
                .correlation(id)
                .march()
                .position(length / 2));
    Isobar isobar = flow.fluid().isobar(25e6, 620);
    double outlet = marched.outletTemperature().orElseThrow();
    assertThat(outlet).isGreaterThan(660);
    assertThat(codes(marched)).doesNotContain(WarningCode.FLASHING, WarningCode.BOILING);
    assertNear(
        isobar.enthalpy(outlet).orElseThrow() - isobar.enthalpy(620).orElseThrow(), 960e3, 1e-4);
    Flow midway = flow.temperature(value(marched, Result.LOCAL_BULK_TEMPERATURE));
    assertResult(
        solve(
            id,
            RING,
            midway,
            Wall.surfaceTemperature(value(marched, Result.LOCAL_SURFACE_TEMPERATURE))),
        Result.HEAT_FLUX,
        flux,
        1e-4);
  }

  @Test
  void theyAreOfferedOnlyAboveTheCriticalPressure() {
    Problem subcritical =
        Problem.of(RING, flow("water", 300).velocity(2), Wall.surfaceTemperature(320));
    assertInvalid("correlation", () -> CONVECT.solve(subcritical.correlation("mokry")));
    assertThat(CONVECT.correlationsFor(subcritical))
        .extracting(each -> each.description().id())
        .doesNotContain("jackson", "mokry");
    Problem supercritical =
        Problem.of(RING, stream("water", 25e6, 640, 1000), Wall.surfaceTemperature(670));
    assertThat(CONVECT.correlationsFor(supercritical))
        .extracting(each -> each.description().id())
        .contains("jackson", "mokry");
    assertThat(warning(CONVECT.solve(supercritical), WarningCode.VARIABLE_PROPERTIES).message())
        .contains("jackson", "mokry");
  }
}
