package org.convect.solvers.design.internal.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.convect.solvers.design.Rigs.CONVECT;
import static org.convect.solvers.design.Rigs.PLAIN;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.solvers.Cylinder;
import org.convect.solvers.Problem;
import org.convect.solvers.Result;
import org.convect.solvers.Wall;
import org.convect.solvers.design.Propagation;
import org.convect.solvers.design.Response;
import org.convect.solvers.design.Rigs;
import org.convect.solvers.design.Uncertainty;
import org.convect.solvers.design.internal.search.ResponseFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parts of an uncertainty on exact functions of one input, which travels through as Re. */
class SensitivitiesTest {
  private static Problem at(double x) {
    return Rigs.rod(x, 1e-5, Wall.isothermal());
  }

  /** A function of the input's departure from 100. */
  private static Response response(DoubleUnaryOperator f) {
    return Response.of("y", "", s -> f.applyAsDouble(s.reynolds() - 100));
  }

  private static double slope(DoubleUnaryOperator f, double deviation, double validWithin) {
    UncertainModel model =
        UncertainModel.forward(CONVECT, x -> at(Math.abs(x[0] - 100) < validWithin ? x[0] : -1))
            .at(
                List.of(new UncertainInput("x", 100, deviation)),
                List.of(ResponseFunction.of("y", "", s -> f.applyAsDouble(s.reynolds() - 100))));
    return new Sensitivities(model).of(0, model.size() - 1);
  }

  private static List<Warning> doubts(DoubleUnaryOperator f) {
    return Uncertainty.of(CONVECT, x -> at(x[0]))
        .input("x", 100, 1)
        .following(response(f))
        .firstOrder()
        .warnings();
  }

  @ParameterizedTest
  @CsvSource({"1, 2.9, 1.95", "1, 3.1, 1", "2.9, 1, 1.95", "3.1, 1, 1", "NaN, 2, 2", "2, NaN, 2"})
  void averagesBothSidesUnlessOneIsMissingOrThreeTimesTheOther(
      double below, double above, double expected) {
    assertThat(slope(d -> d < -1e-6 ? below * d : d > 1e-6 ? above * d : 0, 1, 9))
        .isCloseTo(expected, within(1e-9));
  }

  @Test
  void stepsATwentiethOfADeviationAndNoLessThanRoundingAllows() {
    // The central difference of a cube at zero is the square of the step.
    assertThat(slope(d -> d * d * d, 2, 9)).isCloseTo(2 * 0.1 * 0.1, withinPercentage(1e-6));
    assertThat(slope(d -> d * d * d, 1e-4, 9))
        .isCloseTo(1e-4 * 1e-3 * 1e-3, withinPercentage(1e-4));
    assertThat(slope(d -> d, 0, 1e-9)).isZero();
  }

  private static Map<String, Double> derivatives(DoubleUnaryOperator f, double deviation) {
    Response y = response(f);
    return Uncertainty.of(CONVECT, x -> at(x[0]))
        .input("x", 100, deviation)
        .following(y)
        .firstOrder()
        .of(y)
        .orElseThrow()
        .derivatives();
  }

  @ParameterizedTest
  @CsvSource({"-3, 1", "-3, 0", "-0.05, 1", "-0.03, 1", "0.02, 1", "0.03, 1", "0, 1", "2, 7"})
  void aDerivativeHasItsSignAndSizeEvenBesideAnExtremum(double slope, double deviation) {
    assertThat(derivatives(d -> slope * d + d * d, deviation).get("x"))
        .isCloseTo(slope, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"0.001", "0.03", "-0.001", "-0.03"})
  void aDerivativeBesideAJumpIsThatOfTheSmoothSide(double jumpAt) {
    assertThat(derivatives(d -> -2 * d + (d > jumpAt ? 5 : 0), 1).get("x"))
        .isCloseTo(-2, within(1e-8));
  }

