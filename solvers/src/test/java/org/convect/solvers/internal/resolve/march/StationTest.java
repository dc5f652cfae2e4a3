package org.convect.solvers.internal.resolve.march;

import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static java.lang.Math.log;
import static java.lang.Math.min;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class StationTest {
  private static final double[] ACROSS = {0, 1, 3, 6, 10, 90};

  private static Station station(DoubleUnaryOperator velocity, DoubleUnaryOperator temperature) {
    double[] temperatures = Arrays.stream(ACROSS).map(temperature).toArray();
    return new Station(
        1,
        300,
        0,
        0,
        0,
        ACROSS,
        Arrays.stream(ACROSS).map(velocity).toArray(),
        temperatures,
        temperatures);
  }

  /** exp(−y/a) falls to 1 % at a ln 100. */
  @Test
  void anExponentialLayerHasItsExactThickness() {
    Station station = station(y -> 5 * -expm1(-y), y -> 300 + 50 * exp(-y / 2));
    assertThat(station.velocityThickness()).isCloseTo(log(100), within(1e-9));
    assertThat(station.thermalThickness()).isCloseTo(2 * log(100), within(1e-9));
    assertThat(station.wallTemperature()).isEqualTo(350);
    assertThat(station.farTemperature()).isEqualTo(300);
  }

  @Test
  void aLayerMayEndWithinTheFirstTubeOrOnAnEdge() {
    Station station = station(y -> -expm1(-10 * y), y -> min(y, 3));
    assertThat(station.velocityThickness()).isCloseTo(log(100) / 10, within(1e-9));
    assertThat(station.thermalThickness()).isEqualTo(3);
  }
}
