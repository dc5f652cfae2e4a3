package org.convect.solvers.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.junit.jupiter.api.Test;

/** Every equation here has a solution in closed form. */
class IntegratorTest {
  private int steps;

  @Test
  void anOscillatorAtFifthOrderCost() {
    Integrator integrator =
        new Integrator((t, y) -> new double[] {20 * (1 + y[1]), -20 * y[0]}, 1, 1);
    assertThat(integrator.advanceTo(0.3, () -> steps++)[0]).isCloseTo(Math.sin(6), within(1e-7));
    double[] end = integrator.advanceTo(1, () -> steps++);
    assertThat(end[0]).isCloseTo(Math.sin(20), within(3e-7));
    assertThat(end[1]).isCloseTo(Math.cos(20) - 1, within(3e-7));
    assertThat(steps).isBetween(100, 250);
  }

  @Test
  void aSlopeThatDependsOnTimeAndJumps() {
    Integrator integrator =
        new Integrator((t, y) -> new double[] {5 * Math.pow(t, 4), t < 1 / Math.PI ? 1 : 3}, 1, 1);
    double[] end = integrator.advanceTo(1, () -> steps++);
    assertThat(end[0]).isCloseTo(1, within(1e-13));
    assertThat(end[1]).isCloseTo(3 - 2 / Math.PI, within(1e-6));
    assertThat(steps).isLessThan(80);
  }

  @Test
  void anErrorSurfacesWhereItFirstHolds() {
    Integrator integrator =
        new Integrator(
            (t, y) -> {
              if (y[0] > 0.7) {
                throw ConvectException.of(ErrorCode.PHASE_CHANGE, Double.toString(t));
              }
              return new double[] {2};
            },
            1);
    assertThatThrownBy(() -> integrator.advanceTo(1))
        .satisfies(
            e -> assertThat(Double.parseDouble(e.getMessage())).isCloseTo(0.35, within(1e-9)));
  }

  @Test
  void aSlopeThatNeverSettlesEndsInAnError() {
    Integrator integrator = new Integrator((t, y) -> new double[] {Double.NaN}, 1);
    assertThatThrownBy(() -> integrator.advanceTo(1)).hasMessageContaining("does not settle");
  }

  @Test
  void onlyAcceptedStepsAreReported() {
    double[] seen = {0, 0};
    Integrator integrator =
        new Integrator(
            (t, y) -> {
              seen[0] = t;
              if (steps++ == 3) {
                throw ConvectException.of(ErrorCode.NO_SOLUTION, "a wild trial");
              }
              return new double[] {t < 0.51 ? 1 : 9};
            },
            1);
    integrator.advanceTo(
        1,
        () -> {
          assertThat(seen[0]).isGreaterThan(seen[1]);
          seen[1] = seen[0];
        });
    assertThat(seen[1]).isEqualTo(1);
  }

  @Test
  void aSteadySlopeTakesTheLongestSteps() {
    assertThat(new Integrator((t, y) -> new double[] {3, 0}, 0, 0).advanceTo(1, () -> steps++)[0])
        .isCloseTo(3, within(1e-14));
    assertThat(steps).isEqualTo(16);
  }

  @Test
  void aPlaceThatWasPassedIsNearlyAsExactAsAStop() {
    Integrator integrator =
        new Integrator((t, y) -> new double[] {20 * Math.cos(20 * t), 1 + y[1]}, 1, 1)
            .forInterpolation();
    double[] end = integrator.advanceTo(1);
    for (double t = 0.013; t < 1; t += 0.04) {
      assertThat(integrator.passed(t)[0]).isCloseTo(Math.sin(20 * t), within(1e-6));
      assertThat(integrator.passed(t)[1]).isCloseTo(Math.expm1(t), within(1e-9));
    }
    assertThat(integrator.passed(1)).isEqualTo(end);
  }
}
