package org.convect.solvers.internal.numeric;

import static java.lang.Math.cos;
import static java.lang.Math.expm1;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** The values that an {@link Integrator} gives between its steps, against exact solutions. */
class InterpolationTest {
  @Test
  void aQuarticIsExactBetweenSteps() {
    Integrator integrator =
        new Integrator((t, y) -> new double[] {4 * t * t * t + 1, 2 * y[0]}, 1, 1);
    integrator.advanceTo(1);
    for (double t = 0.01; t < 1; t += 0.07) {
      assertThat(integrator.passed(t)[0]).isCloseTo(pow(t, 4) + t, within(1e-14));
      assertThat(integrator.passed(t)[1]).isCloseTo(0.4 * pow(t, 5) + t * t, within(1e-7));
    }
  }

  @Test
  void forInterpolationItTakes32StepsAndReportsEach() {
    Integrator integrator = new Integrator((t, y) -> new double[] {1 + y[0]}, 1).forInterpolation();
    int[] steps = {0};
    double[] end = integrator.advanceTo(1, () -> steps[0]++);
    assertThat(steps[0]).isEqualTo(32);
    assertThat(integrator.passed(1)).isEqualTo(end);
    for (double t = 0; t < 1; t += 0.013) {
      assertThat(integrator.passed(t)[0]).isCloseTo(expm1(t), within(1e-10));
    }
  }

  /** Below its scale, a component's error counts absolutely. */
  @Test
  void aLargerScaleAllowsFewerSteps() {
    DoubleUnaryOperator evaluations =
        scale -> {
          int[] count = {0};
          Integrator integrator =
              new Integrator(
                  (t, y) -> {
                    count[0]++;
                    return new double[] {cos(40 * t)};
                  },
                  scale);
          assertThat(integrator.advanceTo(1)[0])
              .isCloseTo(sin(40) / 40, within(1e-7 * (scale + 0.025)));
          return count[0];
        };
    assertThat(evaluations.applyAsDouble(1000)).isLessThan(evaluations.applyAsDouble(0) / 2);
  }
}
