package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.cli.Console.example;

import org.junit.jupiter.api.Test;

/** A reader sees each wall temperature that differs from the others, and none twice. */
class WallExtremesTextTest {
  @Test
  void aCooledGasShowsItsHottestWallAndNoPeak() {
    String gas =
        "{geometry: pipe, fluid: air, fluid_temperature: 600 degC, velocity: 15, diameter: 0.1, length: 15, ambient_temperature: 20 degC, outer_coefficient: 15, method: march}";
    assertThat(Console.feed(gas, "solve", "-").out())
        .containsPattern("hottest_surface_temperature +4[12]\\d")
        .contains("coldest_surface_temperature")
        .doesNotContain("peak");
    assertThat(Console.feed(gas, "solve", "-", "--format=html").out())
        .contains("<dt>Hottest surface temperature")
        .doesNotContain("<dt>Peak");
    assertThat(Console.feed(gas, "compare", "-").out())
        .contains("hottest_surface_temperature")
        .doesNotContain("peak");
    assertThat(Console.feed(gas, "solve", "-", "--format=json").out())
        .contains("peak_surface_temperature");
  }

  @Test
  void aUniformWallOrOneWithoutLocalValuesShowsNeither() {
    assertThat(Console.run("solve", example("plate.yaml")).out())
        .contains("heat_rate")
        .doesNotContain("hottest", "coldest", "peak");
    assertThat(
            Console.run(
                    "solve",
                    example("heated-rod.yaml"),
                    "--geometry=sphere",
                    "--length=",
                    "--heat-rate=1")
                .out())
        .contains("surface_temperature")
        .doesNotContain("hottest", "coldest", "peak");
  }

  @Test
  void theHottestJacketStandsBesideTheMean() {
    assertThat(Console.run("solve", example("lagged-pipe.yaml")).out())
        .containsPattern(
            "outer_surface_temperature .*\n +hottest_outer_surface_temperature +60 degC");
  }

  @Test
  void aPeakIsShownWhereThereIsNoHottestOrColdestWall() {
    String sink = example("heat-sink.yaml");
    assertThat(Console.run("solve", sink).out())
        .containsPattern("peak_surface_temperature .* if the base spreads no heat\n +h ");
    assertThat(Console.run("solve", sink, "--format=html").out())
        .containsPattern("<dt>Peak surface temperature</dt><dd>[^<]*<small>at the outlet end");
    assertThat(Console.run("solve", sink, "--heat-rate=", "--surface-temperature=60degC").out())
        .contains("heat_rate")
        .doesNotContain("peak");
    String coil = example("finned-coil.yaml");
    assertThat(Console.run("solve", coil).out())
        .containsPattern("peak_surface_temperature .* where it is hottest");
    assertThat(Console.run("solve", coil, "--tube-fluid-temperature=5degC").out())
        .containsPattern("peak_surface_temperature .* where it is coldest");
  }

  @Test
  void anOutsideThatRepeatsTheInsideIsLeftOut() {
    String coil = example("coil.yaml");
    assertThat(Console.run("solve", coil).out())
        .contains("hottest_surface_temperature")
        .doesNotContain("outer_surface_temperature");
    assertThat(Console.run("solve", coil, "--wall-thickness=1mm", "--wall-material=pvc").out())
        .contains(" outer_surface_temperature");
  }

  @Test
  void aTableHasTheJacketsWorstPlaceAlone() {
    String main = example("insulated-pipe.yaml");
    assertThat(Console.run("sweep", main, "--vary=length=100..200").out())
        .contains("hottest_outer")
        .doesNotContain("coldest_outer");
    assertThat(
            Console.run(
                    "sweep",
                    main,
                    "--vary=length=100..200",
                    "--fluid-temperature=5degC",
                    "--ambient-temperature=90degC")
                .out())
        .contains("coldest_outer")
        .doesNotContain("hottest_outer");
  }

  @Test
  void thePeakIsShownAsTheTargetOfASearch() {
    assertThat(
            Console.run(
                    "solve",
                    example("heated-rod.yaml"),
                    "--velocity=",
                    "--find=velocity",
                    "--target=peak_surface_temperature=150degC")
                .out())
        .containsPattern("peak_surface_temperature +150 degC");
  }
}
