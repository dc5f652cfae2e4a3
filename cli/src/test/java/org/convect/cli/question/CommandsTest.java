package org.convect.cli.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.convect.cli.question.QuestionsTest.FIND;
import static org.convect.cli.question.QuestionsTest.HEATER;
import static org.convect.cli.question.QuestionsTest.LENGTH;
import static org.convect.cli.question.QuestionsTest.run;

import java.util.List;
import org.convect.cli.Console;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sweep, compare and fit, against exact solutions and against {@code solve}. */
class CommandsTest {
  private static final String ROD = Console.example("heated-rod.yaml");

  @Test
  void sweepsAnInputAndTheTargetWithFindAndUncertainty() {
    Console run =
        run(
            HEATER + "mass_flow: 1 kg/s ± 5%; " + FIND,
            "sweep",
            "-",
            "--format",
            "json",
            "--points",
            "3",
            "--points",
            "2",
            "--vary",
            "mass_flow=0.1..10 kg/s log",
            "--vary",
            "target=40..60 degC");
    assertThat(run.size("")).isEqualTo(6);
    assertThat(run.number("3/inputs/mass_flow")).isCloseTo(1, within(1e-12));
    assertThat(run.number("0/results/length")).isCloseTo(LENGTH / 2, within(1e-5));
    assertThat(run.number("5/results/length")).isCloseTo(100 * LENGTH, within(1e-3));
    assertThat(run.number("5/uncertainty/length/standard_deviation"))
        .isCloseTo(5 * LENGTH, within(1e-3));
  }

