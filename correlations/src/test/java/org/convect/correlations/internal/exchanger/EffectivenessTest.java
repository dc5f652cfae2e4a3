package org.convect.correlations.internal.exchanger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
}
