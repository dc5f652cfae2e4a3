package org.convect.solvers.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleUnaryOperator;
import org.convect.base.ConvectException;
import org.convect.solvers.internal.numeric.FixedPoint.Ending;
import org.convect.solvers.internal.numeric.FixedPoint.Iterate;
import org.convect.solvers.internal.numeric.FixedPoint.Root;
import org.junit.jupiter.api.Test;

/** Every map here has roots known in closed form. */
class FixedPointTest {
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private int evaluations;

  private Root<Double> solve(DoubleUnaryOperator map, DoubleToIntFunction band, double limit) {
    evaluations = 0;
    return FixedPoint.solve(
        x -> {
          evaluations++;
          assertThat(x).isBetween(0.0, limit);
          return new Iterate<>(x, map.applyAsDouble(x), band.applyAsInt(x), x);
        },
        limit);
  }

  private void assertRoot(DoubleUnaryOperator map, DoubleToIntFunction band, double expected) {
    Root<Double> root = solve(map, band, OPEN);
    assertThat(root.ending()).isEqualTo(Ending.ROOT);
    assertThat(root.x()).isCloseTo(expected, within(1e-5 + 1e-10 * expected));
  }

  @Test
  void straightLines() {
    assertRoot(x -> 0, x -> 0, 0);
    assertRoot(x -> 40, x -> 0, 40);
    assertRoot(x -> 40 + 0.2 * x, x -> 0, 50);
    assertRoot(x -> 60 - 0.2 * x, x -> 0, 50);
  }

  @Test
  void mapsOnWhichPlainIterationFails() {
    assertRoot(x -> 1e6 / (1 + x * x * x) + 99.000001, x -> 0, 100);
    assertRoot(x -> 1 + 0.999 * x, x -> 0, 1000);
    assertRoot(x -> 1e9 * Math.exp(10 - x) / 1e8, x -> 0, 10);
    assertRoot(x -> Math.min(1 + 2 * x, 1e15), x -> 0, 1e15);
  }

  @Test
  void ofSeveralRootsTheNearest() {
    // The first step lands beyond all three roots.
    assertRoot(x -> Math.max(1, x - (x - 10) * (x - 20) * (x - 35) / 100), x -> 0, 10);
    // It lands on the far root, and only the band tells that there may be another.
    assertRoot(x -> x < 91 ? 100 - x / 9 : 100, x -> x < 91 ? 0 : 1, 90);
    assertRoot(x -> x < 50.01 ? 100 - x : 100, x -> x < 50.01 ? 0 : 1, 50);
    assertRoot(x -> x < 20 ? 100 : x < 60 ? 50 : 100, x -> x < 20 ? 0 : x < 60 ? 1 : 2, 50);
  }

  @Test
  void aStepWithNoRootIsAnEdge() {
    for (int band : new int[] {0, 1}) {
      Root<Double> root = solve(x -> x < 50 ? 60 : 40, x -> x < 50 ? 0 : band, OPEN);
      assertThat(root.ending()).isEqualTo(Ending.EDGE);
      assertThat(root.x()).isCloseTo(50, within(1e-9));
      assertThat(evaluations).isLessThan(200);
    }
    DoubleUnaryOperator seam = x -> x < 50 ? 50.001 : 49.999;
    assertThat(solve(seam, x -> 0, OPEN).ending()).isEqualTo(Ending.ROOT);
    assertThat(solve(seam, x -> x < 50 ? 0 : 1, OPEN).ending()).isEqualTo(Ending.EDGE);
  }

  @Test
  void coefficientsThatCeaseToExist() {
    assertThat(solve(x -> Double.NaN, x -> 0, OPEN).ending()).isEqualTo(Ending.UNDEFINED);
    Root<Double> cut = solve(x -> x < 30 ? 60 : Double.NaN, x -> 0, OPEN);
    assertThat(cut.ending()).isEqualTo(Ending.UNDEFINED);
    assertThat(cut.state()).isCloseTo(30, within(1e-9));
    assertRoot(x -> x < 30 ? 60 - 2 * x : Double.NaN, x -> 0, 20);
  }

  @Test
  void noRootUpToTheLimit() {
    assertThat(solve(x -> 60, x -> 0, 50).ending()).isEqualTo(Ending.BEYOND);
    assertThat(evaluations).isLessThan(20);
    assertThat(solve(x -> 1 + 2 * x, x -> 0, OPEN).ending()).isEqualTo(Ending.BEYOND);
    // Two roots lie inside, though the map is above x at both ends.
    assertThat(solve(x -> x + (x - 20) * (x - 30) / 6, x -> 0, 50).x()).isCloseTo(20, within(1e-5));
  }

  @Test
  void aHyperbola() {
    // The gap is (40 − x)/(0.8 + x/200).
    assertRoot(x -> x + (40 - x) / (0.8 + x / 200), x -> 0, 40);
  }

  @Test
  void aRootIsFoundJustBeforeABandEndsButNotBeyondIt() {
    for (double width : new double[] {0.1, 0.001}) {
      assertRoot(x -> x < 37 + width ? 100 - 63 * x / 37 : 100, x -> x < 37 + width ? 0 : 1, 37);
      assertRoot(x -> x < 37 - width ? 100 - 63 * x / 37 : 100, x -> x < 37 - width ? 0 : 1, 100);
    }
    assertRoot(x -> x < 99 ? 100 - x / 49 : 100, x -> x < 99 ? 0 : 1, 98);
  }

  @Test
  void aNarrowDipNearTheLineIsNotSteppedOver() {
    assertRoot(x -> x < 60 ? x + Math.abs(x - 31) - 0.5 : 200, x -> 0, 30.5);
    assertRoot(x -> x < 60 ? x + Math.min(Math.abs(x - 41) - 0.5, 3) : 100, x -> 0, 40.5);
  }

  @Test
  void aSecantThatCrawlsGivesWayToBisection() {
    assertRoot(x -> x + 100 * (1 - Math.pow(x / 50, 30)), x -> 0, 50);
    assertThat(evaluations).isLessThan(120);
  }

  /** The root of y = 675/√y − 110 is 25, and plain iteration runs away from it. */
  @Test
  void anOnlyRootIsFoundOnEitherSideOfTheStart() {
    for (double start : new double[] {1, 25, 400}) {
      assertThat(
              FixedPoint.<Double>settle(start, 1e-6, y -> y, y -> 675 / Math.sqrt(y) - 110, 1e-9))
          .isCloseTo(25, within(1e-8));
    }
  }

  @Test
  void anOnlyRootThatIsNotThereIsAnError() {
    for (double step : new double[] {-1, 1, Double.NaN}) {
      assertThatThrownBy(
              () -> FixedPoint.<Double>settle(300, 1, y -> y, y -> y + step * (1 + y), 1e-9))
          .isInstanceOf(ConvectException.class);
    }
  }
}
