package org.convect.correlations.internal.notation;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** The expected values are exact integrals. The limits on the calls are regression values. */
class AdaptiveMeanTest {
  private static double mean(DoubleUnaryOperator function, double from, int mostCalls) {
    int[] calls = {0};
    return AdaptiveMean.mean(
        x -> {
          if (++calls[0] > mostCalls) {
            throw new AssertionError("more than " + mostCalls + " calls");
          }
          return function.applyAsDouble(x);
        },
        from);
  }

  @Test
  void findsAJumpAtAModestCost() {
    assertThat(mean(x -> x < 0.7 ? 1 / sqrt(x - 0.2) : 5, 0.2, 399))
        .isCloseTo((2 * sqrt(0.5) + 1.5) / 0.8, within(1e-7));
  }

  /** The coarse and the fine rule both see nothing of this ripple, but their halves do. */
  @Test
  void isNotFooledByOneAgreement() {
    DoubleUnaryOperator ripple = x -> 1 + pow(sin(32 * PI * pow(x, 0.25)), 2) / (4 * pow(x, 0.75));
    assertThat(mean(ripple, 0, 5000)).isCloseTo(1.5, within(1e-6));
  }
}
