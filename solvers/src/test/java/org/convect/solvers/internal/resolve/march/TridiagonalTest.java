package org.convect.solvers.internal.resolve.march;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class TridiagonalTest {
  /** The right-hand sides are the matrix times (1, 2, 3) and times (3, −1, 2). */
  @Test
  void solvesBothSidesAndIgnoresTheCorners() {
    Tridiagonal system = new Tridiagonal(3);
    System.arraycopy(new double[] {Double.NaN, 2, -1}, 0, system.lower, 0, 3);
    System.arraycopy(new double[] {4, 5, 6}, 0, system.diagonal, 0, 3);
    System.arraycopy(new double[] {3, -2, Double.NaN}, 0, system.upper, 0, 3);
    System.arraycopy(new double[] {10, 6, 16}, 0, system.first, 0, 3);
    System.arraycopy(new double[] {9, -3, 13}, 0, system.second, 0, 3);
    system.solve();
    assertThat(system.first).containsExactly(new double[] {1, 2, 3}, within(1e-14));
    assertThat(system.second).containsExactly(new double[] {3, -1, 2}, within(1e-14));
  }
}
