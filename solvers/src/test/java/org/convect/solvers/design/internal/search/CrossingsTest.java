package org.convect.solvers.design.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.design.internal.search.Curves.SHORT;
import static org.convect.solvers.design.internal.search.Curves.curve;
import static org.convect.solvers.design.internal.search.Curves.solved;
import static org.convect.solvers.design.internal.search.Curves.stepped;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.convect.solvers.design.internal.search.Crossings.Root;
import org.convect.solvers.design.internal.search.Crossings.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are the exact roots. */
class CrossingsTest {
  private static final double PI = Math.PI;

  private static Crossings of(
      SearchRange range, DoubleFunction<TrialPoint> attempt, double target) {
    return new Crossings(new AdaptiveScan(range, target, attempt), attempt);
  }

  private static Crossings of(DoubleUnaryOperator f, double target) {
    return of(SHORT, curve(f), target);
  }

  private static void hasRoots(Crossings crossings, double tolerance, double... expected) {
    assertThat(crossings.steps()).isEmpty();
    assertThat(crossings.roots()).noneMatch(Root::isStretch);
    assertThat(crossings.roots().stream().mapToDouble(root -> root.first().x()).toArray())
        .containsExactly(expected, within(tolerance));
  }

  private static void hasStep(Crossings crossings, double from, double to) {
    assertThat(crossings.roots()).isEmpty();
    assertThat(crossings.steps()).hasSize(1);
    Step step = crossings.steps().get(0);
    assertThat(step.before().x()).isBetween(from - 1e-5, from);
    assertThat(step.after().x()).isBetween(to, to + 1e-5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.0005, 3.9995, 4, 4.0005, 16.9995, 17})
  void polishesARootThatATrialAlreadyMeets(double root) {
    // Every x within 0.001 of the root meets the target.
    hasRoots(of(x -> 1e5 + x, 1e5 + root), 1e-9, root);
  }

  @Test
  void findsEveryRootOfASine() {
    hasRoots(of(Math::sin, 0), 1e-9, PI, 2 * PI, 3 * PI, 4 * PI, 5 * PI);
  }

  @Test
  void rootsWithinATenThousandthAreOne() {
    hasRoots(of(x -> Math.abs(x - PI), 1e-4), 1e-9, PI - 1e-4);
    hasRoots(of(x -> Math.abs(x - PI), 2e-4), 1e-9, PI - 2e-4, PI + 2e-4);
  }

  @Test
  void zeroIsOneRootUnlessItLiesOnAPlateau() {
    SearchRange flux = SearchRange.anySign("q", "").between(-5, 5);
    hasRoots(of(flux, curve(x -> 300 + x), 300), 0, 0);
    Root plateau = of(flux, curve(x -> Math.max(x, 2)), 2).roots().get(0);
    assertThat(plateau.first().x()).isEqualTo(-5);
    assertThat(plateau.last().x()).isCloseTo(2, within(0.005));
  }

  @Test
  void aJumpWithinAMillionthOfTheTargetIsRounding() {
    Crossings below = of(x -> x < PI ? 100 - 0.9e-4 : 101, 100);
    hasRoots(below, 1e-9, PI);
    assertThat(below.roots().get(0).first().y()).isLessThan(100);
    Crossings above = of(x -> x < PI ? 99 : 100 + 0.9e-4, 100);
    hasRoots(above, 1e-9, PI);
    assertThat(above.roots().get(0).first().y()).isGreaterThan(100);
    hasStep(of(x -> x < PI ? 100 - 1.1e-4 : 101, 100), PI, PI);
  }

  @Test
  void aJumpOverZeroIsJudgedByTheResponseNearby() {
    hasRoots(of(x -> x - PI + Math.copySign(1e-8, x - PI), 0), 1e-9, PI);
    hasStep(of(x -> x - PI + Math.copySign(1e-6, x - PI), 0), PI, PI);
    hasRoots(of(x -> x - 1.011 + Math.copySign(1e-9, x - 1.011), 0), 1e-9, 1.011);
    hasStep(of(x -> x < 1.001 ? -1 : 1, 0), 1.001, 1.001);
  }

  /** A line of slope 2, which is steeper by a factor on a step from 5.2 to 5.8. */
  private static Crossings filled(double factor) {
    return of(
        SHORT,
        x -> {
          double y = 2 * x + 2 * (factor - 1) * Math.max(0, Math.min(x, 5.8) - 5.2);
          return x > 5.2 && x < 5.8 ? stepped(x, y) : solved(x, y);
        },
        10.6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.51, 1, 1.49})
  void aRootOnAStepCountsIfTheResponseMovesThereAsOutside(double factor) {
    hasRoots(filled(factor), 1e-7, 5.2 + 0.1 / factor);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.49, 1.51, 100})
  void aRootOnAStepIsNoneIfTheResponseOnlyFillsTheJump(double factor) {
    hasStep(filled(factor), 5.2, 5.8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.5, 16.5, 17})
  void aStepThatReachesAnEndKeepsItsRoot(double root) {
    hasRoots(of(SHORT, x -> Math.abs(x - 9) > 7 ? stepped(x, x) : solved(x, x), root), 1e-7, root);
  }

  @Test
  void aStepThatDoesNotCrossTheTargetKeepsItsRoots() {
    DoubleFunction<TrialPoint> dip =
        x -> Math.abs(x - 9) < 2 ? stepped(x, Math.abs(x - 9)) : solved(x, 2);
    hasRoots(of(SHORT, dip, 0.5), 1e-7, 8.5, 9.5);
  }

  /** With a curvature of 1e-3, every x within 0.00316 of the peak meets the target. */
  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void aShallowTouchIsAStretch(int sign) {
    List<Root> roots = of(x -> 1 + sign * 1e-3 * (x - PI) * (x - PI), 1).roots();
    assertThat(roots).hasSize(1).allMatch(Root::isStretch);
    double half = Math.sqrt(1e-5);
    assertThat(roots.get(0).first().x()).isBetween(PI - half, PI - half + 1e-4 * PI);
    assertThat(roots.get(0).last().x()).isBetween(PI + half - 1e-4 * PI, PI + half);
  }
}
