package org.convect.solvers;

import static java.lang.Math.cbrt;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.SIGMA;
import static org.convect.solvers.Fixtures.assertInvalid;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.root;
import static org.convect.solvers.Fixtures.solve;
import static org.convect.solvers.Fixtures.value;

import java.util.Arrays;
import org.convect.correlations.Regime;
import org.convect.solvers.Profile.Column;
import org.junit.jupiter.api.Test;

/** Expected values are the boundary-layer formulas of Incropera et al., chapter 7, worked here. */
class PlateTest {
  private static final double CBRT_PR = cbrt(0.8);

  /** Re is 1e5 a metre. */
  private static final Flow SLOW = at300(GAS).velocity(1.6);

  /** Re is 1e6 a metre. */
  private static final Flow FAST = at300(GAS).velocity(16);

  @Test
  void localValuesOfALaminarPlate() {
    Solution plate =
        CONVECT.solve(
            Problem.of(Plate.of(2).width(3), SLOW, Wall.surfaceTemperature(340)).position(0.4));
    assertResult(plate, Result.LOCAL_NUSSELT, 0.332 * 200 * CBRT_PR);
    assertResult(plate, Result.LOCAL_H, 0.332 * 200 * CBRT_PR * 0.025 / 0.4);
    assertResult(plate, Result.LOCAL_HEAT_FLUX, 0.332 * 200 * CBRT_PR * 2.5);
    assertResult(plate, Result.LOCAL_FRICTION_COEFFICIENT, 0.664 / 200);
    assertResult(plate, Result.WALL_SHEAR_STRESS, 0.664 / 200 * 1.6);
    assertResult(plate, Result.BOUNDARY_LAYER_THICKNESS, 0.01);
    assertResult(plate, Result.THERMAL_BOUNDARY_LAYER_THICKNESS, 0.01 / CBRT_PR);
    assertResult(plate, Result.DRAG_FORCE, 1.328 / sqrt(2e5) * 1.6 * 6);
    assertThat(plate.get(Result.TRANSITION_POSITION)).isEmpty();
  }

  @Test
  void dragActsOnTheUnheatedPartToo() {
    Solution plate = solve(Plate.of(2).width(3).unheatedLength(1), SLOW, Wall.isothermal());
    assertResult(plate, Result.DRAG_FORCE, 1.328 / sqrt(2e5) * 1.6 * 6);
  }

  @Test
  void underFluxTheLaminarMeanExcessIsTwoThirdsOfThePeak() {
    Solution plate = CONVECT.solve(Problem.of(Plate.of(2), SLOW, Wall.heatFlux(100)).position(0.5));
    double peak = 100 * 2 / (0.025 * 0.453 * sqrt(2e5) * CBRT_PR);
    assertResult(plate, Result.PEAK_SURFACE_TEMPERATURE, 300 + peak, 1e-7);
    assertResult(plate, Result.SURFACE_TEMPERATURE, 300 + peak * 2 / 3, 1e-7);
    assertResult(plate, Result.LOCAL_SURFACE_TEMPERATURE, 300 + peak / 2, 1e-7);
    assertResult(plate, Result.LOCAL_HEAT_FLUX, 100);
  }

  @Test
  void aMixedPlatePeaksAtTheEndOfItsLaminarRun() {
    Solution plate = solve(Plate.of(2), FAST, Wall.heatFlux(1000));
    double laminarH = 0.453 * sqrt(5e5) * CBRT_PR * 0.025 / 0.5;
    assertThat(plate.regime()).isEqualTo(Regime.MIXED);
    assertResult(plate, Result.TRANSITION_POSITION, 0.5);
    assertResult(plate, Result.PEAK_SURFACE_TEMPERATURE, 300 + 1000 / laminarH, 1e-7);
    Profile profile = plate.profile().orElseThrow();
    double[] x = profile.values(Column.POSITION);
    assertThat(x).isSorted().endsWith(2);
    assertThat(x[0]).isBetween(1e-6, 0.01);
    assertThat(profile.size()).isEqualTo(x.length);
    assertNear(
        Arrays.stream(profile.values(Column.SURFACE_TEMPERATURE)).max().orElseThrow(),
        300 + 1000 / laminarH,
        1e-7);
    double[] h = profile.values(Column.H);
    int after = (int) Arrays.stream(x).filter(at -> at <= 0.5 + 1e-12).count();
    assertNear(h[after], 0.0308 * pow(5e5, 0.8) * CBRT_PR * 0.025 / 0.5, 1e-6);
    assertThat(profile.values(Column.HEAT_FLUX)).containsOnly(1000);
    assertInvalid("column", () -> profile.values(Column.RADIUS));
  }

  @Test
  void theTurbulentFormulaByNameWarnsUnlessThePlateIsTripped() {
    Problem plain = Problem.of(Plate.of(2), FAST, Wall.isothermal());
    Problem tripped = Problem.of(Plate.of(2).transitionReynolds(0), FAST, Wall.isothermal());
    assertThat(CONVECT.solve(plain.correlation("plate-turbulent")).warnings())
        .singleElement()
        .asString()
        .contains("transition reynolds '0'");
    assertThat(CONVECT.solve(tripped.correlation("plate-turbulent")).warnings()).isEmpty();
    assertThat(CONVECT.solve(plain).warnings()).isEmpty();
  }

  @Test
  void aProfileCoversTheHeatedLengthAlone() {
    Profile profile =
        solve(Plate.of(2).unheatedLength(1), FAST, Wall.surfaceTemperature(350))
            .profile()
            .orElseThrow();
    assertThat(profile.values(Column.POSITION)[0]).isBetween(1.0001, 1.01);
    assertThat(profile.size()).isGreaterThan(50);
  }

  @Test
  void radiationLowersThePeakByItsOwnLocalBalance() {
    Solution plate =
        CONVECT.solve(Problem.of(Plate.of(2), SLOW, Wall.heatFlux(500).radiation(0.9)).position(2));
    double h = 0.025 * 0.453 * sqrt(2e5) * CBRT_PR / 2;
    double peak =
        root(t -> h * (t - 300) + 0.9 * SIGMA * (pow(t, 4) - pow(300, 4)) - 500, 300, 900);
    assertResult(plate, Result.PEAK_SURFACE_TEMPERATURE, peak, 1e-7);
    Solution held =
        CONVECT.solve(
            Problem.of(Plate.of(2), SLOW, Wall.surfaceTemperature(400).radiation(1)).position(2));
    assertResult(held, Result.LOCAL_HEAT_FLUX, value(held, Result.LOCAL_H) * 100 + SIGMA * 175e8);
  }

  @Test
  void aMeasuredDragGivesHByAnAnalogy() {
    Problem problem = Problem.of(Plate.of(2).width(3).measuredDrag(4.8), FAST, Wall.isothermal());
    // Cf = 4.8/(160 × 6) = 0.005.
    Solution colburn = CONVECT.solve(problem.position(2));
    assertThat(colburn.correlation().id()).isEqualTo("colburn-analogy");
    assertResult(colburn, Result.COLBURN_J, 0.0025);
    assertResult(colburn, Result.DRAG_FORCE, 4.8);
    double predicted =
        0.074 * pow(2e6, -0.2) - 2 * (0.037 * pow(5e5, 0.8) - 0.664 * sqrt(5e5)) / 2e6;
    assertResult(
        colburn, Result.LOCAL_FRICTION_COEFFICIENT, 0.0592 * pow(2e6, -0.2) * 0.005 / predicted);
    assertResult(CONVECT.solve(problem.correlation("reynolds-analogy")), Result.STANTON, 0.0025);
  }
}
