package org.convect.solvers;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.Fixtures.CONVECT;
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
import org.convect.base.ErrorCode;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Entry;
import org.convect.properties.ConstantFluid;
import org.convect.properties.FluidProperties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check values were worked from the same formulas by a separate program. */
class HeatSinkTest {
  /** The two programs have different fits for the developed Nu and f of a rectangle. */
  private static final double SECTION_FIT = 3e-4;

  private static final HeatSink COOLED =
      HeatSink.of(0.1, 0.058, 20, 0.03, 0.001, 200).baseThickness(0.005);
  private static final HeatSink OPEN = HeatSink.of(0.15, 0.092, 10, 0.03, 0.002, 200);
  private static final Flow FAN =
      at300(ConstantFluid.of(FluidProperties.of(1.16, 1.85e-5, 0.0263, 1007))).velocity(3);
  private static final Flow STILL = flow("air", 300).velocity(0);

  @Test
  void inAFlow() {
    for (Wall wall :
        List.of(
            Wall.heatRate(100),
            Wall.heatRate(0),
            Wall.heatRate(-50),
            Wall.surfaceTemperature(350),
            Wall.isothermal())) {
      Solution sink = solve(COOLED, FAN, wall);
      assertResult(sink, Result.REYNOLDS, 1076.7, 5e-5);
      assertResult(sink, Result.H, 49.02, SECTION_FIT);
      assertResult(sink, Result.FIN_EFFICIENCY, 0.8750, SECTION_FIT);
      assertResult(sink, Result.THERMAL_RESISTANCE, 0.29432, SECTION_FIT);
      assertResult(sink, Result.PRESSURE_DROP, 44.26, SECTION_FIT);
      assertThat(sink.surfaceTemperature() - 300)
          .isCloseTo(sink.heatRate() * value(sink, Result.THERMAL_RESISTANCE), within(1e-6));
    }
  }

  /** Tuckerman and Pease (1981) measured 0.090 K/W at the hottest place, and 214 kPa. */
  @Test
  void waterInSiliconMicrochannels() {
    HeatSink chip = HeatSink.of(0.01, 0.01005, 101, 302e-6, 50e-6, 148).baseThickness(156e-6);
    Solution cooled =
        solve(chip, flow("water", 296.15).pressure(3e5).volumeFlow(8.6e-6), Wall.heatRate(790));
    assertThat((cooled.peakSurfaceTemperature() - 296.15) / 790).isCloseTo(0.083, within(5e-4));
    assertThat(value(cooled, Result.THERMAL_RESISTANCE)).isCloseTo(0.070, within(5e-4));
    assertResult(cooled, Result.PRESSURE_DROP, 200e3, 0.005);
  }

  /**
   * Teertstra, Yovanovich and Culham (2000) fit their measurements to 2.1 % rms, on the fins' faces
   * and the inlet difference.
   */
  @ParameterizedTest
  @CsvSource({"0.1, 5", "1, 5", "10, 5", "50, 5", "0.1, 20", "1, 20", "10, 20", "50, 20"})
  void theResistanceIsNearThatOfTeertstra(double x, double heightOverGap) {
    double gap = 0.002;
    double length = 0.04;
    double height = heightOverGap * gap;
    double prandtl = 1.85e-5 * 1007 / 0.0263;
    double inGroove = x * length / gap * 1.85e-5 / (1.16 * gap);
    HeatSink perfect = HeatSink.of(length, 2 * 0.001 + gap, 2, height, 0.001, 1e12);
    Solution ours = solve(perfect, FAN.massFlow(1.16 * inGroove * gap * height), Wall.isothermal());
    double developing = 0.664 * sqrt(x) * Math.cbrt(prandtl) * sqrt(1 + 3.65 / sqrt(x));
    double nusselt = pow(pow(x * prandtl / 2, -3) + pow(developing, -3), -1.0 / 3);
    double theirs = gap / (nusselt * 0.0263 * 2 * height * length);
    assertThat(value(ours, Result.THERMAL_RESISTANCE) / theirs).isBetween(0.945, 1.085);
  }