  @Test
  void anExactInputThatCannotVaryHasNoDerivative() {
    Propagation spreads =
        Uncertainty.of(CONVECT, x -> at(x[0] == 100 ? x[0] + x[1] : -1))
            .input("fixed", 100, 0)
            .input("zero", 0, 0)
            .firstOrder();
    assertThat(spreads.of(Result.H).orElseThrow().derivatives()).isEmpty();
  }

  @Test
  void aChangeBelowABillionthIsRounding() {
    assertThat(slope(d -> 1000 + 1.9e-5 * d, 1, 9)).isZero();
    assertThat(slope(d -> 1000 + 2.1e-5 * d, 1, 9)).isCloseTo(2.1e-5, withinPercentage(0.01));
  }

  @Test
  void shrinksTheStepFourTimesBetweenTwoEdges() {
    assertThat(slope(d -> 3 * d, 1, 6e-6)).isCloseTo(3, within(1e-6));
    assertThatThrownBy(() -> slope(d -> 3 * d, 1, 4e-6))
        .hasMessageStartingWith("x cannot vary either way");
  }

  @Test
  void warnsOnceAResultLeavesItsTangentByThreeTenthsOfItsDeviation() {
    assertThat(doubts(d -> 2 * d + 0.59 * d * d)).isEmpty();
    assertThat(Rigs.message(doubts(d -> 2 * d + 0.61 * d * d), WarningCode.NONLINEAR))
        .startsWith("with x one standard deviation lower, y is far from its tangent");
    assertThat(doubts(d -> d > 0.5 ? 1000.0009 : 1000)).isEmpty();
    assertThat(Rigs.message(doubts(d -> d > 0.5 ? 1000.0011 : 1000), WarningCode.NONLINEAR))
        .startsWith("with x one standard deviation higher, y");
    assertThat(doubts(d -> 0)).isEmpty();
  }

  @Test
  void warnsOfAnotherCorrelationWithinOneDeviation() {
    Problem rod = Problem.of(Cylinder.of(0.01, 1), PLAIN.velocity(1), Wall.isothermal());
    Propagation spreads =
        Uncertainty.of(CONVECT, x -> rod.correlation(x[0] > 0.5 ? "hilpert" : "zukauskas"))
            .input("x", 0, 1)
            .firstOrder();
    assertThat(Rigs.message(spreads.warnings(), WarningCode.NONLINEAR))
        .contains("hilpert takes over from zukauskas");
    assertThat(spreads.of(Result.H).orElseThrow().shares()).isEmpty();
  }

  @Test
  void probesReOneDeviationEitherWayWithAllInputsTogether() {
    List<Double> reynolds = new ArrayList<>();
    Propagation spreads =
        Uncertainty.of(
                CONVECT,
                x -> {
                  reynolds.add(x[0] - x[1]);
                  return at(x[0] - x[1] < 95.5 ? -1 : x[0] - x[1]);
                })
            .input("a", 150, 3)
            .input("b", 50, 4)
            .firstOrder();
    // The nominal solve, four for the slopes, and six probes.
    assertThat(reynolds.stream().skip(5).mapToDouble(x -> x).toArray())
        .containsExactly(new double[] {97, 104, 95, 103, 96, 105}, within(1e-9));
    assertThat(Rigs.message(spreads.warnings(), WarningCode.NONLINEAR))
        .startsWith("with Re one standard deviation lower, there is no solution");
  }

  @Test
  void spendsNoProbeOnReIfOneInputOrNoneMovesIt() {
    List<double[]> solves = new ArrayList<>();
    Uncertainty one =
        Uncertainty.of(
                CONVECT,
                x -> {
                  solves.add(x);
                  return at(x.length == 1 ? x[0] : 100);
                })
            .input("a", 100, 1);
    assertThat(one.firstOrder().samples()).isZero();
    assertThat(solves).hasSize(1 + 4);
    solves.clear();
    assertThat(one.input("b", 1, 1).firstOrder().warnings()).isEmpty();
    assertThat(solves).hasSize(1 + 8);
  }
}
