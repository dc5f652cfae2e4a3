package org.convect.solvers;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.codes;
import static org.convect.solvers.Fixtures.refusal;
import static org.convect.solvers.Fixtures.value;
import static org.convect.solvers.Fixtures.warning;

import java.util.List;
import java.util.OptionalDouble;
import org.convect.base.ErrorCode;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.internal.Words;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Isobar;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The supercritical correlations and their checks, on a fluid given by formulas: cp has a peak at
 * 660 K, and ρ falls as 1/T. The expected values are the published formulas, worked in the test.
 */
class SupercriticalModelTest {
  private static final double SECTION = PI * 0.01 * 0.01 / 4;

  /** So short that the bulk stays at the inlet's temperature. */
  private static final Pipe RING = Pipe.of(0.01, 1e-9);

  private static final Fluid WATER = fluid(647.096, 660);

  /** A model fluid that also gives the integral of its cp. */
  private record Peaked(ModelFluid model, double peak) implements Fluid, Isobar {
    @Override
    public String name() {
      return model.name();
    }

    @Override
    public String backend() {
      return model.backend();
    }

    @Override
    public Isobar isobar(double pressure, double temperature) {
      return this;
    }

    @Override
    public Phase phase() {
      return model.phase();
    }

    @Override
    public Limit lower() {
      return model.lower();
    }

    @Override
    public Limit upper() {
      return model.upper();
    }

    @Override
    public FluidProperties at(double kelvin) {
      return model.at(kelvin);
    }

    @Override
    public OptionalDouble expansion(double kelvin) {
      return model.expansion(kelvin);
    }

    @Override
    public OptionalDouble criticalTemperature() {
      return model.criticalTemperature();
    }

    @Override
    public OptionalDouble enthalpy(double kelvin) {
      return OptionalDouble.of(4000 * kelvin + 2e5 * Math.atan((kelvin - peak) / 5));
    }
  }

  private static FluidProperties properties(double kelvin, double peak) {
    return FluidProperties.of(
        3e5 / kelvin, 5e-5, 0.4, 4000 + 4e4 / (1 + pow((kelvin - peak) / 5, 2)));
  }

  private static Fluid fluid(double critical, double peak) {
    return new Peaked(
        ModelFluid.of(Phase.LIQUID, t -> properties(t, peak)).criticalAt(critical), peak);
  }

  private static Problem jackson(Pipe pipe, Fluid fluid, double bulk, double massFlux, Wall wall) {
    Flow flow = Flow.of(fluid).pressure(25e6).temperature(bulk).massFlow(massFlux * SECTION);
    return Problem.of(pipe, flow, wall).correlation("jackson");
  }

  @ParameterizedTest
  @CsvSource({"640, 700", "680, 720", "700, 640", "640, 640.5"})
  void jacksonReadsTheMeanSpecificHeatAndThePeak(double bulk, double wall) {
    FluidProperties at = properties(bulk, 660);
    double mean =
        4000 + 2e5 * (Math.atan((wall - 660) / 5) - Math.atan((bulk - 660) / 5)) / (wall - bulk);
    double n = 0.4 + 0.2 * max(0, wall / 660 - 1) * min(1, 1 - 5 * (bulk / 660 - 1));
    assertResult(
        CONVECT.solve(jackson(RING, WATER, bulk, 1000, Wall.surfaceTemperature(wall))),
        Result.NUSSELT,
        0.0183
            * pow(2e5, 0.82)
            * sqrt(at.prandtl())
            * pow(bulk / wall, 0.3)
            * pow(mean / at.specificHeat(), n),
        1e-6);
  }

  @Test
  void withNoDifferenceBothRatiosAreOne() {
    double plain = 0.0183 * pow(2e5, 0.82);
    Problem problem = jackson(RING, WATER, 640, 1000, Wall.isothermal());
    assertResult(
        CONVECT.solve(problem), Result.NUSSELT, plain * sqrt(properties(640, 660).prandtl()));
    Problem heated = jackson(RING, WATER, 640, 1000, Wall.surfaceTemperature(700));
    assertResult(CONVECT.solve(heated.schmidt(4)), Result.SHERWOOD, 2 * plain);
  }

