package org.convect.correlations;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.convect.correlations.internal.math.GaussRule;
import org.convect.correlations.internal.math.Powers;
import org.convect.correlations.internal.notation.AdaptiveMean;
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

  @Test
  void theAdaptiveRuleFindsAJumpAtAModestCost() {
    int[] calls = {0};
    double mean =
        AdaptiveMean.mean(
            x -> {
              calls[0]++;
              return x < 0.7 ? 1 / sqrt(x - 0.2) : 5;
            },
            0.2);
    assertThat(mean).isCloseTo((2 * sqrt(0.5) + 1.5) / 0.8, within(1e-7));
    assertThat(calls[0]).isLessThan(400);
  }

  /** The coarse and the fine rule both see nothing of this bump, but their halves do. */
  @Test
  void theAdaptiveRuleIsNotFooledByOneAgreement() {
    DoubleUnaryOperator ripple =
        x -> 1 + Powers.square(Math.sin(32 * PI * pow(x, 0.25))) / (4 * pow(x, 0.75));
    assertThat(AdaptiveMean.mean(ripple, 0)).isCloseTo(1.5, within(1e-6));
  }
}
