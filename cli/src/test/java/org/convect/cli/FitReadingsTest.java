package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** With constant properties both kinds of reading have an exact h. */
class FitReadingsTest {
  private static final String WATER =
      "--density=1000 --viscosity=0.001 --conductivity=0.6 --specific-heat=4180"
          + " --geometry=pipe --diameter=0.01 --length=1";
  private static final String BALL =
      "--density=1.2 --viscosity=1.8e-5 --conductivity=0.026 --specific-heat=1005"
          + " --fluid-temperature=20C --geometry=sphere --diameter=0.05 --initial-temperature=90C"
          + " --solid-density=8900 --solid-specific-heat=385 --solid-conductivity=400";

  private static Console fit(String file, String text, String flags) {
    return Console.feed(
        text,
        Stream.concat(Stream.of("fit", file, "--format=json"), Stream.of(flags.split(" ", -1)))
            .toArray(String[]::new));
  }

  @Test
  void anOutletTemperatureGivesTheLogMeanCoefficient() {
    Console run = fit(Console.file("fit-outlet.csv"), "", WATER);
    double h = 0.01 * 4180 * Math.log((70.0 - 25) / (70 - 40)) / (Math.PI * 0.01);
    assertThat(run.number("points/0/nusselt")).isCloseTo(h * 0.01 / 0.6, withinPercentage(1e-4));
    assertThat(run.err()).doesNotContain("carried through");
    String list =
        """
        - &a {mass_flow: 0.01, fluid_temperature: 25 C, surface_temperature: 70 C, outlet_temperature: 40 C}
        - {<<: *a, mass_flow: 0.02, Outlet temperature: 37 C}
        - {<<: *a, mass_flow: 0.03, outlet_temperature: 35 C}
        """;
    assertThat(fit("-", list, WATER).number("points/1/nusselt"))
        .isEqualTo(run.number("points/1/nusselt"));
  }

  @Test
  void aCoolingCurveGivesTheLumpedCoefficient() {
    Console run = fit(Console.file("fit-cooling.csv"), "", BALL);
    double h = 8900 * 385 * 0.05 / 6 * Math.log((90.0 - 20) / (55 - 20)) / 600;
    assertThat(run.number("points/0/nusselt")).isCloseTo(h * 0.05 / 0.026, withinPercentage(1e-3));
  }

  @Test
  void aTemperatureThatNoCoefficientGivesIsRefused() {
    String pipe = "mass_flow,fluid_temperature,outlet_temperature,surface_temperature\n";
    assertThat(fit("-", pipe + "0.01,25C,75C,70C", WATER).err())
        .contains("line 2", "outlet_temperature is", "which no h gives");
    assertThat(fit("-", "velocity,time,final_temperature\n2,600,15C", BALL).err())
        .contains("line 2", "final_temperature is", "which no h gives");
  }
}