  @Test
  void inStillAir() {
    Solution sink = solve(OPEN, STILL, Wall.surfaceTemperature(350).radiation(0.85));
    assertResult(sink, Result.H, 5.778, 3e-4);
    assertResult(sink, Result.HEAT_RATE, 38.91, 3e-4);
    assertResult(sink, Result.RADIATION_HEAT_RATE, 9.237, 1e-4);
    assertThat(sink.correlation().id()).isEqualTo("bar-cohen-rohsenow");
    assertThat(sink.results())
        .doesNotContainKeys(Result.REYNOLDS, Result.OUTLET_TEMPERATURE, Result.PRESSURE_DROP);
    assertThat(sink.warnings()).isEmpty();
    assertThat(CONVECT.correlationsFor(Problem.of(OPEN, STILL, Wall.heatRate(5))))
        .singleElement()
        .isEqualTo(CONVECT.correlations().get("bar-cohen-rohsenow"));
  }

  @Test
  void aColdSkyCanTakeHeatFromASinkThatIsColderThanTheAir() {
    Solution sink = solve(OPEN, STILL, Wall.surfaceTemperature(299).radiation(0.9, 230));
    assertThat(sink.heatRate()).isPositive();
    assertThat(sink.get(Result.THERMAL_RESISTANCE)).isEmpty();
  }

  @Test
  void shallowCloseFinsThatComeOutWorseThanNoneWarn() {
    Solution sink =
        solve(HeatSink.of(0.15, 0.092, 25, 0.002, 0.001, 200), STILL, Wall.surfaceTemperature(350));
    Solution bare =
        solve(
            Plate.of(0.15).width(0.092).orientation(Orientation.VERTICAL),
            STILL,
            Wall.surfaceTemperature(350));
    Warning warning = warning(sink, WarningCode.OUT_OF_RANGE);
    assertThat(warning.quantity()).hasValue("bare over finned heat rate");
    assertNear(warning.value().orElseThrow(), bare.heatRate() / sink.heatRate(), 1e-9);
  }

  @Test
  void whatMakesNoSenseIsRefused() {
    Wall hot = Wall.surfaceTemperature(350);
    assertInvalid("fin count", () -> HeatSink.of(0.1, 0.058, 58, 0.03, 0.001, 200));
    assertInvalid("fin count", () -> HeatSink.of(0.1, 0.058, 1, 0.03, 0.001, 200));
    assertInvalid("heat flux", () -> solve(COOLED, FAN, Wall.heatFlux(100)));
    assertInvalid("outer coefficient", () -> solve(COOLED, FAN, Wall.ambient(350, 10)));
    assertInvalid("emissivity", () -> solve(COOLED, FAN, hot.radiation(0.5)));
    assertInvalid("method", () -> Problem.of(COOLED, FAN, hot).march());
    assertInvalid("method", () -> Problem.of(COOLED, FAN, hot).resolve());
    assertInvalid("schmidt", () -> CONVECT.solve(Problem.of(COOLED, FAN, hot).schmidt(0.6)));
    assertInvalid("position", () -> Problem.of(OPEN, STILL, hot).position(0.01));
    assertInvalid("roughness", () -> solve(OPEN.roughness(1e-5), STILL, hot));
    assertInvalid("velocity", () -> solve(OPEN, STILL.gravity(0), hot));
    assertInvalid("expansion", () -> solve(OPEN, FAN.velocity(0), hot));
    assertInvalid("surface temperature", () -> solve(OPEN, STILL, Wall.surfaceTemperature(300)));
    assertInvalid("surface temperature", () -> solve(OPEN, STILL, Wall.isothermal()));
    assertInvalid("heat rate", () -> solve(OPEN, STILL, Wall.heatRate(0)));
    refusal(ErrorCode.NO_SOLUTION, () -> solve(COOLED, FAN, Wall.heatRate(-1500)));
  }

  @Test
  void itIsAValue() {
    assertThat(COOLED)
        .isEqualTo(HeatSink.of(0.1, 0.058, 20, 0.03, 0.001, 200).baseThickness(0.005))
        .isNotEqualTo(COOLED.entry(Entry.THERMAL))
        .hasToString(
            "HeatSink[length 0.1 m, width 0.058 m, fin count 20, fin height 0.03 m, fin thickness 0.001 m, conductivity 200 W/(m K), base thickness 0.005 m]");
    assertNear(COOLED.gap(), 0.002, 1e-12);
  }
}
