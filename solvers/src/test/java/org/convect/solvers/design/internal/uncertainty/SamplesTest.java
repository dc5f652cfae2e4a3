package org.convect.solvers.design.internal.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class SamplesTest {
  @Test
  void figuresAreTheSampleMeanDeviationAndInterpolatedPercentiles() {
    // Departures 1, 3 and 8 have mean 4 and variance (9 + 1 + 16)/2.
    Samples samples = new Samples(10, new float[] {8, Float.NaN, 1, 3});
    assertThat(samples.mean()).isEqualTo(14);
    assertThat(samples.deviation()).isEqualTo(Math.sqrt(13));
    assertThat(DoubleStream.of(0, 25, 50, 75, 100).map(p -> samples.percentile(p).orElseThrow()))
        .containsExactly(11.0, 12.0, 13.0, 15.5, 18.0);
  }

  @Test
  void aDeviationUpToOnePartInAHundredMillionIsRounding() {
    assertThat(new Samples(1e8, new float[] {-1, 0, 1}).deviation()).isZero();
    assertThat(new Samples(0.9e8, new float[] {-1, 0, 1}).deviation()).isEqualTo(1);
  }

  @Test
  void theDeviationIsAboutTheSamplesOwnMean() {
    Samples shifted = new Samples(100, new float[] {9, 5, Float.NaN, 7});
    assertThat(shifted.mean()).isEqualTo(107);
    assertThat(shifted.deviation()).isEqualTo(2);
    assertThat(new Samples(100, new float[] {3}).mean()).isEqualTo(103);
    assertThat(new Samples(100, new float[] {3, 5}).deviation()).isEqualTo(Math.sqrt(2));
    assertThat(new Samples(100, new float[] {Float.NaN}).percentile(50)).isEmpty();
  }
}
