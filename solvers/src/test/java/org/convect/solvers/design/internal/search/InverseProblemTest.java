package org.convect.solvers.design.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.design.Rigs.CONVECT;
import static org.convect.solvers.design.internal.search.Curves.SHORT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.Wording;
import org.convect.solvers.Result;
import org.convect.solvers.Wall;
import org.convect.solvers.design.Rigs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows a root to a nearby question; x travels through a solve as Re. */
class InverseProblemTest {
  private final List<Double> tried = new ArrayList<>();

  private InverseProblem ask(SearchRange range, DoubleUnaryOperator f, double target) {
    return new InverseProblem(
        CONVECT,
        range,
        x -> {
          tried.add(x);
          return Rigs.rod(x + 100, 1e-5, Wall.isothermal());
        },
        ResponseFunction.of("y", "", s -> f.applyAsDouble(s.reynolds() - 100)),
        target);
  }

  @ParameterizedTest
  @CsvSource({"4, 4.0004", "0, 1e-6"})
  void aStraightLineTakesOneSecantStepAndAPolish(double start, double second) {
    assertThat(ask(SearchRange.anySign("x", ""), x -> 2 * x, 10).follow(start).x())
        .isCloseTo(5, within(1e-12));
    assertThat(tried).hasSizeBetween(4, 5);
    assertThat(tried.get(1)).isCloseTo(second, within(1e-12));
  }

  @Test
  void aCurveIsFollowedToFullPrecisionWithoutAScan() {
    assertThat(ask(SHORT, x -> 1e3 * x * x, 1e4).follow(3).x())
        .isCloseTo(Math.sqrt(10), within(1e-12));
    assertThat(tried).hasSizeLessThan(10);
  }

  @Test
  void aResponseThatHardlyMovesIsStillFollowedToItsRoot() {
    assertThat(ask(SHORT, x -> 1e7 + x * x, 1e7 + 144).follow(11.99).x())
        .isCloseTo(12, within(1e-9));
  }

  @Test
  void aSecantThatLeavesTheIntervalGivesWayToTheNearestRootOfAScan() {
    DoubleUnaryOperator shelf = x -> Math.min(1, Math.min(Math.abs(x - 4), Math.abs(x - 13)));
    assertThat(ask(SHORT, shelf, 0.5).follow(10).x()).isCloseTo(12.5, within(1e-7));
    assertThat(ask(SHORT, shelf, 0.5).follow(7).x()).isCloseTo(4.5, within(1e-7));
    assertThat(ask(SHORT, shelf, 0.5).follow(2).x()).isCloseTo(3.5, within(1e-7));
    assertThat(tried).allMatch(SHORT::holds);
  }

  @Test
  void aCountIsNotFollowed() {
    assertThat(ask(SearchRange.count("n"), x -> x, 9).follow(4).x()).isEqualTo(4);
  }

  @Test
  void aDifferenceOfTemperaturesIsNotSpelledAsATemperature() {
    assertThat(new Label("rise", "K", false).equation(Wording.PLAIN, 5))
        .isEqualTo("rise = 5 kelvin");
  }

  @Test
  void aFluidThatNoValueCanCureEndsTheSearchAtOnce() {
    InverseProblem question =
        new InverseProblem(
            CONVECT,
            SHORT,
            x -> {
              tried.add(x);
              throw ConvectException.of(ErrorCode.BACKEND_UNAVAILABLE, "no library");
            },
            ResponseFunction.of(Result.H),
            1);
    assertThatThrownBy(question::solve).hasMessage("no library");
    assertThat(tried).hasSize(1);
  }
}
