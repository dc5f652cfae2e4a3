package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.convect.cli.Console.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveTest {
  private static final String PLATE = example("plate.yaml");

  /** Incropera et al., example 7.1, prints Re 9597 and 570 W. */
  @ParameterizedTest
  @ValueSource(strings = {"builtin", "coolprop"})
  void theMainJobAgreesWithItsTextbook(String backend) {
    if (backend.equals("coolprop")) {
      Console.assumeCoolProp();
    }
    Console run = Console.run("solve", PLATE, "--backend", backend, "--format", "json");
    assertThat(run.result("heat_rate")).isCloseTo(-570, withinPercentage(1));
    assertThat(run.json("backend")).isEqualTo(backend);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void theTextbooksOwnPropertiesGiveItsAnswer() {
    Console run = Console.run("solve", example("textbook.json"), "--format", "json");
    assertThat(run.result("reynolds")).isCloseTo(9597, within(0.5));
    assertThat(run.result("nusselt")).isCloseTo(57.4, within(0.05));
  }

  @Test
  void jsonHasItsPromisedShapeInAnyLocale() {
    Console plain = Console.run("solve", example("pipe.yaml"), "--format", "json");
    assertThat(((Map<?, ?>) plain.json("")).keySet())
        .hasToString(
            "[format_version, name, status, backend, correlation, phase, regime, iterations, results, warnings, skipped_checks]");
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertThat(Console.run("solve", example("pipe.yaml"), "--format", "json")).isEqualTo(plain);
    } finally {
      Locale.setDefault(before);
    }
  }

  /** 34.5 kW raises 0.165 kg/s of water by 50 K. */
  @Test
  void textLeadsWithTheAnswerOnTheUsersScale() {
    Console run = Console.run("solve", example("pipe.yaml"));
    assertThat(run.exit()).isZero();
    assertThat(run.out().lines().toList().get(1))
        .matches(" +outlet_temperature +65(\\.\\d+)? degC");
    assertThat(run.out()).containsPattern("Warning \\(boiling\\).*99\\.9\\d degC");
  }

  @Test
  void aWarningFailsOnlyAStrictRun() {
    Console run =
        Console.run(
            "solve", example("sphere.yaml"), "--velocity=0.002", "--strict", "--format", "json");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.json("status")).isEqualTo("warning");
    assertThat(run.json("warnings/0/quantity")).isEqualTo("reynolds");
    assertThat(Console.run("solve", PLATE, "--strict").exit()).isZero();
  }

  @Test
  void usUnitsServeTextAndCsvButNeverJson() {
    double watts =
        Console.run("solve", PLATE, "--units", "us", "--format", "json").result("heat_rate");
    assertThat(watts).isCloseTo(-570, withinPercentage(1));
    Console csv = Console.run("solve", PLATE, "--units", "us", "--format", "csv");
    assertThat(Double.parseDouble(csv.column("heat_rate [Btu/h]").get(0)))
        .isCloseTo(watts / 0.2930711, withinPercentage(1e-4));
    assertThat(csv.column("surface_temperature [degF]")).containsExactly("80.6");
    assertThat(Console.run("solve", PLATE, "--units", "us").out())
        .contains("Btu/h-ft2-F", "80.6 degF");
  }

  @Test
  void aTemperatureDifferenceIsNeverShiftedLikeATemperature() {
    String bank = example("tube-bank.yaml");
    double kelvin =
        Console.run("solve", bank, "--format", "json").result("log_mean_temperature_difference");
    String rankine =
        Console.run("solve", bank, "--units", "us", "--format", "csv")
            .column("log_mean_temperature_difference [degF]")
            .get(0);
    assertThat(Double.parseDouble(rankine)).isCloseTo(1.8 * kelvin, within(1e-8));
  }

  @Test
  void flagsAloneStateACase() {
    Console flags =
        Console.run(
            "solve",
            "--geometry",
            "plate",
            "--fluid",
            "air",
            "--pressure=6kPa",
            "--fluid_temperature",
            "300 °C",
            "--velocity",
            "10",
            "--length",
            "0.5",
            "--surface-temperature",
            "27C",
            "--format",
            "json");
    assertThat(flags.json("results"))
        .isEqualTo(Console.run("solve", PLATE, "--format", "json").json("results"));
  }

  @Test
  void aFlagOverridesTheFileAndAnEmptyOneTakesAKeyOut() {
    Console run =
        Console.run(
            "solve", PLATE, "--surface-temperature", "", "--heat-flux", "-500", "--format", "json");
    assertThat(run.result("heat_rate")).isCloseTo(-250, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      --fluid-temperature | 70 | fluid_temperature is '70': a temperature needs its unit
      --length | -5 mm | length is -5 mm; give a value above 0
      --unheated-length | 60 cm | unheated_length is 60 cm; give
      --velocity | 0 km/h | orientation is missing; a plate in still fluid
      --pressure | 0 Pa | pressure is 0 Pa
      --fluid | unobtainium | 'unobtainium' is unknown
      --geometry | plat | did you mean plate?
      --correlation | hilpret | hilpert
      --velocty | 3 | did you mean --velocity?
      --wall-temperature | 3C | did you mean --surface-temperature?
      --format | xml | --format is 'xml'
      --units | cgs | --units is 'cgs'
      --format-version | 2 | install a newer Convect
      """)
  void wrongInputGetsOneLineAndExitTwo(String flag, String value, String message) {
    Console run = Console.run("solve", PLATE, flag, value);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).startsWith("convect: ").contains(message);
  }

  @Test
  void aCaseWithNoSolutionExitsWithOneAndStillPrintsItsObject() {
    Console run =
        Console.run("solve", example("pipe.yaml"), "--heat-rate", "100 kW", "--format", "json");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.json("error/code")).isEqualTo("phase-change");
    assertThat(run.json("results")).isNull();
  }

  @Test
  void aMissingFileStillGivesJsonAndATraceOnlyOnRequest() {
    Console run = Console.run("solve", "absent.yaml", "--format", "json");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.json("error/message"))
        .isEqualTo("cannot read absent.yaml: no such file or folder");
    assertThat(run.err()).hasLineCount(1);
    assertThat(Console.run("solve", "absent.yaml", "--debug").err()).contains("\tat org.convect");
  }

  @Test
  void mistakesOnTheCommandLineAreNamed() {
    assertThat(Console.run("solve", "--velocity", "1", "--velocity", "2").err())
        .contains("--velocity is given twice");
    assertThat(Console.run("solve", "--velocity", "1", "m/s").err()).contains("put quotes");
    assertThat(Console.run("solve", "--velocity", "--strict").err())
        .contains("--velocity has no value");
    assertThat(Console.run("solve", "--strict=no").err()).contains("--strict takes no value");
    assertThat(Console.run("solve", "a", "b").err()).contains("'b' is one argument too many");
    assertThat(Console.run("solve", "--", "--a").err()).contains("cannot read --a");
    assertThat(Console.run("nusselt").err()).contains("ID is missing");
    assertThat(Console.run("slove").err()).contains("did you mean solve?");
    assertThat(Console.run("solve").err()).contains("no case was given");
    assertThat(Console.run().exit()).isEqualTo(2);
  }

  @Test
  void aCaseWithNoWallSaysSo() {
    assertThat(Console.run("solve", PLATE, "--surface-temperature=").out())
        .contains("No wall condition");
  }

  @Test
  void aMarchGivesItsProfile() {
    Console run = Console.run("solve", example("oil-cooler.yaml"), "--format", "json");
    assertThat(run.json("backend")).isEqualTo("table");
    assertThat(run.number("profile/" + (run.size("profile") - 1) + "/bulk_temperature"))
        .isCloseTo(run.result("outlet_temperature"), within(1e-6));
  }

  static Stream<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(example("")))) {
      return files
          .map(Path::toString)
          .filter(name -> name.matches(".*\\.(yaml|json)"))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleSolves(String file) {
    Console run = Console.run("solve", file);
    assertThat(run.err()).isEmpty();
    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("nusselt");
  }

  @Test
  void theRehearsalForTheLauncherPasses() throws IOException {
    assertThat(ClassLoadingRun.passes()).isTrue();
  }

  @Test
  void errorsAndWarningsCarryTheirFieldsInJson() {
    String pipe =
        "geometry: pipe; fluid: air; fluid_temperature: 20 degC; length: 1; surface_temperature: 40 degC; ";
    Console wrong = Console.solve(pipe + "velocity: 1; diameter: -5 mm");
    assertThat(wrong.json("error/quantity")).isEqualTo("diameter");
    assertThat(wrong.number("error/value")).isEqualTo(-0.005);
    assertThat(wrong.number("error/min")).isZero();
    Console slow = Console.solve(pipe + "velocity: 1; diameter: 5 mm; correlation: dittus-boelter");
    assertThat(slow.json("warnings/0/correlation")).isEqualTo("dittus-boelter");
    assertThat(slow.number("warnings/0/value")).isEqualTo(slow.result("reynolds"));
  }

  @Test
  void aNameThatLooksLikeATemperatureIsNotConverted() {
    Console run =
        Console.feed(
            "geometry: sphere\nfluid: x 300.00 K\nfluid_temperature: 20 degC\nvelocity: 1\ndiameter: 1",
            "solve",
            "-");
    assertThat(run.err()).contains("x 300.00 K", "`convect fluids`");
  }
}
