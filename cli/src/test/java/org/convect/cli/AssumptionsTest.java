package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What the text says of a key that the case left out. */
class AssumptionsTest {
  private static final String WATER =
      "geometry: pipe; fluid: water; fluid_temperature: 80 degC; diameter: 10 mm; velocity: 3; ";

  private static String text(String keys) {
    return Console.feed(keys.replace("; ", "\n"), "solve", "-").out();
  }

  private static double number(String text, String before) {
    Matcher number = Pattern.compile(before + " +([-0-9.e]+)").matcher(text);
    assertThat(number.find()).as(text).isTrue();
    return Double.parseDouble(number.group(1));
  }

  @Test
  void theLeastInletPressureIsTheDropPlusTheVapourPressure() {
    // At 80 °C water boils at 47.41 kPa (IAPWS-95). This drop is less than 1 atm.
    String keys = WATER + "length: 9";
    assertThat(number(text(keys), "needs at least"))
        .isCloseTo(Console.solve(keys).result("pressure_drop") + 47_410, within(150.0));
    assertThat(text(keys + "; pressure: 3 bar")).doesNotContain("No pressure");
    assertThat(text(WATER + "length: 1")).doesNotContain("No pressure");
  }

  @Test
  void aStillGasIsToldWhatRadiationWouldAdd() {
    String plate =
        "geometry: plate; orientation: vertical; fluid_temperature: 20 degC; length: 0.6; surface_temperature: 70 degC; ";
    String still = plate + "velocity: 0; fluid: air";
    double radiated = Console.solve(still + "; emissivity: 0.8").result("radiation_heat_rate");
    assertThat(number(text(still), "would add about")).isCloseTo(radiated, within(5.0));
    for (String quiet :
        List.of(
            still + "; emissivity: 0",
            plate + "velocity: 0; fluid: water",
            plate + "velocity: 5; flow_direction: up; fluid: air")) {
      assertThat(text(quiet)).contains("heat_rate").doesNotContain("Radiation is left out");
    }
  }

  @Test
  void aSweepAndAComparisonSayItToo() {
    String panel = Console.example("natural-plate.yaml");
    for (String format : List.of("--format=text", "--format=html")) {
      assertThat(Console.run("compare", panel, "--emissivity=", format).out())
          .containsOnlyOnce("Radiation is left out");
      assertThat(Console.run("sweep", panel, "--emissivity=", "--vary=length=1..2", format).out())
          .contains(
              "At length = 1 m: Radiation is left out", "At length = 2 m: Radiation is left out");
      assertThat(
              Console.run(
                      "sweep",
                      panel,
                      "--surface-temperature=",
                      "--emissivity=",
                      "--velocity=5",
                      "--flow-direction=up",
                      "--vary=length=1..2",
                      format)
                  .out())
          .containsOnlyOnce("No wall condition")
          .doesNotContain("At length");
    }
  }

  @Test
  void aLiquidWithNoBoilingLineNeedsItsDrop() {
    String text =
        text(
            "geometry: pipe; fluid: engine-oil; fluid_temperature: 20 degC; diameter: 10 mm; velocity: 1; length: 5");
    assertThat(number(text, "needs at least")).isEqualTo(number(text, "pressure_drop"));
  }
}
