package org.convect.solvers.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.design.Rigs.AIR;
import static org.convect.solvers.design.Rigs.CONVECT;
import static org.convect.solvers.design.Rigs.PLAIN;
import static org.convect.solvers.design.Rigs.WATER;

import java.util.List;
import org.convect.base.WarningCode;
import org.convect.solvers.Cylinder;
import org.convect.solvers.Pipe;
import org.convect.solvers.Plate;
import org.convect.solvers.Problem;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;
import org.convect.solvers.Wall;
import org.convect.solvers.design.Comparison.Band;
import org.convect.solvers.design.Comparison.Entry;
import org.junit.jupiter.api.Test;

/** Expected values are the published formulas, written out. */
class SweepAndComparisonTest {
  private static final Wall WARM = Wall.surfaceTemperature(350);

  private static Entry entry(Comparison comparison, String id) {
    return comparison.entries().stream()
        .filter(entry -> entry.correlation().orElseThrow().id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void spacesAnAxis() {
    assertThat(Axis.linear(3, 1, 3).values()).containsExactly(3, 2, 1);
    assertThat(Axis.logarithmic(1, 1000, 4).values())
        .containsExactly(new double[] {1, 10, 100, 1000}, within(1e-12));
    assertThat(Axis.linear(1, 3, 20).whole().values()).containsExactly(1, 2, 3);
    assertThatThrownBy(() -> Axis.logarithmic(0, 1, 4)).hasMessageContaining("crosses 0");
    assertThatThrownBy(() -> Axis.linear(0, 1, 1)).hasMessageContaining("points is 1");
    assertThatThrownBy(() -> Sweep.of(Axis.linear(0, 1, 70_000), Axis.linear(0, 1, 70_000)))
        .hasMessageContaining("4900000000");
  }

  @Test
  void aSweepKeepsItsOrderAndGoesOnPastAFailure() {
    List<Sweep.Point<Solution>> points =
        Sweep.of(Axis.of(1, 0, 32), Axis.of(1, 32))
            .run(x -> CONVECT.solve(Rigs.rod(x[0], x[1], WARM)));
    assertThat(points.stream().mapToDouble(p -> p.answer().map(Solution::h).orElse(0.0)).toArray())
        .containsExactly(new double[] {2, 0.5, 0, 0, 16, 4}, within(1e-12));
    assertThat(points.get(3).input(1)).isEqualTo(32);
    assertThat(points.get(3).failure().orElseThrow()).hasMessageContaining("expansion is missing");
  }

  @Test
  void eachCorrelationHasItsOwnReferenceTemperature() {
    Comparison comparison =
        Comparison.of(CONVECT, Problem.of(Cylinder.of(0.02, 1), AIR.velocity(10), WARM));
    assertThat(
            entry(comparison, "hilpert").solution().orElseThrow().get(Result.REFERENCE_TEMPERATURE))
        .hasValue(325);
    assertThat(
            entry(comparison, "zukauskas")
                .solution()
                .orElseThrow()
                .get(Result.REFERENCE_TEMPERATURE))
        .hasValue(300);
  }

  @Test
  void theSpreadIsOfThoseInRangeWhateverTheDragFormulaSays() {
    // Re 5e5 is beyond Hilpert and the drag formula, and within the other two.
    Comparison comparison =
        Comparison.of(CONVECT, Problem.of(Cylinder.of(1, 1), PLAIN.velocity(5), WARM));
    double zukauskas = 0.076 * Math.pow(5e5, 0.7);
    double churchill =
        0.3
            + 0.62
                * Math.sqrt(5e5)
                / Math.pow(1 + Math.pow(0.4, 2.0 / 3), 0.25)
                * Math.pow(1 + Math.pow(5e5 / 282_000, 0.625), 0.8);
    assertThat(entry(comparison, "hilpert").inRange()).isFalse();
    assertThat(Rigs.codes(entry(comparison, "zukauskas").warnings()))
        .contains(WarningCode.OUT_OF_RANGE);
    Band band = comparison.spread(Result.NUSSELT).orElseThrow();
    assertThat(band.count()).isEqualTo(2);
    assertThat(band.min()).isCloseTo(zukauskas, within(1e-6));
    assertThat(band.max()).isCloseTo(churchill, within(1e-6));
  }

  @Test
  void aTrippedPlateIsInRangeOnlyIfTheProblemTripsIt() {
    Plate plate = Plate.of(0.5);
    Problem smooth = Problem.of(plate, AIR.velocity(10), WARM);
    Problem tripped = Problem.of(plate.transitionReynolds(0), AIR.velocity(10), WARM);
    assertThat(entry(Comparison.of(CONVECT, smooth), "plate-turbulent").inRange()).isFalse();
    assertThat(entry(Comparison.of(CONVECT, tripped), "plate-turbulent").inRange()).isTrue();
  }

  @Test
  void aCorrelationThatFailsIsMarked() {
    Comparison comparison =
        Comparison.of(CONVECT, Problem.of(Pipe.of(0.02, 2), WATER.velocity(0.01), WARM));
    assertThat(entry(comparison, "gnielinski").failure()).isPresent();
    assertThat(entry(comparison, "dittus-boelter").inRange()).isFalse();
    assertThat(entry(comparison, "hausen").inRange()).isTrue();
  }

  @Test
  void eachCorrelationFindsItsOwnUnknown() {
    Comparison comparison =
        Comparison.of(
            Inverse.of(
                    CONVECT,
                    Unknown.positive("velocity", "m/s"),
                    x -> Problem.of(Cylinder.of(0.01, 1), PLAIN.velocity(x), WARM))
                .target(Result.NUSSELT, 60));
    assertThat(entry(comparison, "hilpert").found().orElseThrow().value())
        .isCloseTo(Math.pow(60 / 0.193, 1 / 0.618) / 1000, within(1e-6));
    assertThat(comparison.spreadOfUnknown().orElseThrow().min())
        .isCloseTo(Math.pow(60 / 0.26, 1 / 0.6) / 1000, within(1e-6));
  }
}
