package org.convect.cli.render.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.cli.Console.example;

import java.util.List;
import java.util.Map;
import org.convect.cli.Console;
import org.convect.correlations.internal.notation.MathMl;
import org.junit.jupiter.api.Test;

class SheetTest {
  private static Console table(int rows, String... more) {
    String csv =
        "geometry,fluid,fluid_temperature,velocity,diameter\n"
            + "sphere,air,300 K,10,0.01\n".repeat(rows);
    return more.length == 0
        ? Console.feed(csv, "solve", "-", "--format=html")
        : Console.feed(csv, "solve", "-", "--format=html", more[0]);
  }

  @Test
  void warningsComeFirstAndTheVersionLast() {
    Console run = Console.run("solve", example("pipe.yaml"), "--format=html");
    assertThat(run.out())
        .containsSubsequence(
            "<h1>Water heater",
            "Warning (boiling)",
            "<h2>Answer",
            "Outlet temperature",
            "<h2>Inputs",
            "101325 Pa (default)",
            "<svg",
            "<h2>Working",
            "<math",
            "<h2>Sources",
            "Gnielinski",
            "Calculated by Convect");
    assertThat(Console.run("solve", example("pipe.yaml"), "--format=html").out())
        .isEqualTo(run.out());
  }

  @Test
  void aComparisonNamesWhatIsOutOfRangeFirstAndGivesTheReasonsLater() {
    assertThat(Console.run("compare", example("pipe.yaml"), "--format=html").out())
        .containsSubsequence(
            "Warning (boiling)",
            "Out of range or failed",
            "hausen",
            "<h2>Answer",
            "outside the range of hausen");
  }

  @Test
  void followsTheUnits() {
    assertThat(Console.run("solve", example("pipe.yaml"), "--format=html", "--units=us").out())
        .contains(" °F</dd>", "Btu/h·ft²·°F</dd>")
        .doesNotContain("°C");
  }

  @Test
  void showsAnUncertainty() {
    assertThat(Console.run("solve", example("uncertainty.yaml"), "--format=html").out())
        .contains("Uncertainty, one standard deviation", "at its nominal value");
  }

  @Test
  void aFailedCaseHasASheetAndItsExitCode() {
    Console run = Console.run("solve", example("plate.yaml"), "--format=html", "--length=-1 m");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out())
        .contains("Error (invalid-input): length is -1 m", "<h2>Inputs")
        .doesNotContain("No warnings", "<h2>Answer");
  }

  @Test
  void aLongListHasItsWorkingOnlyOnRequest() {
    assertThat(table(20).out().split("<h2>Working", -1)).hasSize(21);
    assertThat(table(21).out())
        .contains("21. Line 22", "only with --explain")
        .doesNotContain("<h2>Working");
    assertThat(table(21, "--explain").out().split("<h2>Working", -1)).hasSize(22);
  }

  @Test
  void aTableTooLongForASheetIsRefusedWhole() {
    Console run = table(2001);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("csv or xlsx");
  }

  @Test
  void breakingAnEquationLosesNoneOfIt() {
    int broken = 0;
    for (Object correlation : (List<?>) Console.run("correlations", "--format=json").json("")) {
      for (Object equation : (List<?>) ((Map<?, ?>) correlation).get("formula")) {
        String set = Formulas.typeset(equation.toString()).markup();
        assertThat(set.replaceAll("<[^>]*>", ""))
            .isEqualTo(MathMl.toMathMl(equation.toString()).replaceAll("<[^>]*>", ""));
        broken += set.indexOf("<math") == set.lastIndexOf("<math") ? 0 : 1;
      }
    }
    assertThat(broken).isPositive();
  }
}
