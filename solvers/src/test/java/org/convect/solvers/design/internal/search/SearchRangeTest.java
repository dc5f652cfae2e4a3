package org.convect.solvers.design.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.design.internal.search.Curves.SHORT;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.convect.solvers.design.Axis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchRangeTest {
  private static final SearchRange SIZE = SearchRange.positive("x", "m");
  private static final SearchRange FLUX = SearchRange.anySign("q", "W");
  private static final SearchRange ROWS = SearchRange.count("rows");

  @Test
  void anIntervalHoldsBothEndsAndACountKeepsInsideIt() {
    assertThat(SIZE.between(0.5, 3.5)).hasToString("x from 0.5 m to 3.5 m");
    assertThat(ROWS.between(0.5, 3.5)).hasToString("rows from 1 to 3");
    assertThat(ROWS.between(0.5, 3.5).grid()).containsExactly(1, 2, 3);
    assertThat(DoubleStream.of(0.999, 1, 17, 17.001).filter(SHORT::holds))
        .containsExactly(1.0, 17.0);
    assertThat(SIZE.between(1e308, 1.5e308).holds(1.2e308)).isTrue();
  }

  @Test
  void refusesAnIntervalWithoutTwoValuesOrAWidth() {
    assertThatThrownBy(() -> SIZE.between(2, 2))
        .hasMessage("between runs from 2 m to 2 m; give a lower and a higher value");
    assertThatThrownBy(() -> ROWS.between(1.5, 2.5)).hasMessageEndingWith("higher whole number");
    assertThatThrownBy(() -> FLUX.between(-1e308, 1e308)).hasMessageContaining("runs from");
    assertThatThrownBy(() -> SIZE.between(Double.NaN, 1)).hasMessageContaining("between is NaN");
  }

  @Test
  void theGridIsAsFineAsTheManualSaysOverTheUsualSizesAndTemperatures() {
    assertThat(widestCell(SIZE, 1e-5, 1e6)).isLessThan(1.401);
    assertThat(widestCell(SearchRange.temperature("wall"), 200, 1400)).isLessThan(1.041);
  }

  private static double widestCell(SearchRange range, double from, double to) {
    double[] grid = Arrays.stream(range.grid()).filter(x -> x >= from && x <= to).toArray();
    return IntStream.range(1, grid.length)
        .mapToDouble(i -> grid[i] / grid[i - 1])
        .max()
        .orElseThrow();
  }

  @Test
  void theGridOfEitherSignMirrorsAboutOneZero() {
    double[] grid = FLUX.grid();
    assertThat(grid).hasSize(2 * SIZE.grid().length + 1).isSorted().endsWith(SIZE.grid());
    for (int i = 0; i < grid.length; i++) {
      assertThat(grid[i] + grid[grid.length - 1 - i]).isZero();
    }
    assertThat(Double.toString(ROWS.rounded(-0.2))).isEqualTo("0.0");
  }

  @ParameterizedTest
  @CsvSource({"2, 199, true", "2, 200, false", "-40, 60, true", "-40, 61, false", "0, 16, true"})
  void aShortIntervalIsAlsoCutEvenly(double low, double high, boolean cut) {
    double[] own = FLUX.between(low, high).grid();
    double[] ladder = Arrays.stream(FLUX.grid()).filter(x -> x > low && x < high).toArray();
    assertThat(own).hasSize(ladder.length + (cut ? 17 : 2));
    if (cut) {
      assertThat(own).contains(Axis.linear(low, high, 17).values());
    }
  }

  @Test
  void triesBothSidesOfALandmark() {
    assertThat(
            Arrays.stream(SIZE.landmarks(5).grid()).filter(x -> Math.abs(x - 5) < 1e-3).toArray())
        .containsExactly(new double[] {4.999995, 5.000005}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 100, 10",
    "-100, -1, -10",
    "0.1, 0.4, 0.2",
    "-0.4, -0.1, -0.2",
    "2, 4, 3",
    "10, 12, 11",
    "0, 8, 4",
    "-1, 9, 4"
  })
  void theMiddleOfAWideCellOfOneSignIsGeometric(double low, double high, double middle) {
    assertThat(FLUX.middle(low, high)).isCloseTo(middle, within(1e-14));
  }

  @Test
  void eachKindOfUnknownIsWordedAndBoundedAsItself() {
    assertThat(SearchRange.anySign("rise", "K").label().absoluteTemperature()).isFalse();
    assertThat(SearchRange.count("rows").label().absoluteTemperature()).isFalse();
    assertThat(SearchRange.positive("x", "m").between(16, 32).grid()).contains(17, 18, 31);
  }
}
