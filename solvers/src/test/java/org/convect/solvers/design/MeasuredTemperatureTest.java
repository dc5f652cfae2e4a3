package org.convect.solvers.design;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.convect.solvers.design.Rigs.CONVECT;
import static org.convect.solvers.design.Rigs.PLAIN;

import java.util.List;
import org.convect.base.WarningCode;
import org.convect.correlations.Reference;
import org.convect.solvers.Cylinder;
import org.convect.solvers.Pipe;
import org.convect.solvers.Problem;
import org.convect.solvers.Solid;
import org.convect.solvers.Wall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A reading that gives a temperature. Both balances are exponentials, so Nu has a closed form. */
class MeasuredTemperatureTest {
  /** ṁ cp is π W/K, and hA is 0.04 π Nu. */
  private static Problem pipe(Wall wall) {
    return Problem.of(Pipe.of(0.01, 4), PLAIN.massFlow(1e-3 * PI), wall);
  }

  /** ρ c V/A is 1000 J/(m² K), and h is Nu, so after 100 s the decay is Nu/10. */
  private static Problem rod(Wall wall) {
    return Problem.of(Cylinder.of(0.01, 1), PLAIN.velocity(1), wall);
  }

  private static final Wall COOLING = Wall.transientFor(Solid.of(1000, 400, 400), 400, 100);

  private static Measurement outlet(Wall wall, double kelvin) {
    return Measurement.ofOutletTemperature(CONVECT, pipe(wall), kelvin, Reference.FLUID);
  }

  private static Measurement cooled(Wall wall, double kelvin) {
    return Measurement.ofFinalTemperature(CONVECT, rod(wall), kelvin, Reference.FLUID);
  }

  private static boolean isWeak(Measurement measurement) {
    return Rigs.codes(measurement.warnings()).contains(WarningCode.WEAK_FIT);
  }

  @ParameterizedTest
  @CsvSource({"0.3, false", "0.94, false", "0.96, true"})
  void aTemperatureGivesTheNusseltOfItsDecay(double share, boolean weak) {
    Measurement channel = outlet(Wall.surfaceTemperature(400), 300 + 100 * share);
    assertThat(channel.nusselt()).isCloseTo(-log(1 - share) / 0.04, withinPercentage(1e-3));
    assertThat(isWeak(channel)).isEqualTo(weak);
    for (Wall wall : List.of(COOLING, COOLING.radiation(0))) {
      Measurement body = cooled(wall, 400 - 100 * share);
      assertThat(body.nusselt()).isCloseTo(-10 * log(1 - share), withinPercentage(1e-3));
      assertThat(isWeak(body)).isEqualTo(weak);
    }
  }

  @Test
  void theLimitMayLieBehindAResistance() {
    double outlet = 400 - 100 * exp(-0.04 * 10);
    assertThat(outlet(Wall.outerSurfaceTemperature(400), outlet).nusselt())
        .isCloseTo(10, within(1e-4));
    assertThat(outlet(Wall.ambient(400, 20), outlet).nusselt()).isCloseTo(20, within(1e-3));
  }

  @Test
  void radiationMayCarryABodyBeyondTheFluid() {
    Wall wall = Wall.transientFor(Solid.of(1000, 400, 400), 305, 100).radiation(1, 200);
    assertThat(isWeak(cooled(wall, 295))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {299, 300, 400, 401})
  void aTemperatureOutsideItsWayIsRefused(double kelvin) {
    assertThatThrownBy(() -> outlet(Wall.surfaceTemperature(400), kelvin))
        .hasMessageStartingWith("outlet temperature is ")
        .hasMessageContaining("between 300.00 K, where it starts, and 400.00 K");
  }

  @Test
  void aRigThatCannotTellHIsRefused() {
    assertThatThrownBy(() -> outlet(Wall.overall(400, 5), 350))
        .hasMessageStartingWith("overall coefficient fixes");
    assertThatThrownBy(() -> outlet(Wall.heatFlux(5), 350))
        .hasMessageStartingWith("surface temperature is missing");
    assertThatThrownBy(() -> cooled(Wall.surfaceTemperature(400), 350))
        .hasMessageStartingWith("time is missing");
    assertThatThrownBy(
            () -> Measurement.ofOutletTemperature(CONVECT, rod(COOLING), 350, Reference.FLUID))
        .hasMessageContaining("without a channel");
    assertThatThrownBy(() -> outlet(Wall.ambient(400, 1), 399))
        .hasMessageStartingWith("no h gives that outlet temperature,");
  }
}
