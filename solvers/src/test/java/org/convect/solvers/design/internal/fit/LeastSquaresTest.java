package org.convect.solvers.design.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class LeastSquaresTest {

  @Test
  void anOutlierMustPassBonferronisLimit() {
    // Against −1, 0 and 1, a fourth value d has t = d/√(4/3).
    double p = 1 - 0.01 / 2 / 4;
    double limit = (2 * p - 1) / Math.sqrt(2 * p * (1 - p)) * Math.sqrt(4.0 / 3);
    double[][] ones = {{1}, {1}, {1}, {1}};
    assertThat(new LeastSquares(ones, new double[] {-1, 0, 1, 0.999 * limit}).outlier(0.01))
        .isEqualTo(-1);
    assertThat(new LeastSquares(ones, new double[] {-1, 0, 1, 1.001 * limit}).outlier(0.01))
        .isEqualTo(3);
    assertThat(new LeastSquares(Arrays.copyOf(ones, 3), new double[] {0, 1, 1e6}).outlier(0.01))
        .isEqualTo(-1);
  }
}
