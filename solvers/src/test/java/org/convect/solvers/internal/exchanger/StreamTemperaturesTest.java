package org.convect.solvers.internal.exchanger;

import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.convect.correlations.internal.exchanger.CrossFlowCoil;
import org.convect.correlations.internal.exchanger.DoublePipe;
import org.convect.correlations.internal.exchanger.FlowPattern;
import org.convect.solvers.internal.state.WallExtremes;
import org.junit.jupiter.api.Test;

/**
 * The outer stream rises from 300 to 330 K, and the tubes' falls from 400 to 385 K. The outer film
 * holds half of the resistance and the inner one a quarter.
 */
class StreamTemperaturesTest {
  private static StreamTemperatures streams(FlowPattern pattern) {
    return new StreamTemperatures(pattern, 2, 0.5, 300, 400, 30, 8, 1.0 / 16, 1.0 / 32);
  }

  private static final WallExtremes COUNTER_SURFACE = new WallExtremes(365, 342.5);
  private static final WallExtremes COUNTER_TUBE_WALL = new WallExtremes(382.5, 363.75);

  @Test
  void theWallsOfADoublePipeLieBetweenItsStreamsAtEachEnd() {
    assertThat(streams(new DoublePipe(true)).outerSurface()).isEqualTo(COUNTER_SURFACE);
    assertThat(streams(new DoublePipe(true)).outerSurfaceFrom(0)).isEqualTo(COUNTER_SURFACE);
    assertThat(streams(new DoublePipe(true)).tubeWall()).isEqualTo(COUNTER_TUBE_WALL);
    assertThat(streams(new DoublePipe(false)).outerSurface())
        .isEqualTo(new WallExtremes(357.5, 350));
  }

  @Test
  void aCoilHasTheEndsOfCounterflowAndOnePassAlsoItsFirstRow() {
    assertThat(streams(new CrossFlowCoil(2, 2, false)).tubeWall()).isEqualTo(COUNTER_TUBE_WALL);
    // Along the first row the difference falls by exp(−K R n), with K = 1 − exp(−Z/n).
    assertThat(streams(new CrossFlowCoil(2, 1, true)).tubeWall().coldest())
        .isCloseTo(300 + 75 * exp(expm1(-1)), within(1e-12));
  }

  /** In counterflow the tube stream's way starts at the far end. */
  @Test
  void eachStreamFindsThePlaceOfItsTemperature() {
    StreamTemperatures streams = streams(new DoublePipe(true));
    StreamTemperatures.Place place = streams.at(0.3);
    assertThat(streams.outerPlaceAt(place.outer())).isCloseTo(0.3, within(1e-12));
    assertThat(streams.tubePlaceAt(place.tube())).isCloseTo(0.7, within(1e-12));
  }
}
