package org.convect.solvers.internal.resolve.march;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The stated error is held against the two grids that it comes from. */
class RefinedMarchTest {
  private static double error(RefinedMarch march, ToDoubleFunction<MarchTotals> value) {
    return abs(value.applyAsDouble(march.coarse()) / value.applyAsDouble(march.fine()) - 1) / 3;
  }

  private static double largestError(
      RefinedMarch march, List<ToDoubleFunction<MarchTotals>> values) {
    return values.stream().mapToDouble(value -> error(march, value)).max().orElseThrow();
  }

  static Stream<LaminarProblem> oneHeatedWall() {
    return Stream.of(
        Flows.developed(0.1, WallBoundary.ofTemperature(350)),
        Flows.developed(0.01, WallBoundary.ofFlux(40)),
        Flows.developed(0.1, WallBoundary.behind(0.1, 350)),
        new LaminarProblem(
            Flows.PIPE,
            Flows.varying(),
            300,
            1,
            false,
            0,
            0.03,
            WallBoundary.ofFlux(4000),
            WallBoundary.INSULATED));
  }

  @ParameterizedTest
  @MethodSource("oneHeatedWall")
  void theErrorIsAThirdOfTheLargestChangeBetweenTheGrids(LaminarProblem problem) {
    List<ToDoubleFunction<MarchTotals>> means =
        List.of(
            MarchTotals::wallForce,
            MarchTotals::pressureDrop,
            each -> each.wall().meanFlux(),
            each -> each.wall().meanExcess(),
            each -> each.wall().peakExcess(),
            each -> each.mean().h());
    RefinedMarch march = RefinedMarch.of(problem, false);
    assertThat(march.error())
        .isLessThan(2e-3)
        .isCloseTo(largestError(march, means), withinPercentage(1e-6));
    assertThat(march.totals().pressureDrop())
        .isCloseTo(
            (4 * march.fine().pressureDrop() - march.coarse().pressureDrop()) / 3,
            withinPercentage(1e-9));

    RefinedMarch local = RefinedMarch.of(problem, true);
    double atTheEnd = largestError(local, List.of(MarchTotals::endShear, each -> each.end().h()));
    assertThat(local.error())
        .isCloseTo(max(atTheEnd, largestError(local, means)), withinPercentage(1e-6));
  }

  /** The far wall's temperature is swept through that at which its heat changes sign. */
  @ParameterizedTest
  @CsvSource({"300.5, 0.02", "306, 0.1", "312, 0.5", "250, 0.5"})
  void besideAnotherWallASmallValueIsJudgedOnAFifthOfTheLargerOne(double far, double length) {
    LaminarProblem problem =
        Flows.developed(
            Flows.ANNULUS, length, WallBoundary.ofFlux(1000), WallBoundary.ofTemperature(far));
    for (boolean endValues : new boolean[] {false, true}) {
      RefinedMarch march = RefinedMarch.of(problem, endValues);
      List<WallTotals> fine = List.of(march.fine().wall(), march.fine().farWall());
      List<WallTotals> coarse = List.of(march.coarse().wall(), march.coarse().farWall());
      double flux = max(1000, abs(fine.get(1).meanFlux())) / 5;
      double excess = max(abs(fine.get(0).meanExcess()), abs(far - 300)) / 5;
      double expected = error(march, MarchTotals::pressureDrop);
      for (int i = 0; i < 2; i++) {
        WallTotals a = fine.get(i);
        WallTotals b = coarse.get(i);
        expected = max(expected, share(a.meanFlux(), b.meanFlux(), flux));
        expected = max(expected, share(a.meanExcess(), b.meanExcess(), excess));
        expected = max(expected, share(a.peakExcess(), b.peakExcess(), excess));
        if (endValues) {
          expected =
              max(
                  expected,
                  max(share(a.endFlux(), b.endFlux(), flux), error(march, MarchTotals::endShear)));
        }
      }
      assertThat(march.error()).isLessThan(2e-3).isCloseTo(expected, withinPercentage(0.1));
    }
  }

  private static double share(double fine, double coarse, double least) {
    return abs(fine - coarse) / max(abs(fine), least) / 3;
  }
}
