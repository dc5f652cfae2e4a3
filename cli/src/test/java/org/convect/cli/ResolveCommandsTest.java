package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The laminar equations under each command. */
class ResolveCommandsTest {
  private static Console run(String command, String... more) {
    List<String> arguments =
        new ArrayList<>(List.of(command, Console.example("resolved-oil-pipe.yaml")));
    arguments.addAll(List.of(more));
    Console console = Console.run(arguments.toArray(String[]::new));
    assertThat(console.exit()).as(console.err()).isZero();
    return console;
  }

  @Test
  void compareShowsHowFarEachCorrelationIsFromTheEquations() {
    double exact = run("solve", "--format=json").result("h");
    Console json = run("compare", "--method=mean", "--format=json");
    String last = "correlations/" + (json.size("correlations") - 1);
    assertThat(json.json(last + "/id")).isEqualTo("resolve");
    assertThat(json.number(last + "/results/h")).isEqualTo(exact);
    assertThat(json.number("stated/h_vs_resolve"))
        .isCloseTo(json.number("stated/results/h") / exact - 1, within(1e-9));
    assertThat(json.number("spread/h/min")).isGreaterThan(exact);
    assertThat(run("compare", "--method=mean").out()).contains("h_vs_resolve", "\nresolve ");
    assertThat(run("compare").out()).contains("as-stated (resolve)", "\nauto (");
  }

  @Test
  void worksWithAnUncertaintyASweepAndASheet() {
    Console uncertain = run("solve", "--velocity=3 +- 0.06", "--format=json");
    // In a thin thermal layer, heat goes as the cube root of the velocity.
    assertThat(
            uncertain.number("uncertainty/heat_rate/standard_deviation")
                / -uncertain.result("heat_rate"))
        .isCloseTo(0.02 / 3, within(5e-4));
    assertThat(run("sweep", "--vary=length=1..3", "--points=3", "--format=csv").out())
        .contains("discretisation_error");
    assertThat(run("solve", "--format=html").out()).contains("Richardson", "<svg");
  }
}
