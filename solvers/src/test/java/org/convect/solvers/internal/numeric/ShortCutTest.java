package org.convect.solvers.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

/** The short cut of {@link FixedPoint#byEstimate}, on straight lines whose roots are known. */
class ShortCutTest {
  private static DoubleFunction<FixedPoint.Iterate<String>> line(
      double atZero, double slope, int band) {
    return x -> new FixedPoint.Iterate<>(x, atZero + slope * x, band, "at " + x);
  }

  private static FixedPoint.Root<String> solve(
      DoubleFunction<FixedPoint.Iterate<String>> balance,
      DoubleFunction<FixedPoint.Iterate<String>> estimate,
      boolean mayHaveSeveral) {
    return FixedPoint.byEstimate(balance, estimate, 100, 1e-6, mayHaveSeveral);
  }

  @Test
  void theBalanceIsTriedOnceAtTheEstimatesRoot() {
    List<Double> tried = new ArrayList<>();
    FixedPoint.Root<String> root =
        solve(
            x -> {
              tried.add(x);
              return line(9, 0.1, 0).apply(x);
            },
            line(8, 0.2, 0),
            true);
    assertThat(root.ending()).isEqualTo(FixedPoint.Ending.ROOT);
    assertThat(root.x()).isCloseTo(10, within(1e-12));
    assertThat(tried).hasSize(1);
  }

  @Test
  void anEstimateThatTheBalanceDoesNotBearOutIsDropped() {
    assertThat(solve(line(9.000002, 0.1, 0), line(8, 0.2, 0), true)).isNull();
    assertThat(solve(line(9, 0.1, 1), line(8, 0.2, 0), true)).isNull();
    assertThat(solve(line(0, 0, 0), line(0, 0, 0), false)).isNull();
    assertThat(solve(line(100, 0, 0), line(200, 0, 0), false)).isNull();
  }

  /** The first trial of the steep estimate points to 5, and the root is at 10. */
  @Test
  void aSteepWayCountsOnlyWhereThereIsOneRoot() {
    assertThat(solve(line(9, 0.1, 0), line(5, 0.5, 0), true)).isNull();
    assertThat(solve(line(9, 0.1, 0), line(5, 0.5, 0), false)).isNotNull();
  }

  /**
   * The estimate's first trial misses by 0.75 of the tolerance, which is too much to start from.
   */
  @Test
  void theEstimateIsSolvedToHalfTheTolerance() {
    DoubleFunction<FixedPoint.Iterate<String>> nearlyFlat = line(10, 0.75e-7, 0);
    assertThat(solve(nearlyFlat, nearlyFlat, true).trial().x())
        .isCloseTo(10 + 0.75e-6, within(1e-9));
  }

  @Test
  void aBalanceWithOneRootIsNotSearchedAgain() {
    List<Double> tried = new ArrayList<>();
    FixedPoint.solveOnlyRoot(
        x -> {
          tried.add(x);
          return line(5, 0.5, 0).apply(x);
        },
        100,
        1e-6);
    assertThat(tried).containsExactly(0.0, 5.0, 10.0);
    tried.clear();
    solve(
        line(9, 0.1, 0),
        x -> {
          tried.add(x);
          return line(-1, 0, 0).apply(x);
        },
        false);
    assertThat(tried).containsExactly(0.0);
  }
}
