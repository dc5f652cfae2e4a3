package org.convect.solvers.internal.channel;

import static java.lang.Math.abs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.convect.solvers.internal.state.WallExtremes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The walls are made-up functions of x/L, first known at five places. */
class WallSamplesTest {
  private final List<Double> solved = new ArrayList<>();

  private WallSamples<Double> closedIn(DoubleUnaryOperator wall) {
    WallSamples<Double> walls = new WallSamples<>();
    for (double x = 0; x <= 1; x += 0.25) {
      walls.add(x, wall.applyAsDouble(x));
    }
    walls.closeInOnTurns(
        Double::doubleValue,
        x -> {
          assertThat(solved.size()).isLessThan(100);
          solved.add(x);
          return wall.applyAsDouble(x);
        });
    return walls;
  }

  @ParameterizedTest
  @CsvSource({"1, 0.3", "-1, 0.3", "1, 0.7", "-1, 0.61"})
  void closesInOnATurnInSixteenHalvings(double sign, double turn) {
    WallExtremes extremes = closedIn(x -> -sign * (5 + abs(x - turn))).from(0, Double::doubleValue);
    assertThat(sign > 0 ? extremes.hottest() : extremes.coldest())
        .isCloseTo(-sign * 5, within(0.25 / (1 << 16)));
    assertThat(solved).hasSize(1 + 2 * 16);
  }

  @Test
  void leavesASteadyRiseAndNoiseAlone() {
    assertThat(closedIn(x -> 300 + x).from(0.5, Double::doubleValue))
        .isEqualTo(new WallExtremes(301, 300.5));
    closedIn(x -> x == 0.5 ? 4e-8 : 0);
    assertThat(solved).isEmpty();
    closedIn(x -> x == 0.5 ? 6e-8 : 0);
    assertThat(solved).contains(0.5);
  }
}
