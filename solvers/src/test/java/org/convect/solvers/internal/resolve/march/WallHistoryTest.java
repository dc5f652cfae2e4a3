package org.convect.solvers.internal.resolve.march;

import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The walls follow made-up courses, whose means and extremes are known exactly. */
class WallHistoryTest {
  private static final Grid GRID = new Grid(0);
  private static final double LENGTH = 2;

  private static WallTotals totals(WallBoundary wall, DoubleUnaryOperator excessAtStep) {
    WallHistory history = new WallHistory(Flows.developed(LENGTH, wall), wall, GRID);
    for (int step = 1; step <= GRID.steps(); step++) {
      history.add(BackwardDifference.at(GRID, step, LENGTH), 70, excessAtStep.applyAsDouble(step));
    }
    return history.totals();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1})
  void anExtremeBetweenTwoStepsIsTheVertexOfTheirParabola(double sign) {
    WallTotals wall =
        totals(WallBoundary.ofFlux(70), step -> sign * (900 - 3 * pow(step - 8.25, 2)));
    assertThat(wall.peakExcess()).isCloseTo(sign * 900, within(1e-9));
    assertThat(sign > 0 ? wall.highestAt() : wall.lowestAt()).isEqualTo(LENGTH / 8);
    assertThat(sign > 0 ? wall.lowest() : wall.highest()).isZero();
    assertThat(sign > 0 ? wall.lowestAt() : wall.highestAt()).isZero();
  }

  @Test
  void aWallAtOneTemperatureHasItFromTheStartAndPeaksAtTheEnd() {
    assertThat(totals(WallBoundary.ofTemperature(350), step -> 50))
        .usingRecursiveComparison()
        .isEqualTo(new WallTotals(70, 50, 70, 50, 50, LENGTH, 50, LENGTH));
  }

  @Test
  void behindAResistanceTheMeanWallFollowsFromTheMeanFlux() {
    WallBoundary boundary = WallBoundary.behind(0.1, 350);
    WallTotals wall = totals(boundary, step -> step);
    assertThat(wall.meanExcess()).isCloseTo(43, within(1e-9));
    assertThat(wall.highest()).isEqualTo(16);
    WallTotals scaled = wall.withFluxTimes(3, boundary);
    assertThat(scaled.meanFlux()).isCloseTo(210, within(1e-9));
    assertThat(scaled.meanExcess()).isCloseTo(29, within(1e-9));
  }

  @Test
  void underFluxTheMeanIsIntegratedAndThePeakMayBeTheLastStepButOne() {
    assertThat(totals(WallBoundary.ofFlux(70), step -> 8).meanExcess()).isCloseTo(8, within(1e-12));
    assertThat(totals(WallBoundary.ofFlux(70), step -> 100 - pow(step - 15, 2)).highest())
        .isEqualTo(100);
  }
}
