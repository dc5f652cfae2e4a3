package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.cli.Console.example;

import org.junit.jupiter.api.Test;

/**
 * A reader sees the hottest and coldest wall in place of the peak, where they differ from the mean.
 */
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
