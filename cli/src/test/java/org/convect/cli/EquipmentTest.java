package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.cli.Console.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The design questions, the text and the plots of heat sinks and exchangers. */
class EquipmentTest {
  private static final String SINK = example("heat-sink.yaml");
  private static final String COIL = example("finned-coil.yaml");
  private static final String DOUBLE_PIPE = example("double-pipe.yaml");

  @TempDir Path folder;

  @Test
  void findsTheFlowForATemperatureAndTheLengthOrRowsForADuty() {
    Console flow =
        Console.run(
            "solve",
            SINK,
            "--velocity=",
            "--find=velocity",
            "--target=surface_temperature = 340 K",
            "--format=json");
    assertThat(flow.result("surface_temperature")).isCloseTo(340, within(1e-4));
    Console length =
        Console.run(
            "solve",
            DOUBLE_PIPE,
            "--length=",
            "--find=length",
            "--target=effectiveness = 0.9",
            "--format=json");
    assertThat(length.result("effectiveness")).isCloseTo(0.9, within(1e-6));
    // Only a multiple of the four passes is a number of rows.
    Console rows =
        Console.run(
            "solve", COIL, "--rows=", "--find=rows", "--target=heat_rate = 50 kW", "--format=json");
    assertThat(rows.result("rows")).isEqualTo(12);
    assertThat(rows.result("heat_rate")).isGreaterThan(50e3);
    assertThat(Console.run("solve", COIL, "--rows=8", "--format=json").result("heat_rate"))
        .isLessThan(50e3);
  }

  @Test
  void aSweepOfTheFinCountAtOnePressureDropMarksTheOptimum() throws IOException {
    Path plot = folder.resolve("fins.svg");
    Console run =
        Console.run(
            "sweep",
            SINK,
            "--vary=fin_count=17..25",
            "--points=9",
            "--velocity=",
            "--find=velocity",
            "--target=pressure_drop = 40 Pa",
            "--plot=" + plot);
    assertThat(run.exit()).as(run.err()).isZero();
    // The place of the optimum is a regression value.
    assertThat(Files.readString(plot)).contains("Thermal resistance", "Lowest, at 21");
  }

  @Test
  void compareRunsEveryCorrelationOfTheOuterSide() {
    assertThat(Console.run("compare", DOUBLE_PIPE).out())
        .contains("Spread of the 3 correlations in range")
        .containsPattern("dittus-boelter +yes");
    assertThat(Console.run("compare", COIL, "--all").out())
        .containsPattern("wang-chi-chang +yes")
        .containsPattern("ganguli +no");
    assertThat(Console.run("compare", SINK).out()).containsPattern("\nmuzychka-yovanovich +yes");
    assertThat(Console.run("compare", SINK, "--velocity=0", "--heat-rate=5").out())
        .containsPattern("\nbar-cohen-rohsenow +yes");
  }

  @Test
  void anUncertainFoulingReachesBothOutlets() {
    assertThat(Console.run("solve", DOUBLE_PIPE, "--tube-fouling=1e-4 ± 2e-5").out())
        .containsPattern("\n  outlet_temperature .*± .*tube_fouling")
        .containsPattern("tube_outlet_temperature .*± .*tube_fouling");
  }

  @Test
  void aDoublePipeIsPlottedWithBothStreams() throws IOException {
    Path plot = folder.resolve("pipe.svg");
    assertThat(Console.run("solve", DOUBLE_PIPE, "--plot=" + plot).exit()).isZero();
    assertThat(Files.readString(plot)).contains("Inner tube, in counterflow", "Annulus");
    assertThat(Console.run("solve", COIL, "--plot=" + plot).err()).contains("convect sweep");
  }

  @Test
  void theTextSaysWhatWasAssumed() {
    assertThat(Console.run("solve", COIL).out()).doesNotContain("taken as dry");
    assertThat(
            Console.run("solve", COIL, "--fluid-temperature=30 C", "--tube-fluid-temperature=6 C")
                .out())
        .contains("The air is taken as dry");
    assertThat(Console.run("solve", DOUBLE_PIPE, "--tube-mass-flow=2").out())
        .contains("No tube_pressure was given. The inlet needs at least");
    String fins =
        "geometry: pipe\nfluid: water\nfluid_temperature: 20 C\nvelocity: 2\ndiameter: 0.02\nlength: 2\ninsert: fins\ninsert_height: 0.003\ninsert_thickness: 0.0005\ninsert_count: 12\nsurface_temperature: 60 C\n";
    assertThat(Console.feed(fins, "solve", "-").out())
        .contains("at the wall's temperature throughout");
    assertThat(Console.feed(fins + "fin_material: copper", "solve", "-").out())
        .contains("fin_efficiency")
        .doesNotContain("throughout");
  }

  @Test
  void theRadiationThatAStillHeatSinkLeavesOutAllowsForItsGrooves() {
    String[] still = {
      "solve", SINK, "--velocity=0", "--fin-count=7", "--heat-rate=", "--surface-temperature=60 C"
    };
    String[] painted =
        Stream.concat(Stream.of(still), Stream.of("--emissivity=0.8", "--format=json"))
            .toArray(String[]::new);
    assertThat(Console.run(painted).result("radiation_heat_rate")).isCloseTo(3, within(0.15));
    assertThat(Console.run(still).out()).containsPattern("it would add about 3(\\.1)? W");
  }

  @Test
  void aWarningOfTheTubesCarriesItsSide() {
    Console run = Console.run("solve", DOUBLE_PIPE, "--tube-mass-flow=0.021", "--format=json");
    assertThat(run.json("warnings/0/side")).isEqualTo("tube");
  }
}
