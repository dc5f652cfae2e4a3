package org.convect.correlations;

import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.convect.correlations.internal.math.GaussRule;
import org.junit.jupiter.api.Test;

/** The expected values are exact integrals. */
class QuadratureTest {
  @Test
  void theFixedRuleTakesAPowerLawAtItsStart() {
    assertThat(GaussRule.integral(x -> pow(x - 2, -0.2), 2, 3)).isCloseTo(1.25, within(1e-7));
    assertThat(
            GaussRule.integral(
                x -> abs(x - 0.3), 0, 1, new double[] {7, 0.3, Double.NaN, 0, 1, -1}))
        .isCloseTo(0.29, within(1e-14));
    assertThat(GaussRule.integral(x -> Double.NaN, 1, 1)).isZero();
  }
}
