package org.convect.cli.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.cli.Console.example;

import java.nio.file.Path;
import java.util.List;
import org.convect.base.WarningCode;
import org.convect.cli.Console;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StillFluidTest {
  private static final String ROD = example("heated-rod.yaml");

  @Test
  void aSearchLeavesOutZeroUnlessGravityAlwaysCounts() {
    String rod =
        "geometry: cylinder; fluid: air; fluid_temperature: 20 degC; diameter: 0.012; surface_temperature: 80 degC; ";
    String find =
        rod + "find: velocity; target: h = " + Console.solve(rod + "velocity: 0").result("h");
    for (String keys : List.of(find, find + "; between: 0 .. 5 m/s")) {
      Console forced = Console.solve(keys);
      assertThat(forced.result("velocity")).isGreaterThan(0.01);
      assertThat(forced.out()).doesNotContain(WarningCode.SEVERAL_SOLUTIONS.id());
    }
    assertThat(Console.solve(find + "; flow_direction: up").result("velocity")).isLessThan(1e-3);
  }

  @Test
  void aSweepFromZeroNamesTheKeyThatRemovesTheStep() {
    assertThat(Console.run("sweep", ROD, "--vary=velocity=0..2").err())
        .contains("h steps", "flow_direction");
    assertThat(Console.run("sweep", ROD, "--vary=velocity=0..2", "--flow-direction=up").err())
        .doesNotContain("h steps");
    assertThat(Console.run("sweep", ROD, "--vary=velocity=1..2").err()).doesNotContain("h steps");
    assertThat(
            Console.run("sweep", example("insulated-pipe.yaml"), "--vary=ambient_velocity=0..2")
                .err())
        .contains("ambient_velocity = 0");
  }

  @Test
  void aStillFluidIsComparedByItsRayleighNumber() {
    assertThat(Console.run("compare", example("natural-plate.yaml")).out())
        .contains("rayleigh")
        .doesNotContain("reynolds");
  }

  @Test
  void aPlotThatCannotBeDrawnIsNotLeftOutInSilence(@TempDir Path folder) {
    Console run =
        Console.run(
            "solve", example("natural-plate.yaml"), "--plot", folder.resolve("h.csv").toString());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("no curve for --plot");
  }
}
