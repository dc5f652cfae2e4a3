package org.convect.correlations.internal.exchanger;

import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tabulated values come from a separate program that solves the same equations. */
class EffectivenessTest {
  @Test
  void doublePipe() {
    assertThat(new DoublePipe(false).effectiveness(2, 0.5)).isCloseTo(0.63348, within(5e-6));
    assertThat(new DoublePipe(true).effectiveness(2, 0.5)).isCloseTo(0.77460, within(5e-6));
    assertThat(new DoublePipe(true).effectiveness(2, 1)).isCloseTo(2.0 / 3, within(1e-15));
    assertThat(new DoublePipe(true).effectiveness(1, 2)).isCloseTo(0.77460 / 2, within(5e-6));
    assertThat(new DoublePipe(true).effectiveness(1e300, 1)).isEqualTo(1);
    assertThat(new DoublePipe(false).effectiveness(1e300, 1)).isEqualTo(0.5);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 0.70201, 0.70201",
    "4, 1, 0.73048, 0.73048",
    "200, 1, 0.73241, 0.73241",
    "2, 2, 0.75231, 0.64090",
    "4, 2, 0.75624, 0.64261",
    "4, 4, 0.76889, 0.63552",
    "6, 3, 0.76583, 0.63785"
  })
  void coil(int rows, int passes, double counter, double parallel) {
    assertThat(new CrossFlowCoil(rows, passes, true).effectiveness(2, 0.5))
        .isCloseTo(counter, within(5e-6));
    assertThat(new CrossFlowCoil(rows, passes, false).effectiveness(2, 0.5))
        .isCloseTo(parallel, within(5e-6));
  }

  @Test
  void endlessCoils() {
    assertThat(new CrossFlowCoil(1, 1, true).effectiveness(1e300, 1))
        .isCloseTo(0.63212, within(5e-6));
    assertThat(new CrossFlowCoil(2, 2, true).effectiveness(1e300, 1))
        .isCloseTo(0.76159, within(5e-6));
  }

  /** The difference between the streams goes as exp(−Z (1 ± R) x/L), and so does the flux. */
  @ParameterizedTest
  @CsvSource({"false, 0.5, 3", "true, 0.5, 1", "true, 0.75, 0.5", "true, 3, -4", "true, 1, 0"})
  void theHeatOfADoublePipeIsTheIntegralOfItsDifference(boolean counter, double r, double decay) {
    DoublePipe pipe = new DoublePipe(counter);
    double share = decay == 0 ? 0.3 : (1 - exp(-0.3 * decay)) / (1 - exp(-decay));
    assertThat(pipe.progress(2, r, 0.3)).isCloseTo(share, within(1e-14));
    assertThat(pipe.place(2, r, share)).isCloseTo(0.3, within(1e-14));
  }

  @Test
  void aVeryLongDoublePipePassesItsHeatAtOneEnd() {
    DoublePipe pipe = new DoublePipe(true);
    assertThat(pipe.progress(1e4, 0.5, 0.5)).isEqualTo(1);
    assertThat(pipe.progress(1e4, 2, 0.5)).isZero();
    assertThat(pipe.place(1e4, 0.5, 1)).isEqualTo(1);
    assertThat(pipe.place(1e4, 2, 0)).isZero();
  }

  /** Nicole's exact solution, up to a tube stream that is spent early in its way. */
  @ParameterizedTest
  @CsvSource({"0.01, 0.01", "1, 3", "8, 0.2", "3, 40", "3, 900"})
  void twoRowsInTwoPasses(double z, double r) {
    double k = -expm1(-z / 2);
    assertThat(new CrossFlowCoil(2, 2, true).effectiveness(z, r))
        .isCloseTo((1 - 1 / (k / 2 + (1 - k / 2) * exp(2 * k * r))) / r, withinPercentage(1e-5));
  }

  /**
   * A tube stream of endless capacity is a wall at one temperature; a tiny one gives all it has.
   */
  @Test
  void theLimitsOfTheRatio() {
    assertThat(new CrossFlowCoil(6, 3, true).effectiveness(2, 0))
        .isCloseTo(-expm1(-2), within(1e-12));
    assertThat(new CrossFlowCoil(2, 1, true).effectiveness(2, 1e6)).isCloseTo(1e-6, within(1e-12));
    assertThat(new CrossFlowCoil(2, 1, true).effectiveness(Double.NaN, 1)).isNaN();
  }
}
