package org.convect.cases.internal.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.convect.base.ConvectException;
import org.convect.cases.CaseRun;
import org.convect.cases.internal.problem.SampleKeys;
import org.convect.cases.internal.units.Dimension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurvesTest {
  private static final String PIPE =
      "geometry: pipe\nfluid: air\nfluid_temperature: 350 K\ndiameter: 0.05\nlength: 3\nambient_temperature: 290 K\nouter_coefficient: 10\n";

  /** 20 ft³/min, by the definition of the foot. */
  private static final double FLOW = 20 * 0.3048 * 0.3048 * 0.3048 / 60;

  private static CurvePoints typed(Key key, String text) {
    return (CurvePoints) Case.empty(SampleKeys.ALL, Path.of("")).with(key, text).value(key);
  }

  private static CaseRun run(String text) {
    return SampleKeys.run(text, Map.of());
  }

  private static void assertFan(Object value) {
    CurvePoints curve = (CurvePoints) value;
    assertThat(curve.x()).containsExactly(new double[] {0, FLOW}, within(1e-15));
    assertThat(curve.y()).containsExactly(new double[] {45.5, 30}, within(1e-12));
    assertThat(curve.dimension()).isEqualTo(Dimension.PRESSURE_DIFFERENCE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 cfm: 45.5 Pa; 20 cfm: 30 Pa",
        "0:45,5;20cfm:0.3 mbar;",
        "0 cfm: 45.5 Pa\r\n20 cfm: 30 Pa\r\n",
        "０ cfm：45.5 Pa；20 cfm：30 Pa",
        "0 cfm\t45.5 Pa\n\n20 cfm\t30 Pa",
        "0 cfm  45.5 Pa\n20 cfm 30 Pa",
        "Flow [cfm]\tPressure (mbar)\n0\t0.455\n20\t0.3",
        "Q (cfm);p (Pa)\n0;45,5\n20;30",
        "Q [cfm],p [Pa]\n0,45.5\n20, 30",
        "Q [cfm]\tp [Pa]\n0 45,5\n20 30"
      })
  void aCellOrTwoPastedColumnsGiveACurve(String text) {
    CurvePoints curve = typed(SampleKeys.FAN_CURVE, text);
    assertFan(curve);
    assertFan(typed(SampleKeys.FAN_CURVE, curve.typed()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PIPE + "fan_curve: [[0 cfm, 45.5 Pa], [20 cfm, 30]]",
        PIPE + "fan_curve:\n  - [0, 45.5]\n  - - 20 cfm\n    - 30 Pa",
        PIPE + "fan_curve: |\n  Q [cfm], p [Pa]\n  0, 45.5\n  20, 30",
        "{\"fan_curve\": [[0, 45.5], [\"20 cfm\", 30]]}",
        "geometry,fluid,fluid_temperature,diameter,length,fan_curve\npipe,air,300 K,0.1,1,0: 45.5; 20 cfm: 30"
      })
  void aFileGivesACurve(String text) {
    assertFan(run(text).outcomes().get(0).input().value(SampleKeys.FAN_CURVE));
  }

  @Test
  void theValuesMayAllBeOfAnotherDimension() {
    CurvePoints heads = typed(SampleKeys.FAN_CURVE, "0: 10 ft; 1 L/s: 0");
    assertThat(heads.dimension()).isEqualTo(Dimension.LENGTH);
    assertThat(heads.y()).containsExactly(new double[] {3.048, 0}, within(1e-12));
  }

  @Test
  void twoPointsAtOnePositionAreAStepWhereTheKeyAllowsIt() {
    CurvePoints step = typed(SampleKeys.FLUX_PROFILE, "0: 0; 1: 0; 1: -2 kW/m2; 2: 5");
    assertThat(step.x()).containsExactly(0, 1, 1, 2);
    assertThat(step.y()).containsExactly(0, 0, -2000, 5);
  }

  @Test
  void aKeyMayTakeANumberOrACurveAndAHeadingGivesTheUnitOfEither() {
    String row = "pipe,air,350 K,5,0.05,3,290 K,10,0.01,";
    CaseRun run =
        run(
            "geometry,fluid,fluid_temperature,velocity,diameter,length,ambient_temperature,outer_coefficient,plies.1.thickness,plies.1.conductivity [mW/mK]\n"
                + (row + "40\n")
                + (row + "0 C: 30; 100 C: 50"));
    assertThat(run.outcomes())
        .allSatisfy(
            outcome ->
                assertThat(outcome.solution().problem().wall().layers().get(0).conductivity())
                    .isCloseTo(0.04, within(1e-15)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      fan_curve: 45 Pa | fan_curve | has the point '45 Pa'; give each as two numbers
      fan_curve: "0: 1: 2; 3: 4" | fan_curve | has the point '0: 1: 2'
      fan_curve: [] | fan_curve | has no point
      fan_curve: [[0, 45]] | fan_curve | has only one point
      fan_curve: [0, 45] | fan_curve | has no pair of numbers at point 1
      fan_curve: [[0, 45], [1, 2, 3]] | fan_curve | has no pair of numbers at point 2
      fan_curve: [[0, 45], [1, ~]] | fan_curve | has no pair of numbers at point 2
      fan_curve: {0: 45, 1: 2} | fan_curve | give pairs
      fan_curve: [[0, 45], [1 kg, 2]] | fan_curve | point 2 is '1 kg': that is a mass
      fan_curve: [[0, 4 m], [1, 2 Pa]] | fan_curve | point 2 is '2 Pa'
      fan_curve: [[0, 45], [1, 2 ± 1]] | fan_curve | give an exact value
      fan_curve: [[2, 45], [1, 2]] | fan_curve | at point 2, after 2 m3/s; give the points in rising order
      fan_curve: [[1, 45], [1, 2]] | fan_curve | as at the point before
      fan_curve: [[0, 45], [1, -2]] | fan_curve | is -2 Pa at point 2; give a value of 0 or more
      fan_curve: "cfm\\tPa\\n0\\t45\\n20\\t30" | fan_curve | the heading is 'cfm'; add its unit
      flux_profile: [[0, 1], [0, 2], [0, 3]] | flux_profile | a step has two points
      flux_profile: "1:1; 2:1; 3:1; 4:1; 5:1; 6:1" | flux_profile | limit of 5 points
      plies: [{conductivity: [[20, 1], [30, 2]]}] | plies.1.conductivity | a temperature needs its unit
      plies: [{conductivity: [[-300 C, 1], [30 C, 2]]}] | plies.1.conductivity | above absolute zero
      plies: [{thickness: 1, conductivity: [[0 C, 1], [9 C, 0]]}] | plies.1.conductivity | at point 2; give a value above 0
      """)
  void aWrongCurveIsRefusedWithItsKeyAndPoint(String curve, String quantity, String message) {
    CaseRun run = run(PIPE + curve);
    assertThat(run.error()).startsWith(quantity).contains(message);
    assertThat(run.outcomes().get(0).error().quantity()).contains(quantity);
  }

  @Test
  void aCurveHoldsTenThousandPoints() {
    String full =
        IntStream.range(0, 10_000).mapToObj(x -> x + ": 1").collect(Collectors.joining("; "));
    assertThat(typed(SampleKeys.FAN_CURVE, full).points()).hasSize(10_000);
    assertThatThrownBy(() -> typed(SampleKeys.FAN_CURVE, full + "; 10000: 1"))
        .isInstanceOf(ConvectException.class)
        .hasMessageContaining("limit of 10000 points");
  }
}
