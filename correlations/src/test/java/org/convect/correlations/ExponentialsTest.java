package org.convect.correlations;

import static org.assertj.core.api.Assertions.assertThat;

import org.convect.correlations.internal.math.Exponentials;
import org.junit.jupiter.api.Test;

/** The expected values are those of {@link StrictMath}. */
class ExponentialsTest {
  @Test
  void theyKeepTheirDigitsFromTinyToLarge() {
    double worst = 0;
    for (double x = 1e-20; x < 700; x *= 1.001) {
      worst = Math.max(worst, Math.abs(Exponentials.expm1(x) / StrictMath.expm1(x) - 1));
      worst = Math.max(worst, Math.abs(Exponentials.expm1(-x) / StrictMath.expm1(-x) - 1));
      worst = Math.max(worst, Math.abs(Exponentials.tanh(x) / StrictMath.tanh(x) - 1));
    }
    assertThat(worst).isLessThan(2e-14);
  }

  @Test
  void theyReachTheirLimits() {
    double endless = Double.POSITIVE_INFINITY;
    assertThat(Exponentials.expm1(0)).isZero();
    assertThat(Exponentials.expm1(-endless)).isEqualTo(-1);
    assertThat(Exponentials.expm1(endless)).isEqualTo(endless);
    assertThat(Exponentials.expm1(Double.NaN)).isNaN();
    assertThat(Exponentials.tanh(endless)).isEqualTo(1);
    assertThat(1 / Exponentials.tanh(0)).isEqualTo(endless);
  }
}
