package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulasTest {
  /** Each value is the published formula, evaluated by a separate program. */
  @ParameterizedTest
  @CsvSource({
    "hausen --reynolds 1000 --prandtl 5 --length-ratio 100, 5.8248",
    "dittus-boelter --reynolds 5e4 --prandtl 5, 251.47",
    "churchill-chu --rayleigh 1e8 --prandtl 0.71, 61.065",
    "mcadams --rayleigh 1e6 --prandtl 0.71 --surface horizontal-cylinder, 16.760",
    "slender-cylinder --rayleigh 1e8 --prandtl 0.71 --length-ratio 50, 99.36",
    "dittus-boelter --reynolds 5e4 --prandtl 5 --cooled, 214.09",
    "gnielinski --reynolds 1e5 --prandtl 5 --friction petukhov, 515.68",
    "zukauskas-bank --reynolds 1e4 --prandtl 0.7 --surface aligned-bank --rows 20 --transverse-pitch-ratio 2.5 --longitudinal-pitch-ratio 1.5, 78.63"
  })
  void nusseltEvaluatesOneCorrelation(String line, double nusselt) {
    Console run = Console.run(("nusselt " + line + " --format json").split(" ", -1));
    assertThat(run.result("nusselt")).isCloseTo(nusselt, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "hausen --reynolds 1000 --prandtl 5, --length-ratio is missing",
    "auto --reynolds 1 --prandtl 1, needs a whole case",
    "gnielinski --reynolds -1 --prandtl 5, --reynolds is -1",
    "gnielinski --prandtl 5, --reynolds is missing",
    "morgan --prandtl 5, --rayleigh is missing",
    "morgan --rayleigh -1 --prandtl 5, --rayleigh is -1",
    "morgan --reynolds 100 --prandtl 5, give --rayleigh alone",
    "hilpert --reynolds 100 --rayleigh 100 --prandtl 5, give --reynolds alone",
    "gnielinsky --reynolds 1e4 --prandtl 5, gnielinski",
    "zukauskas-bank --reynolds 1e4 --prandtl 5, --surface is missing"
  })
  void nusseltNamesWhatIsWrong(String line, String message) {
    Console run = Console.run(("nusselt " + line).split(" ", -1));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(message);
  }

  @Test
  void nusseltWarnsOutOfRangeAndPointsOutAnIdleOption() {
    Console run =
        Console.run(
            "nusselt",
            "dittus-boelter",
            "--reynolds=3000",
            "--prandtl=5",
            "--viscosity-ratio=2",
            "--strict");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("Warning (out-of-range)");
    assertThat(run.err()).contains("the same without --viscosity-ratio");
  }

  /** Howarth's table of the Blasius solution; at Pr 1 the temperature profile is the velocity's. */
  @Test
  void similarityPrintsTheExactProfiles() {
    Console run = Console.run("similarity", "--prandtl", "1", "--format", "json");
    assertThat(run.result("wall_gradient")).isCloseTo(0.33206, within(1e-5));
    assertThat(run.number("profile/10/eta")).isEqualTo(2);
    assertThat(run.number("profile/10/f")).isCloseTo(0.65003, within(1e-5));
    assertThat(run.number("profile/10/f_prime")).isCloseTo(0.62977, within(1e-5));
    assertThat(run.number("profile/10/f_double_prime")).isCloseTo(0.26675, within(1e-5));
    assertThat(run.number("profile/10/theta")).isCloseTo(0.62977, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.001", "0.7", "1000"})
  void similarityShowsBothLayersWholeAtAnyPrandtlNumber(String prandtl) {
    Console run = Console.run("similarity", "--prandtl", prandtl, "--format", "csv");
    for (String column : List.of("f_prime", "theta")) {
      List<Double> values = run.column(column).stream().map(Double::valueOf).toList();
      assertThat(values.stream().filter(value -> value < 0.99)).hasSizeGreaterThan(8);
      assertThat(values.get(values.size() - 1)).isGreaterThan(0.99);
    }
  }

  @Test
  void correlationsDescribesEachOne() {
    assertThat(Console.run("correlations", "pipe-buoyancy").out())
        .contains("a part of auto", "Gr/Re ≤ 300");
    assertThat(Console.run("correlations", "heat-sink", "--format", "csv").column("id"))
        .contains("muzychka-yovanovich", "gnielinski")
        .doesNotContain("whitaker");
    assertThat(Console.run("correlations", "whitaker").out())
        .contains("(sphere)", "Nu = 2 +", "Whitaker", "at the fluid temperature")
        .doesNotContain("hilpert");
    assertThat(Console.run("correlations", "sphere", "--format", "csv").column("id"))
        .contains("whitaker", "ranz-marshall")
        .doesNotContain("hilpert");
    assertThat(Console.run("correlations", "whitaker", "--format", "json").json("0/ranges/0/max"))
        .isEqualTo(7.6e4);
  }
}