  @Test
  void aPointThatFailsIsMarkedAndTheSweepGoesOn() {
    Console csv =
        Console.run(
            "sweep",
            ROD,
            "--gravity=0",
            "--vary",
            "velocity=0..2 m/s",
            "--points",
            "3",
            "--format",
            "csv");
    List<String> lines = csv.out().lines().toList();
    assertThat(lines.get(0)).startsWith("velocity [m/s],status");
    assertThat(lines.get(1)).startsWith("0,error");
    assertThat(lines.get(3)).startsWith("2,ok");
    assertThat(csv.exit()).isEqualTo(1);
    assertThat(Console.run("sweep", ROD, "--gravity=0", "--vary", "velocity=0..2 m/s").out())
        .contains("Error (invalid-input) at velocity = 0 m/s");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --points 3 | give --vary once or twice
          --vary velocity | give a key and its range
          --vary velocty=1..2 | did you mean velocity?
          --vary velocity=1..2kg | velocity
          --vary velocity=2..2 | two different ends
          --vary velocity=0..2 --log | crosses 0
          --vary velocity=1..2 --points 1 | from 2 to
          --vary velocity=1..2 --vary velocity=3..4 | varied twice
          --vary velocity=1..2 --vary length=3..4 --points 1000 | 1000000 points
          --vary porosity=0.2..0.4 | no meaning
          """)
  void aSweepRefuses(String options, String message) {
    Console run = Console.run(("sweep " + ROD + " " + options).split(" ", -1));
    assertThat(run.err()).contains(message);
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void eachRowOfAComparisonIsWhatSolveGives() {
    Console run = Console.run("compare", ROD, "--format", "json");
    double highest = 0;
    assertThat(run.size("correlations")).isGreaterThan(2);
    for (int i = 0; i < run.size("correlations"); i++) {
      String id = (String) run.json("correlations/" + i + "/id");
      double h = Console.run("solve", ROD, "--correlation", id, "--format", "json").result("h");
      assertThat(run.number("correlations/" + i + "/results/h")).isEqualTo(h);
      highest = Math.max(highest, h);
    }
    assertThat(run.number("spread/h/max")).isEqualTo(highest);
    assertThat(Console.run("compare", ROD, "--format", "csv").out()).contains("hilpert,yes,film");
  }

  @Test
  void theTextOfAComparisonOnlyNamesTheRowsOutOfRange() {
    String pipe = Console.example("pipe.yaml");
    String brief = Console.run("compare", pipe).out();
    assertThat(brief)
        .containsPattern("gnielinski +yes")
        .containsPattern("Out of range.*--all.*hausen")
        .containsOnlyOnce("hausen");
    assertThat(Console.run("compare", pipe, "--all").out())
        .containsPattern("hausen +no")
        .contains("Warning (out-of-range)");
    assertThat(Console.run("compare", pipe, "--format=csv").out()).contains("hausen,no");
  }

  @Test
  void aComparisonFindsAndSaysWhatItLeavesOut() {
    Console run = run(HEATER + "mass_flow: 1 ± 0.1; " + FIND, "compare", "-", "--format", "json");
    assertThat(run.number("spread/length/mean")).isCloseTo(10 * LENGTH, within(1e-4));
    assertThat(run.err()).contains("nominal values");
    assertThat(Console.feed("[{length: 1}, {length: 2}]", "compare", "-").err())
        .contains("takes one case");
  }

  @Test
  void fitsATableOfGroupsAsASpreadsheetSavesIt() {
    // Nu = 0.5 Re^0.5 Pr^0.5.
    String table =
        "Run;Re_D;Pr;Nusselt number\r\na;100;1;5\r\nb;400;0,25;5\r\nc;900;1;15\r\nd;100;2,25;7,5\r\n";
    Console run = Console.feed(table, "fit", "-", "--format", "json");
    for (String constant : List.of("c", "m", "n")) {
      assertThat(run.result("power_law_" + constant)).isCloseTo(0.5, within(1e-10));
    }
    assertThat(run.err()).contains("not 'Run'");
    Console held = Console.feed(table, "fit", "-", "--format", "json", "--hold", "n=1/3");
    assertThat(held.json("held")).isEqualTo(List.of("power_law_n"));
  }

  @Test
  void theExamplesRecoverTheLawsThatMadeThem() {
    Console groups = Console.run("fit", Console.example("fit/groups.csv"), "--format", "json");
    assertThat(0.4)
        .isBetween(
            groups.number("intervals/power_law_n/lower"),
            groups.number("intervals/power_law_n/upper"));
    Console rig =
        Console.run("fit", Console.example("fit/rig.csv"), "--format", "json", "--strict");
    assertThat(0.618)
        .isBetween(
            rig.number("intervals/power_law_m/lower"), rig.number("intervals/power_law_m/upper"));
    assertThat(rig.json("warnings/0/code")).isEqualTo("weak-fit");
    assertThat(rig.exit()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "film; geometry: cylinder; emissivity: 0.9",
        "fluid; geometry: cylinder; emissivity: 0.9",
        "film; geometry: pipe",
        "fluid; geometry: pipe"
      })
  void thePrintedKeysGiveTheReadingsBack(String setting) {
    String reference = setting.substring(0, setting.indexOf(';'));
    String rig = setting.substring(reference.length() + 2) + "; diameter: 0.02; length: 1";
    String law =
        "; power_law_c: 0.05; power_law_m: 0.7; power_law_n: 0.4; power_law_reference: "
            + reference;
    StringBuilder readings = new StringBuilder();
    String last = "";
    double heat = 0;
    for (int i = 1; i <= 6; i++) {
      last =
          rig
              + "; fluid: "
              + (i % 2 == 0 ? "air" : "water")
              + "; fluid_temperature: 300 K; velocity: "
              + i
              + "; surface_temperature: "
              + (271 + 14 * i)
              + " K";
      heat = Console.solve(last + law).result("heat_rate");
      readings.append("- {" + last.replace(";", ",") + ", heat_rate: " + heat + "}\n");
    }
    String printed = Console.feed(readings.toString(), "fit", "-", "--reference", reference).out();
    String keys = printed.substring(printed.indexOf("correlation: power-law"));
    assertThat(Console.solve(last + "; " + keys).result("heat_rate"))
        .isCloseTo(heat, withinPercentage(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Re,Pr,Nu/100,1,5/200,1,-3 | fit - | line 3
          Re,Pr,Nu/100,1,5/200,,3 | fit - | prandtl is missing
          Re,Nu/100,5/200,7 | fit - | give --prandtl
          Re,Pr,Nu/100,1,5/200,1,7 | fit - --velocity 3 | has no effect
          Re,Pr,Nu/100,1,5/200,1,7 | fit - | needs 3 measurements
          Re,Pr,Nu/100,1,5/200,1,7 | fit - --hold c=1 | give m or n
          geometry,heat_rate/plate,5 | fit - | needs surface_temperature
          geometry,correlation/plate,lienhard | fit - | no part in a reading
          """)
  void aFitRefuses(String table, String command, String message) {
    Console run = Console.feed(table.replace('/', '\n'), command.split(" ", -1));
    assertThat(run.err()).contains(message);
    assertThat(run.exit()).isEqualTo(2);
  }
}
