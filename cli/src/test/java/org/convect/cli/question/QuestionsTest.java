package org.convect.cli.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.convect.cli.Console;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values follow from L = ṁ cp (To − Ti)/(q″ π D), with constant properties. */
class QuestionsTest {
  static final String HEATER =
      "geometry: pipe; density: 1000; viscosity: 1e-3; conductivity: 0.6; specific_heat: 4000;"
          + " fluid_temperature: 20 degC; diameter: 20 mm; heat_flux: 10 kW/m2; ";
  static final String FIND = "find: length; target: outlet_temperature = 60 degC";
  static final double LENGTH = 0.1 * 4000 * 40 / (1e4 * Math.PI * 0.02);

  static Console run(String keys, String... args) {
    return Console.feed(keys.replace("; ", "\n"), args);
  }

  @Test
  void reportsTheFoundInputUnderItsKey() {
    Console run = Console.solve(HEATER + "mass_flow: 0.1; " + FIND);
    assertThat(run.result("length")).isCloseTo(LENGTH, within(1e-6));
    assertThat(run.json("uncertainty")).isNull();
  }

  @Test
  void showsAFoundInletOnTheScaleOfTheTarget() {
    String keys =
        HEATER + "mass_flow: 0.1; length: " + LENGTH + "; target: outlet_temperature = 70 degC";
    Console run = run(keys, "solve", "-", "--fluid-temperature", "", "--find", "fluid_temperature");
    assertThat(run.out()).containsPattern("fluid_temperature +30 degC");
  }

  @Test
  void severalSolutionsReachTheOutputAndStrict() {
    String pipe =
        "geometry: pipe; fluid: water; fluid_temperature: 20 degC; diameter: 20 mm; length: 10 m;"
            + " entry: developed; find: velocity; target: darcy_friction = 0.03";
    Console all = run(pipe, "solve", "-", "--format", "json", "--strict");
    assertThat(all.json("warnings/0/code")).isEqualTo("several-solutions");
    assertThat(all.result("reynolds")).isCloseTo(64 / 0.03, within(1e-3));
    assertThat(all.exit()).isEqualTo(1);
    Console turbulent = run(pipe, "solve", "-", "--between", "0.3 .. 5 m/s", "--strict");
    assertThat(turbulent.exit()).as(turbulent.toString()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          find: length | 2 | target is missing
          length: 1; target: h = 5 | 2 | find is missing
          length: 1; between: 1 .. 2 | 2 | find is missing
          length: 1; find: length; target: h = 5 | 2 | also given
          find: lenght; target: h = 5 | 2 | did you mean length?
          find: fluid; target: h = 5 | 2 | takes a number
          find: reynolds; target: h = 5 | 2 | that is a result
          length: 1; find: porosity; target: h = 5 | 2 | porosity has no meaning
          find: length; target: outlet_temprature = 5 K | 2 | did you mean outlet_temperature?
          find: length; target: outlet_temperature = 60 | 2 | needs its unit
          find: length; target: h >= 60 | 2 | give a result, = and its value
          find: length; target: drag_force = 1 | 2 | not a result of this problem
          find: length; target: reynolds = 1000 | 2 | does not depend on length
          find: length; target: h = 5; between: 2 .. 2 | 2 | between runs from 2 m to 2 m
          find: length; target: outlet_temperature = 10 degC | 1 | it can reach from 20 degC
          """)
  void refuses(String keys, int exit, String message) {
    Console run = Console.solve(HEATER + "mass_flow: 0.1; " + keys);
    assertThat(run.err()).contains(message);
    assertThat(run.exit()).isEqualTo(exit);
  }

  @Test
  void findAndUncertaintyWorkTogether() {
    String keys =
        HEATER
            + "mass_flow: 0.1 kg/s +- 3%; find: length; target: outlet_temperature = 60 ± 1.6 degC";
    Console linear = Console.solve(keys);
    assertThat(linear.number("uncertainty/length/standard_deviation"))
        .isCloseTo(0.05 * LENGTH, within(1e-5));
    assertThat(linear.number("uncertainty/length/shares/mass_flow")).isCloseTo(0.36, within(1e-5));
    assertThat(linear.json("correlation_accuracy")).isNull();
    String[] sampling = {"solve", "-", "--format", "json", "--samples", "2000", "--seed", "5"};
    Console sampled = run(keys, sampling);
    assertThat(sampled.number("uncertainty/length/percentiles/84"))
        .isCloseTo(1.05 * LENGTH, within(0.008 * LENGTH));
    assertThat(sampled.number("propagation/failed_samples")).isZero();
    assertThat(run(keys, sampling).out()).isEqualTo(sampled.out());
  }

  @Test
  void bothWorkInTheRowsOfATable() {
    String table =
        """
        mass_flow [kg/s],length,find,target
        0.1,,length,outlet_temperature = 60 degC
        0.1 ± 0.005,,length,outlet_temperature = 60 degC
        ,25,mass_flow,outlet_temperature = 10 degC
        """;
    String flags =
        "solve - --geometry pipe --density 1000 --viscosity 1e-3 --conductivity 0.6"
            + " --specific-heat 4000 --fluid-temperature 20C --diameter 20mm --heat-flux 1e4";
    Console run = Console.feed(table, flags.split(" ", -1));
    List<String> lines = run.out().lines().toList();
    List<String> header = List.of(lines.get(0).split(",", -1));
    assertThat(Double.parseDouble(lines.get(1).split(",", -1)[header.indexOf("length [m]")]))
        .isCloseTo(LENGTH, within(1e-6));
    assertThat(Double.parseDouble(lines.get(2).split(",", -1)[header.indexOf("length_sd [m]")]))
        .isCloseTo(0.05 * LENGTH, within(1e-5));
    assertThat(lines.get(3)).contains("no-solution");
    assertThat(run.exit()).isEqualTo(1);
  }

  @Test
  void aBankStatesItsAccuracyApartAndItsCountIsExact() {
    String bank =
        "geometry: tube-bank; fluid: air; fluid_temperature: 15 degC; velocity: 6; diameter: 16 mm;"
            + " arrangement: staggered; transverse_pitch: 31 mm; longitudinal_pitch: 34 mm;"
            + " tubes_per_row: 8; surface_temperature: 70 ± 2 degC; rows: 7";
    Console run = Console.solve(bank);
    assertThat(run.number("correlation_accuracy")).isEqualTo(0.15);
    assertThat(run.number("uncertainty/surface_temperature/standard_deviation"))
        .isCloseTo(2, within(1e-9));
    assertThat(run(bank, "solve", "-").out()).contains("stated accuracy of ±15 %");
    assertThat(Console.solve(bank + " ± 1").err()).contains("a count is exact");
  }

  @Test
  void samplingOptionsAreNeverIgnoredInSilence() {
    String exact = HEATER + "mass_flow: 0.1; length: 2";
    assertThat(run(exact, "solve", "-", "--samples", "500").err()).contains("does nothing");
    assertThat(run(exact, "solve", "-", "--seed", "5").exit()).isEqualTo(2);
  }
}
