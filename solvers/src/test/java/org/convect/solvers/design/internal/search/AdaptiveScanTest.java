package org.convect.solvers.design.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.design.internal.search.Curves.SHORT;
import static org.convect.solvers.design.internal.search.Curves.curve;
import static org.convect.solvers.design.internal.search.Curves.refused;
import static org.convect.solvers.design.internal.search.Curves.solved;
import static org.convect.solvers.design.internal.search.Curves.stepped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.convect.solvers.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdaptiveScanTest {
  private static final double PI = Math.PI;
  private static final int GRID = SHORT.grid().length;

  private static AdaptiveScan scan(DoubleUnaryOperator f, double target) {
    return new AdaptiveScan(SHORT, target, curve(f));
  }

  /** Asserts that the cell around π was split until it was this narrow, and no further. */
  private static void narrowsTo(double relative, AdaptiveScan scan) {
    double[] x = scan.trials().stream().mapToDouble(TrialPoint::x).toArray();
    int above = -Arrays.binarySearch(x, PI) - 1;
    assertThat((x[above] - x[above - 1]) / x[above]).isBetween(relative / 4, relative);
  }

  @Test
  void leavesTheGridAloneFarFromTheTarget() {
    assertThat(scan(x -> x, 100).trials()).hasSize(GRID);
    assertThat(scan(x -> 5, 5).trials()).hasSize(GRID);
  }

  @Test
  void narrowsEachKindOfBorderAsFarAsItNeeds() {
    narrowsTo(1e-10, scan(x -> x < PI ? 1 : Double.NaN, 100));
    narrowsTo(1e-10, scan(x -> x < PI ? Double.NaN : 1, 100));
    narrowsTo(5e-4, scan(x -> x < PI ? 100 : 1, 100));
    narrowsTo(1e-6, new AdaptiveScan(SHORT, 100, x -> x < PI ? solved(x, 1) : stepped(x, 1)));
    narrowsTo(
        1e-6, new AdaptiveScan(SHORT, 100, x -> x > 10 ? solved(x, 1) : Curves.beyond(x, PI, PI)));
    Solution any = solved(1, 1).answer();
    narrowsTo(
        5e-4, new AdaptiveScan(SHORT, 100, x -> new TrialPoint(x, 1, any, null, x < PI ? 1 : 2)));
  }

  @Test
  void aFaultThatNeverChangesEndsTheScan() {
    AdaptiveScan scan = scan(x -> Double.NaN, 1);
    assertThat(scan.failsAlike()).isTrue();
    assertThat(scan.trials()).hasSize(GRID);
    assertThat(scan(x -> x < 5 ? Double.NaN : 1, 9).failsAlike()).isFalse();
  }

  @Test
  void halvesEveryCellFourTimesWhileNothingSolves() {
    AdaptiveScan blind = new AdaptiveScan(SHORT, 1, x -> refused(x, "not " + x));
    assertThat(blind.failsAlike()).isFalse();
    assertThat(blind.trials()).hasSize(16 * (GRID - 1) + 1);
    AdaptiveScan lucky =
        new AdaptiveScan(
            SHORT, 1, x -> Math.abs(x - 12.5) < 0.2 ? solved(x, 9) : refused(x, "not " + x));
    assertThat(lucky.trials()).anyMatch(TrialPoint::valid).hasSizeLessThan(8 * GRID);
  }

  @Test
  void meetsATargetWithinOnePartInAHundredMillion() {
    AdaptiveScan scan = scan(x -> x, 1e8);
    assertThat(scan.meets(solved(1, 1e8 + 1))).isTrue();
    assertThat(scan.meets(solved(1, 1e8 - 1.01))).isFalse();
    assertThat(scan.barelyMeets(solved(1, 1e8 + 0.5))).isFalse();
    assertThat(scan.barelyMeets(solved(1, 1e8 - 0.51))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "99, 101, true",
    "101, 99, true",
    "100, 101, false",
    "100, 99, false",
    "99, 100, false",
    "101, 100, false",
    "NaN, 101, false"
  })
  void onlyTrialsOnOppositeSidesStraddle(double a, double b, boolean expected) {
    assertThat(scan(x -> x, 100).straddle(solved(1, a), solved(2, b))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"3, 4, false", "2.9, 4, true", "0, 1e-12, false", "0, 2e-12, true", "-4, -3, false"})
  void trialsAreApartByMoreThanAPartOfTheLarger(double a, double b, boolean expected) {
    assertThat(AdaptiveScan.apart(solved(a, 0), solved(b, 0), 0.25)).isEqualTo(expected);
  }

  @Test
  void theFirstTrialAfterTheGridIsTheRootOfAStraightLine() {
    List<Double> tried = new ArrayList<>();
    AdaptiveScan scan =
        new AdaptiveScan(
            SearchRange.count("n"),
            777,
            x -> {
              tried.add(x);
              return solved(x, x);
            });
    assertThat(tried.subList(SearchRange.count("n").grid().length, tried.size()).subList(0, 6))
        .contains(777.0);
    assertThat(scan.trials()).hasSameSizeAs(tried);
    assertThat(tried).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void closesInOnAnExtremumBetweenTrials(int sign) {
    TrialPoint peak = scan(x -> sign * (10 - Math.abs(x - PI)), 1e3).extreme(sign);
    assertThat(peak.x()).isCloseTo(PI, within(4e-6));
    assertThat(scan(x -> 2, 1e3).extreme(sign).x()).isEqualTo(1);
    assertThat(scan(x -> sign * Math.min(1 / x, 0.99), 1e3).extreme(sign).x()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void findsANeedleThatBarelyPiercesTheTarget(int sign) {
    AdaptiveScan scan = scan(x -> sign * (1 + Math.abs(x - PI)), sign * (1 + 1e-6));
    assertThat(scan.trials()).anyMatch(trial -> sign * scan.miss(trial) < 0);
  }

  /** It passes the target at π − 0.0039, drops at π, and passes it again at π + 0.0001. */
  @Test
  void findsTheRootJustBehindASmallStepBack() {
    AdaptiveScan scan = scan(x -> x < PI ? x : x - 0.004, PI - 0.0039);
    assertThat(scan.trials()).anyMatch(trial -> trial.x() >= PI && scan.miss(trial) < 0);
  }

  /** The response is flat but for one cell, in which it rises by 1; the target is above. */
  @ParameterizedTest
  @CsvSource({"101.9, true", "102.1, false"})
  void splitsTheCellsBesideAChangeOfOverHalfTheGap(double target, boolean split) {
    double[] grid = SHORT.grid();
    int cell = Arrays.binarySearch(grid, 13);
    for (double side : new double[] {1, -1}) {
      AdaptiveScan scan = scan(x -> (x - 13.01) * side > 0 ? 100 : 99, target);
      int beside = cell + (int) side;
      assertThat(
              scan.trials().stream()
                  .anyMatch(each -> each.x() > grid[beside] && each.x() < grid[beside + 1]))
          .isEqualTo(split);
    }
  }

  /** Both responses jump by 1 at π, to within 0.5 of the target; only the second leaves again. */
  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void closesInFullyOnlyWhereTheResponseTurnsBackFromTheTarget(int sign) {
    narrowsTo(5e-4, scan(x -> sign * (x < PI ? 7 : 8), sign * 8.5));
    narrowsTo(1e-10, scan(x -> sign * (x < PI ? 7 : 8 - (x - PI) / 100), sign * 8.5));
  }

  @Test
  void aResponseThatNeverSettlesSpendsTheBudgetAndNoMore() {
    AdaptiveScan wild = scan(x -> Math.sin(1e7 * x), 0.5);
    assertThat(wild.trials()).hasSize(6000);
    assertThat(wild.exhausted()).isTrue();
  }
}
