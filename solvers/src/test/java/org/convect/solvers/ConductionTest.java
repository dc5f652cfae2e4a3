package org.convect.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.WarningCode;
import org.convect.correlations.PowerLaw;
import org.convect.correlations.Reference;
import org.convect.properties.ConstantFluid;
import org.convect.properties.FluidProperties;
import org.convect.solvers.Profile.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Conduction inside a cooling or warming body, through the public API. */
class ConductionTest {
  static final Convect CONVECT = Convect.create();
  static final Flow AIR = Flow.of(CONVECT.fluid("air")).temperature(300).velocity(10);
  static final double RADIUS = 0.02;
  static final List<Geometry> BODIES =
      List.of(
          Plate.of(2 * RADIUS).thickness(RADIUS),
          Cylinder.of(2 * RADIUS, 1),
          Sphere.of(2 * RADIUS));
  private static final Solid STONE = Solid.of(2000, 1000, 1);

  static Solution solve(int body, Wall wall) {
    return CONVECT.solve(Problem.of(BODIES.get(body), AIR, wall).conduction());
  }

  static double get(Solution solution, Result result) {
    return solution.get(result).orElseThrow();
  }

  static double[] temperatures(Solution solution) {
    return Stream.of(
            Result.FINAL_CENTRE_TEMPERATURE,
            Result.FINAL_TEMPERATURE,
            Result.FINAL_SURFACE_TEMPERATURE)
        .mapToDouble(result -> get(solution, result))
        .toArray();
  }

  /**
   * The exact series at Bi 1 and Fo 0.5: h is 50 W/(m² K), and a Fourier number of 1 takes 800 s.
   */
  @ParameterizedTest
  @CsvSource({
    "0, 0.77253, 0.68110, 0.50452",
    "1, 0.54859, 0.44738, 0.35279",
    "2, 0.37078, 0.28700, 0.23605"
  })
  void givesTheSeriesAtConstantHByEachOfTheThreeEnds(
      int body, double centre, double mean, double surface) {
    Flow plain =
        Flow.of(ConstantFluid.of(FluidProperties.of(1, 1e-5, 0.02, 1000)))
            .temperature(300)
            .velocity(1);
    double[] exact = {300 + 100 * centre, 300 + 100 * mean, 300 + 100 * surface};
    for (Wall wall :
        List.of(
            Wall.transientFor(STONE, 400, 400),
            Wall.transientToCentre(STONE, 400, exact[0]),
            Wall.transientTo(STONE, 400, exact[1]))) {
      Solution solution =
          CONVECT.solve(
              Problem.of(BODIES.get(body), plain, wall)
                  .correlation(PowerLaw.of(100, 0, 0, Reference.FILM))
                  .conduction());
      assertThat(temperatures(solution)).containsExactly(exact, within(0.01));
      assertThat(get(solution, Result.TIME)).isCloseTo(400, withinPercentage(0.03));
      assertThat(get(solution, Result.BIOT)).isCloseTo(1.0 / (body + 1), within(1e-12));
      assertThat(solution.warnings()).isEmpty();
    }
  }

  @Test
  void noTimeLeavesTheStart() {
    for (Wall wall :
        List.of(
            Wall.transientFor(STONE, 400, 0),
            Wall.transientToCentre(STONE, 400, 400),
            Wall.transientFor(STONE, 300, 9))) {
      Solution solution = solve(2, wall);
      assertThat(temperatures(solution)).containsOnly(wall.initialTemperature().orElseThrow());
      assertThat(solution.profile().orElseThrow().values(Column.MEAN_TEMPERATURE))
          .containsOnly(wall.initialTemperature().orElseThrow());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {401, 300, 299})
  void aTargetBehindTheStartOrPastEquilibriumIsNeverReached(double target) {
    assertThatThrownBy(() -> solve(1, Wall.transientToCentre(STONE, 400, target)))
        .isInstanceOfSatisfying(
            ConvectException.class, e -> assertThat(e.code()).isEqualTo(ErrorCode.NO_SOLUTION));
  }

  @Test
  void theBiotWarningNamesTheMethodThatRemovesIt() {
    Problem thick = Problem.of(BODIES.get(2), AIR, Wall.transientTo(STONE, 400, 350));
    assertThat(CONVECT.solve(thick).warnings())
        .anyMatch(w -> w.code() == WarningCode.BIOT && w.message().endsWith("method 'conduction'"));
    Explanation working = CONVECT.explain(thick.conduction());
    assertThat(working.solution().warnings()).noneMatch(w -> w.code() == WarningCode.BIOT);
    assertThat(working.toString()).contains("Fourier number", "the centre is at");
  }

  @Test
  void aShortCylinderSaysThatItsEndsAreLeftOut() {
    Wall wall = Wall.transientFor(STONE, 400, 60);
    assertThat(
            CONVECT.solve(Problem.of(Cylinder.of(0.04, 0.19), AIR, wall).conduction()).warnings())
        .anyMatch(w -> w.message().contains("its ends are left out"));
    assertThat(CONVECT.solve(Problem.of(Cylinder.of(0.04, 0.2), AIR, wall).conduction()).warnings())
        .isEmpty();
  }

  @Test
  void refusesOtherShapesASteadyWallAndACentreWithoutConduction() {
    assertThatThrownBy(() -> Problem.of(Pipe.of(0.01, 1), AIR, Wall.heatFlux(1)).conduction())
        .hasMessageContaining("a round cylinder or a sphere");
    assertThatThrownBy(() -> solve(2, Wall.heatFlux(1)))
        .hasMessageContaining("give its initial temperature");
    assertThatThrownBy(
            () -> CONVECT.solve(BODIES.get(2), AIR, Wall.transientToCentre(STONE, 400, 350)))
        .hasMessageStartingWith("final centre temperature needs method 'conduction'");
  }

  /**
   * The profile's times go as the square of their number; its end is the series at Bi 1, Fo 0.5.
   */
  @Test
  void theHistoryEndsAtTheResults() {
    Flow plain =
        Flow.of(ConstantFluid.of(FluidProperties.of(1, 1e-5, 0.02, 1000)))
            .temperature(300)
            .velocity(1);
    Problem sphere =
        Problem.of(BODIES.get(2), plain, Wall.transientFor(Solid.of(2000, 4000, 4), 400, 400))
            .correlation(PowerLaw.of(400, 0, 0, Reference.FILM))
            .conduction();
    Profile history = CONVECT.solve(sphere).profile().orElseThrow();
    assertThat(history.values(Column.TIME)).hasSize(61).startsWith(0).contains(100).endsWith(400);
    assertThat(history.values(Column.H)).containsOnly(200);
    assertThat(history.values(Column.CENTRE_TEMPERATURE)[60]).isCloseTo(337.078, within(0.01));
    assertThat(history.values(Column.MEAN_TEMPERATURE)[60]).isCloseTo(328.700, within(0.01));
    assertThat(history.values(Column.SURFACE_TEMPERATURE)[60]).isCloseTo(323.605, within(0.01));
  }

  @Test
  void aTargetComesBackExactly() {
    assertThat(get(solve(2, Wall.transientTo(STONE, 400, 390.1)), Result.FINAL_TEMPERATURE))
        .isEqualTo(390.1);
    assertThat(
            get(
                solve(2, Wall.transientToCentre(STONE, 400, 390.1)),
                Result.FINAL_CENTRE_TEMPERATURE))
        .isEqualTo(390.1);
  }
}