  @ParameterizedTest
  @CsvSource({
    "600, peaks at T_pc = 600.00 K.",
    "655.55, peaks at T_pc = 655.55 K.",
    "985, peaks at T_pc = 985.00 K.",
    "500, has no peak",
    "1100, has no peak"
  })
  void theWorkingGivesThePeak(double peak, String words) {
    assertThat(
            CONVECT
                .explain(
                    jackson(RING, fluid(647.096, peak), 640, 1000, Wall.surfaceTemperature(750)))
                .toString())
        .contains(
            words,
            "ρ_s = 400 kg/m3",
            "c_m = "
                + Words.number(
                    4000
                        + 2e5 * (Math.atan((750 - peak) / 5) - Math.atan((640 - peak) / 5)) / 110));
  }

  private static double buoyancyNumber(double bulk, double flux) {
    FluidProperties at = properties(bulk, 660);
    return 9.80665
        * 0.002
        * flux
        * 1e-8
        / (0.4 * pow(at.kinematicViscosity(), 2) * pow(2e4, 3.425) * pow(at.prandtl(), 0.8));
  }

  @Test
  void buoyancyIsJudgedAtTheBulkOrAtTheWorstPlaceOfAMarch() {
    Fluid other = fluid(640, 660);
    Warning ring =
        warning(
            CONVECT.solve(jackson(RING, other, 640, 100, Wall.heatFlux(3e4))),
            WarningCode.DETERIORATED);
    assertNear(ring.value().orElseThrow(), buoyancyNumber(640, 3e4), 1e-6);
    assertThat(ring.max()).hasValue(6e-7);
    // Beyond the peak Pr falls as the bulk is heated, so the outlet is the worst place.
    Solution marched =
        CONVECT.solve(jackson(Pipe.of(0.01, 2), other, 665, 100, Wall.heatFlux(3e4)).march());
    assertNear(
        warning(marched, WarningCode.DETERIORATED).value().orElseThrow(),
        buoyancyNumber(value(marched, Result.OUTLET_TEMPERATURE), 3e4),
        1e-5);
    for (Wall wall : List.of(Wall.heatFlux(-3e4), Wall.isothermal())) {
      assertThat(codes(CONVECT.solve(jackson(RING, other, 640, 100, wall))))
          .doesNotContain(WarningCode.DETERIORATED);
    }
  }

  /** At G 1000 the limit is 0.745 G − 58.97 kW/m². */
  @Test
  void onlyWaterHasALimitOnItsFlux() {
    Wall wall = Wall.heatFlux(690e3);
    assertThat(
            warning(CONVECT.solve(jackson(RING, WATER, 620, 1000, wall)), WarningCode.DETERIORATED)
                .max())
        .hasValueCloseTo(686_030.0, within(1e-6));
    assertThat(CONVECT.solve(jackson(RING, fluid(647.7, 660), 620, 1000, wall)).warnings())
        .isEmpty();
  }

  @Test
  void thePressureAndTheMassFluxHaveRanges() {
    Flow flow = Flow.of(WATER).pressure(4e7).temperature(620).massFlow(5000 * SECTION);
    assertThat(
            CONVECT
                .solve(Problem.of(RING, flow, Wall.heatFlux(1e5)).correlation("jackson"))
                .warnings())
        .extracting(each -> each.quantity().orElse(""))
        .contains("pressure", "mass flux");
  }

  @Test
  void theyNeedACriticalPointAndAnEnthalpy() {
    Wall wall = Wall.surfaceTemperature(700);
    Problem subcritical = jackson(RING, ModelFluid.liquid(), 640, 1000, wall);
    assertThat(refusal(ErrorCode.INVALID_INPUT, () -> CONVECT.solve(subcritical)))
        .contains("above its critical pressure");
    assertThat(CONVECT.correlationsFor(subcritical))
        .extracting(each -> each.description().id())
        .doesNotContain("jackson");
    Problem noEnthalpy = jackson(RING, ModelFluid.liquid().criticalAt(647), 640, 1000, wall);
    assertThat(refusal(ErrorCode.INVALID_INPUT, () -> CONVECT.solve(noEnthalpy)))
        .contains("needs the enthalpy");
    assertThat(CONVECT.correlationsFor(noEnthalpy))
        .extracting(each -> each.description().id())
        .contains("jackson", "mokry");
  }
}
