package org.convect.solvers.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.convect.solvers.design.Rigs.AIR;
import static org.convect.solvers.design.Rigs.CONVECT;
import static org.convect.solvers.design.Rigs.PLAIN;
import static org.convect.solvers.design.Rigs.WATER;

import java.util.List;
import java.util.stream.Stream;
import org.convect.base.WarningCode;
import org.convect.correlations.Range;
import org.convect.solvers.Annulus;
import org.convect.solvers.Arrangement;
import org.convect.solvers.Coil;
import org.convect.solvers.Cylinder;
import org.convect.solvers.Duct;
import org.convect.solvers.Flow;
import org.convect.solvers.FlowDirection;
import org.convect.solvers.Geometry;
import org.convect.solvers.Jet;
import org.convect.solvers.PackedBed;
import org.convect.solvers.Pipe;
import org.convect.solvers.Plate;
import org.convect.solvers.Problem;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;
import org.convect.solvers.Sphere;
import org.convect.solvers.TubeBank;
import org.convect.solvers.Wall;
import org.convect.solvers.design.Comparison.Band;
import org.convect.solvers.design.Comparison.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whether an entry is in range is read from its warnings; the declared ranges must agree. */
class ComparisonRangeTest {
  private static final Wall WARM = Wall.surfaceTemperature(350);

  static Stream<Geometry> geometries() {
    return Stream.of(
        Plate.of(1),
        Cylinder.of(0.02, 1),
        Sphere.of(0.02),
        Jet.round(0.01, 0.05, 0.05),
        Jet.slot(0.01, 0.05, 0.1, 1),
        TubeBank.of(Arrangement.STAGGERED, 0.01, 0.02, 0.02, 20, 6),
        TubeBank.of(Arrangement.ALIGNED, 0.01, 0.02, 0.02, 20, 6),
        PackedBed.of(0.01, 0.2, 0.02, 0.1),
        Pipe.of(0.02, 2),
        Duct.rectangle(0.03, 0.01, 2),
        Annulus.of(0.01, 0.05, 3),
        Coil.of(0.01, 0.2, 2));
  }

  /** A range is broken from 5 % beyond an end, as documented. */
  private static boolean breaksARange(Solution solution, Geometry geometry) {
    for (Range range : solution.correlation().ranges()) {
      double value =
          switch (range.quantity()) {
            case "reynolds" -> solution.reynolds();
            case "prandtl" -> solution.prandtl();
            default -> Double.NaN;
          };
      if (range.surface().orElse(geometry.surface()) == geometry.surface()
          && (value < 0.95 * range.min().orElse(0)
              || value > 1.05 * range.max().orElse(Double.POSITIVE_INFINITY))) {
        return true;
      }
    }
    return false;
  }

  @ParameterizedTest
  @MethodSource("geometries")
  void noEntryOutsideItsReOrPrCountsAsInRange(Geometry geometry) {
    int outside = 0;
    int inside = 0;
    for (Flow flow : List.of(AIR, WATER, PLAIN)) {
      for (double velocity : new double[] {1e-4, 0.013, 1.3, 13, 130}) {
        for (Entry entry :
            Comparison.of(
                    CONVECT,
                    Problem.of(geometry, flow.velocity(velocity).pressure(5e6), Wall.isothermal()))
                .entries()) {
          if (entry.solution().filter(solution -> breaksARange(solution, geometry)).isPresent()) {
            assertThat(entry.inRange()).as("%s", entry.solution()).isFalse();
            outside++;
          } else if (entry.inRange()) {
            inside++;
          }
        }
      }
    }
    assertThat(outside).isPositive();
    assertThat(inside).isPositive();
  }

