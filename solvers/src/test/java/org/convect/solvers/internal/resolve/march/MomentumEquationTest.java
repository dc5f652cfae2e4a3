package org.convect.solvers.internal.resolve.march;

import static java.lang.Math.cos;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.stream.Stream;
import org.convect.solvers.internal.model.geometry.CrossSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Expected values are Poiseuille's flows, and the rate at which Newton's method converges. */
class MomentumEquationTest {
  private static StreamTubes tubes(CrossSection section) {
    LaminarProblem problem =
        Flows.developed(section, 10, WallBoundary.INSULATED, WallBoundary.INSULATED);
    StreamTubes tubes = new StreamTubes(section, new Grid(1).massFlows(problem));
    for (int i = 0; i < tubes.count; i++) {
      tubes.setProperties(i, problem.fluid().at(300));
    }
    Arrays.fill(tubes.velocity, 1);
    return tubes;
  }

  private static double iterate(StreamTubes tubes, MomentumEquation momentum, double relaxation) {
    tubes.measure();
    return momentum.iterate(relaxation);
  }

  private static MomentumEquation developed(StreamTubes tubes) {
    MomentumEquation momentum = new MomentumEquation(tubes);
    momentum.begin(BackwardDifference.STEADY);
    for (int i = 0; i < 20; i++) {
      iterate(tubes, momentum, 1);
    }
    tubes.measure();
    return momentum;
  }

  static Stream<Arguments> sections() {
    return Stream.of(
        arguments(Flows.PIPE, 64),
        arguments(Flows.ANNULUS, 95.25),
        arguments(CrossSection.plates(0.005, true), 96),
        arguments(CrossSection.plates(0.005, false), 96));
  }

  /** Dh is 10 mm, Re is 1000 and ρV²/2 is 1 Pa. */
  @ParameterizedTest
  @MethodSource("sections")
  void developedFlowHasItsFrictionFactor(CrossSection section, double frictionTimesReynolds) {
    MomentumEquation momentum = developed(tubes(section));
    assertThat(-momentum.pressureGradient())
        .isCloseTo(frictionTimesReynolds / 10, withinPercentage(0.3));
    assertThat(momentum.wallForce())
        .isCloseTo(-momentum.pressureGradient() * section.area(), withinPercentage(1e-4));
  }

  /** Between flat walls the Jacobian is exact, so an error of 1e-4 becomes one near 1e-8. */
  @Test
  void aStepSquaresTheError() {
    StreamTubes tubes = tubes(CrossSection.plates(0.005, false));
    MomentumEquation momentum = developed(tubes);
    momentum.begin(new BackwardDifference(30, 0));
    Arrays.setAll(tubes.velocity, i -> tubes.velocity[i] * (1 + 1e-4 * cos(i)));
    assertThat(iterate(tubes, momentum, 1)).isCloseTo(1e-4, withinPercentage(1));
    assertThat(iterate(tubes, momentum, 1)).isLessThan(1e-7);
  }

  @Test
  void aDampedStepTakesThatPartOfTheWay() {
    StreamTubes tubes = tubes(CrossSection.plates(0.005, false));
    MomentumEquation momentum = developed(tubes);
    Arrays.setAll(tubes.velocity, i -> tubes.velocity[i] * (1 + 1e-4 * cos(i)));
    iterate(tubes, momentum, 0.25);
    assertThat(iterate(tubes, momentum, 1)).isCloseTo(0.75e-4, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"2.2, 2.42", "4, 5.6", "1, 0.7"})
  void theFirstGuessFollowsTheTrendWithinLimits(double now, double guess) {
    StreamTubes tubes = tubes(Flows.PIPE);
    MomentumEquation momentum = new MomentumEquation(tubes);
    Arrays.fill(tubes.velocity, 2);
    momentum.begin(new BackwardDifference(1, 0));
    assertThat(tubes.velocity).containsOnly(2);
    Arrays.fill(tubes.velocity, now);
    momentum.begin(new BackwardDifference(1, 1.0 / 3));
    assertThat(tubes.velocity[5]).isCloseTo(guess, within(1e-12));
  }
}
