package org.convect.solvers.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  /** The estimate's root lies at 10.00001, five tolerances short of the balance's. */
  @Test
  void theRootIsTheBalancesAndNotTheEstimates() {
    assertThat(solve(line(10.000015, 0, 0), line(10, 1e-6, 0), true).trial().x())
        .isCloseTo(10.000015, within(1e-6));
  }

  @Test
  void anEstimateThatTheBalanceDoesNotBearOutIsDropped() {
    assertThat(solve(line(9.000002, 0.1, 0), line(8, 0.2, 0), true)).isNull();
  }

  @Test
  void aRootInAnotherBandOrOutOfBoundsIsDropped() {
    assertThat(solve(line(9, 0.1, 1), line(8, 0.2, 0), true)).isNull();
    assertThat(solve(line(0, 0, 0), line(0, 0, 0), false)).isNull();
    assertThat(solve(line(100, 0, 0), line(200, 0, 0), false)).isNull();
    assertThat(solve(line(100, 0, 0), line(100, 0, 0), false)).isNotNull();
  }

  /** The estimate's error shrinks by itself, and its second trial lies on the wrong side. */
  @Test
  void anEstimateThatLagsDoesNotTrapTheSearch() {
    double[] lag = {-1};
    DoubleFunction<FixedPoint.Iterate<String>> lagging =
        x -> {
          lag[0] *= -0.01;
          return line(10 + lag[0] - 0.01, 0, 0).apply(x);
        };
    assertThat(solve(line(9.99, 0, 0), lagging, true).x()).isCloseTo(9.99, within(1e-6));
  }

  /** The estimate's gap, 7 e^(-x/7), shrinks for ever. */
  @Test
  void anEstimateThatDoesNotSettleIsGivenUpAfterTwelveSteps() {
    List<Double> tried = new ArrayList<>();
    DoubleFunction<FixedPoint.Iterate<String>> endless =
        x -> {
          tried.add(x);
          return line(7 * Math.exp(-x / 7), 1, 0).apply(x);
        };
    assertThat(solve(line(10, 0, 0), endless, false)).isNull();
    assertThat(tried).hasSize(13);
  }

  /** The first trial of the steep estimate points to 5, and the root is at 10. */
  @Test
  void aSteepWayCountsOnlyWhereThereIsOneRoot() {
    assertThat(solve(line(9, 0.1, 0), line(5, 0.5, 0), true)).isNull();
    assertThat(solve(line(9, 0.1, 0), line(5, 0.5, 0), false)).isNotNull();
  }

  /** The first step from the inlet misses the root by that many tolerances. */
  @ParameterizedTest
  @CsvSource({"49, 2", "51, 3"})
  void theBalanceTakesOverOneStepShortOfTheRoot(double tolerances, int estimates) {
    DoubleFunction<FixedPoint.Iterate<String>> nearlyFlat = line(10, tolerances * 1e-7, 0);
    List<Double> tried = new ArrayList<>();
    solve(
        nearlyFlat,
        x -> {
          tried.add(x);
          return nearlyFlat.apply(x);
        },
        true);
    assertThat(tried).hasSize(estimates);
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