  @Test
  void aBandHasItsMeanAndRelativeWidth() {
    Comparison comparison =
        Comparison.of(CONVECT, Problem.of(Cylinder.of(1, 1), PLAIN.velocity(5), WARM));
    Band band =
        comparison
            .spread(Response.of("y", "", s -> s.correlation().id().equals("zukauskas") ? -3 : -5))
            .orElseThrow();
    assertThat(band.mean()).isEqualTo(-4);
    assertThat(band.relativeWidth()).hasValue(0.5);
    assertThat(comparison.spread(Response.of("y", "", s -> 0)).orElseThrow().relativeWidth())
        .isEmpty();
    assertThat(comparison.spread(Result.PRESSURE_DROP)).isEmpty();
    assertThat(comparison.spreadOfUnknown()).isEmpty();
    assertThat(comparison.stated().correlation().orElseThrow().id())
        .isEqualTo("churchill-bernstein");
  }

  @Test
  void failsOnlyIfEveryCorrelationDoes() {
    // Up to Re 2000, Hilpert alone stays below Nu 24.
    Inverse rod =
        Inverse.of(
            CONVECT,
            Unknown.positive("v", "").between(1, 2),
            v -> Problem.of(Cylinder.of(0.01, 1), PLAIN.velocity(v), WARM).correlation("hilpert"));
    Comparison comparison = Comparison.of(rod.target(Result.NUSSELT, 24));
    assertThat(comparison.stated().failure()).isPresent();
    assertThat(comparison.stated().warnings()).isEmpty();
    assertThat(comparison.spreadOfUnknown().orElseThrow().count()).isEqualTo(2);
    assertThatThrownBy(() -> Comparison.of(rod.target(Result.NUSSELT, 99)))
        .hasMessageContaining("it can reach");
  }

  @Test
  void theNaturalPartOfAutoCountsForItsRange() {
    Flow level = Rigs.WATER.temperature(293).massFlow(0.01).direction(FlowDirection.HORIZONTAL);
    Problem wide = Problem.of(Pipe.of(0.06, 6), level, Wall.heatFlux(2000));
    assertThat(Comparison.of(Rigs.CONVECT, wide).stated().inRange()).isFalse();
    assertThat(Rigs.CONVECT.solve(wide).radialProfile()).isEmpty();
    Problem narrow = Problem.of(Pipe.of(0.01, 1), level, Wall.heatFlux(2000));
    assertThat(Comparison.of(Rigs.CONVECT, narrow).stated().inRange()).isTrue();
  }

  private static boolean autoIsInRange(Problem problem) {
    return Comparison.of(Rigs.CONVECT, problem).stated().inRange();
  }

  /** The natural part of a level pipe holds up to Ra 1e7, and a cylinder's drag up to Re 2e5. */
  @Test
  void underGravityTheNaturalPartCountsAndTheDragDoesNot() {
    Flow slow = Rigs.WATER.massFlow(0.01).direction(FlowDirection.HORIZONTAL);
    assertThat(autoIsInRange(Problem.of(Pipe.of(0.06, 3), slow, Wall.heatFlux(2000)))).isFalse();
    assertThat(autoIsInRange(Problem.of(Pipe.of(0.02, 3), slow, Wall.heatFlux(200)))).isTrue();
    Problem mast =
        Problem.of(
            Cylinder.of(0.5, 1), Rigs.AIR.velocity(20).gravity(9.81), Wall.surfaceTemperature(310));
    assertThat(Rigs.codes(Rigs.CONVECT.solve(mast).warnings())).contains(WarningCode.OUT_OF_RANGE);
    assertThat(autoIsInRange(mast)).isTrue();
  }

  @Test
  void aDoubtAboutTheOutsideDoesNotCount() {
    Wall creeping = Wall.crossFlow(Rigs.PLAIN.temperature(280).velocity(1e-5).gravity(0));
    Flow slow = Rigs.WATER.massFlow(0.01).direction(FlowDirection.HORIZONTAL);
    Problem pipe = Problem.of(Pipe.of(0.02, 3), slow, creeping);
    assertThat(Rigs.codes(Rigs.CONVECT.solve(pipe).warnings())).contains(WarningCode.OUT_OF_RANGE);
    assertThat(autoIsInRange(pipe)).isTrue();
  }
}
