package org.convect.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.flow;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * How often each method evaluates its correlation. The limits are regression values: a worse first
 * guess, scale or tolerance gives the same answer, slowly.
 */
class EffortTest {
  private static final Pipe PIPE = Pipe.of(0.02, 20);
  private static final Flow WATER = flow("water", 340).velocity(0.3);
  private static final Flow STILL = flow("air", 280).velocity(0);

  static Stream<Arguments> problems() {
    Pipe finned = PIPE.insert(Insert.fins(0.003, 0.0005, 12).conductivity(16));
    Wall outside = Wall.crossFlow(STILL).insulation(0.01, 0.1).outerRadiation(0.9, 250);
    Annulus annulus = Annulus.of(0.02, 0.04, 5);
    return Stream.of(
        arguments(Problem.of(PIPE, WATER, Wall.surfaceTemperature(300)).march(), 280),
        arguments(Problem.of(PIPE, WATER, Wall.heatFlux(-3000)).march(), 1010),
        arguments(Problem.of(PIPE, WATER, Wall.heatFlux(1e-3)).march(), 510),
        arguments(
            Problem.of(annulus, WATER, Wall.heatFlux(3000).otherWallHeatFlux(-1e-3)).march(), 970),
        arguments(Problem.of(PIPE, WATER, outside).march(), 3800),
        arguments(Problem.of(PIPE, WATER, Wall.ambient(280, 50)).march(), 1010),
        arguments(Problem.of(PIPE, WATER, Wall.ambient(280, 50)), 4),
        arguments(Problem.of(PIPE, WATER, Wall.surfaceTemperature(300)), 4),
        arguments(Problem.of(PIPE, WATER, outside), 9),
        arguments(Problem.of(finned, WATER.velocity(2), Wall.ambient(280, 5000)), 8),
        arguments(Problem.of(finned, WATER.velocity(2), outside), 16),
        arguments(
            Problem.of(
                annulus,
                WATER,
                Wall.tubeStream(TubeStream.of(flow("engine-oil", 290).velocity(1)))),
            10),
        arguments(Problem.of(Cylinder.of(0.05, 1), STILL, Wall.heatFlux(2000)), 42),
        arguments(
            Problem.of(
                HeatSink.of(0.15, 0.092, 10, 0.03, 0.002, 20), STILL, Wall.surfaceTemperature(350)),
            6),
        arguments(
            Problem.of(
                    Sphere.of(0.04),
                    STILL.velocity(5),
                    Wall.transientTo(Solid.of(2000, 900, 1), 400, 399))
                .conduction(),
            6500),
        arguments(
            Problem.of(
                    Sphere.of(0.04),
                    STILL.velocity(5),
                    Wall.transientToCentre(Solid.of(2000, 900, 1), 400, 350))
                .conduction(),
            4350));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void takesNoMoreEvaluationsThanItDid(Problem problem, int most) {
    assertThat(CONVECT.solve(problem).iterations()).isBetween(1, most);
  }
}
