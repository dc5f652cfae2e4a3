package org.convect.correlations;

import static org.assertj.core.api.Assertions.assertThat;

import org.convect.correlations.internal.math.FixedPower;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are those of {@link StrictMath#pow}. */
class PowerTest {
  @ParameterizedTest
  @ValueSource(doubles = {-1, -0.89, 0.11, 1.0 / 3, 0.8})
  void equalsPowInsideAndOutsideItsTables(double exponent) {
    FixedPower power = new FixedPower(exponent);
    double worst = 0;
    for (double x = 1e-11; x < 1e11; x *= 1.001) {
      worst = Math.max(worst, Math.abs(power.of(x) / StrictMath.pow(x, exponent) - 1));
    }
    assertThat(worst).isLessThan(1e-15);
    for (double x : new double[] {1, 0, -0.0, -2, 0x1p32, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThat((Object) power.of(x)).isEqualTo(Math.pow(x, exponent));
    }
  }
}
