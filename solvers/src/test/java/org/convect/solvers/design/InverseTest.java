package org.convect.solvers.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.convect.solvers.design.Rigs.AIR;
import static org.convect.solvers.design.Rigs.CONVECT;
import static org.convect.solvers.design.Rigs.PLAIN;
import static org.convect.solvers.design.Rigs.WATER;
import static org.convect.solvers.design.Rigs.bank;
import static org.convect.solvers.design.Rigs.rod;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.WarningCode;
import org.convect.solvers.Annulus;
import org.convect.solvers.Arrangement;
import org.convect.solvers.Cylinder;
import org.convect.solvers.Flow;
import org.convect.solvers.PackedBed;
import org.convect.solvers.Pipe;
import org.convect.solvers.Plate;
import org.convect.solvers.Problem;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;
import org.convect.solvers.TubeBank;
import org.convect.solvers.Wall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are exact solutions, or the inputs of a forward solve. */
class InverseTest {
  private static final Unknown LENGTH = Unknown.positive("length", "m");
  private static final Unknown VELOCITY = Unknown.positive("velocity", "m/s");
  private static final Wall WARM = Wall.surfaceTemperature(350);

  private static Inverse ask(Unknown unknown, DoubleFunction<Problem> problem) {
    return Inverse.of(CONVECT, unknown, problem);
  }

  /** Asks about any function of x, which travels through a solve as Re. */
  private static Inverse curve(DoubleUnaryOperator f, double target) {
    return ask(Unknown.positive("x", ""), x -> rod(x, 1e-5, Wall.isothermal()))
        .target(Response.of("y", "", s -> f.applyAsDouble(s.reynolds())), target);
  }

  private static String refusal(Inverse inverse, ErrorCode code) {
    ConvectException error = catchThrowableOfType(ConvectException.class, inverse::solve);
    assertThat(error).isNotNull();
    assertThat(error.code()).as(error.getMessage()).isEqualTo(code);
    return error.getMessage();
  }

  private static void recovers(
      Unknown unknown, DoubleFunction<Problem> problem, Result result, double hidden) {
    double target = CONVECT.solve(problem.apply(hidden)).get(result).orElseThrow();
    Found found = ask(unknown, problem).target(result, target).solve();
    double nearest = found.value();
    for (double other : found.otherValues()) {
      nearest = Math.abs(other - hidden) < Math.abs(nearest - hidden) ? other : nearest;
    }
    assertThat(nearest).isCloseTo(hidden, withinPercentage(1e-4));
  }

  @Test
  void findsTheLengthOfTheEnergyBalance() {
    Found found =
        ask(LENGTH, x -> Problem.of(Pipe.of(0.05, x), PLAIN.massFlow(0.01), Wall.heatFlux(200)))
            .target(Result.OUTLET_TEMPERATURE, 340)
            .solve();
    assertThat(found.value()).isCloseTo(0.01 * 1000 * 40 / (200 * Math.PI * 0.05), within(1e-7));
    assertThat(found.otherValues()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {250, 300, 420})
  void findsAFluxOfEitherSignOrZero(double surface) {
    Found found =
        ask(Unknown.anySign("flux", "W/m2"), x -> rod(1, 1, Wall.heatFlux(x)))
            .target(Result.SURFACE_TEMPERATURE, surface)
            .solve();
    assertThat(found.value()).isCloseTo(2 * (surface - 300), within(1e-5));
    assertThat(Rigs.codes(found.warnings())).doesNotContain(WarningCode.SEVERAL_SOLUTIONS);
  }

  @Test
  void reachesATargetOfZero() {
    Found found =
        ask(Unknown.temperature("wall"), x -> rod(1, 1, Wall.surfaceTemperature(x)))
            .target(Result.HEAT_RATE, 0)
            .solve();
    assertThat(found.value()).isCloseTo(300, within(1e-6));
  }

  @Test
  void findsRootsUpAgainstAnEdge() {
    recovers(
        LENGTH,
        x -> Problem.of(Annulus.of(0.05, x, 1), WATER.velocity(1), WARM),
        Result.PRESSURE_DROP,
        0.05002);
    recovers(
        LENGTH,
        x -> Problem.of(Plate.of(1).unheatedLength(x), AIR.velocity(5), WARM),
        Result.HEAT_RATE,
        0.9999);
    recovers(
        Unknown.temperature("inlet"),
        x -> Problem.of(Pipe.of(0.02, 1), WATER.temperature(x).velocity(1), Wall.isothermal()),
        Result.PRANDTL,
        273.3);
  }

  @Test
  void findsANarrowStretchBetweenTwoRefusals() {
    recovers(
        LENGTH,
        x -> Problem.of(Plate.of(1).unheatedLength(0.97), AIR.velocity(5), WARM).position(x),
        Result.LOCAL_H,
        0.98);
    recovers(
        LENGTH.landmarks(1),
        x -> Problem.of(Plate.of(1).unheatedLength(0.9999), AIR.velocity(5), WARM).position(x),
        Result.LOCAL_H,
        0.99995);
  }

  @Test
  void stopsShortOfBoilingAndSaysWhatCanBeReached() {
    Inverse heater =
        ask(LENGTH, x -> Problem.of(Pipe.of(0.02, x), WATER.massFlow(0.1), Wall.heatFlux(1e4)));
    Solution nearly = heater.target(Result.OUTLET_TEMPERATURE, 373).solve().solution();
    assertThat(nearly.outletTemperature().orElseThrow()).isCloseTo(373, within(1e-5));
    assertThat(refusal(heater.target(Result.OUTLET_TEMPERATURE, 380), ErrorCode.NO_SOLUTION))
        .contains("from 300.00 K to 373.12 K", "boiling point");
  }

  @ParameterizedTest
  @ValueSource(doubles = {2299, 2301, 2650, 2999})
  void crossesTheLaminarBridge(double reynolds) {
    DoubleFunction<Problem> pipe = x -> Problem.of(Pipe.of(0.02, 3), PLAIN.massFlow(x), WARM);
    double massFlow = reynolds * Math.PI * 0.02 * 1e-5 / 4;
    recovers(Unknown.positive("mass flow", "kg/s"), pipe, Result.H, massFlow);
    recovers(Unknown.positive("mass flow", "kg/s"), pipe, Result.OUTLET_TEMPERATURE, massFlow);
  }

  @Test
  void explainsATargetInsideAStep() {
    // Zukauskas at Pr 1: Nu steps from 0.51 Re^0.5 = 16.13 to 0.27 Re^0.63 = 20.96, and h = Nu.
    Inverse inverse = ask(VELOCITY, x -> bank(20, PLAIN.velocity(x), WARM)).target(Result.H, 18);
    assertThat(refusal(inverse, ErrorCode.NO_SOLUTION))
        .contains("jumps from 16.12", "to 20.95", "velocity = 0.5 m/s", "Re 1000");
  }

  @ParameterizedTest
  @ValueSource(doubles = {250, 400})
  void aStepThatTheSolverFillsIsStillNoRoot(double wall) {
    DoubleFunction<Problem> problem = x -> bank(20, AIR.velocity(x), Wall.surfaceTemperature(wall));
    Found edge = ask(VELOCITY, problem).target(Result.REYNOLDS, 900).solve();
    double inside = edge.solution().h() * 1.2;
    assertThat(refusal(ask(VELOCITY, problem).target(Result.H, inside), ErrorCode.NO_SOLUTION))
        .contains("has a step");
  }

  @Test
  void findsBothRootsBesideAnExtremumBetweenSamples() {
    Found found = curve(x -> 5 + (x - 3) * (x - 3), 5.0001).solve();
    assertThat(found.value()).isCloseTo(2.99, within(1e-5));
    assertThat(found.otherValues()).hasSize(1);
    assertThat(found.otherValues().get(0)).isCloseTo(3.01, within(1e-5));
    assertThat(Rigs.message(found.warnings(), WarningCode.SEVERAL_SOLUTIONS))
        .contains("2.99", "3.01", "between");
  }

  @Test
  void findsTheRootsOnBothSidesOfAFallingStep() {
    Found found = curve(x -> x < 3 ? x : 0.98 * x, 2.999).solve();
    assertThat(found.value()).isCloseTo(2.999, within(1e-7));
    assertThat(found.otherValues()).hasSize(1);
  }

  @Test
  void namesAFarRootBesideTheSensibleOneAndBetweenChooses() {
    DoubleUnaryOperator valley = x -> x + 1e-9 / x;
    Found found = curve(valley, 1).solve();
    assertThat(found.value()).isCloseTo(1e-9, withinPercentage(1e-4));
    assertThat(found.otherValues().get(0)).isCloseTo(1, within(1e-6));
    Found chosen =
        ask(Unknown.positive("x", "").between(0.1, 20), x -> rod(x, 1e-5, Wall.isothermal()))
            .target(Response.of("y", "", s -> valley.applyAsDouble(s.reynolds())), 1)
            .solve();
    assertThat(chosen.value()).isCloseTo(1, within(1e-6));
    assertThat(Rigs.codes(chosen.warnings())).doesNotContain(WarningCode.SEVERAL_SOLUTIONS);
  }

  @Test
  void aPlateauIsSeveralSolutions() {
    Found found = curve(x -> Math.min(x, 4), 4).solve();
    assertThat(found.value()).isCloseTo(4, within(0.01));
    assertThat(Rigs.message(found.warnings(), WarningCode.SEVERAL_SOLUTIONS)).contains("anything");
  }

  @Test
  void theRangeThatCanBeReachedIncludesAPeak() {
    assertThat(refusal(curve(x -> 2 * x / (1 + x * x), 1.1), ErrorCode.NO_SOLUTION))
        .contains("to 1, and comes nearest at x = 1");
  }

  @Test
  void workIsBoundedOnAWildResponse() {
    AtomicInteger solves = new AtomicInteger();
    Inverse wild = curve(x -> Math.sin(1e3 * Math.log(x) + 0 * solves.incrementAndGet()), 0.3);
    assertThat(refusal(wild, ErrorCode.NO_SOLUTION)).contains("between");
    assertThat(solves.get()).isLessThanOrEqualTo(6000);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 57})
  void aCountIsTheSmallestThatMeetsTheTarget(int rows) {
    DoubleFunction<Problem> problem = x -> bank((int) x, AIR.velocity(5), WARM);
    double outlet = CONVECT.solve(problem.apply(rows)).outletTemperature().orElseThrow();
    Inverse inverse = ask(Unknown.count("rows"), problem);
    assertThat(inverse.target(Result.OUTLET_TEMPERATURE, outlet).solve().value()).isEqualTo(rows);
    assertThat(inverse.target(Result.OUTLET_TEMPERATURE, outlet - 0.01).solve().value())
        .isEqualTo(rows);
    assertThat(inverse.target(Result.OUTLET_TEMPERATURE, outlet + 0.01).solve().value())
        .isEqualTo(rows + 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {290, 360})
  void noCountTakesAHeaterOutsideItsInletAndWall(double outlet) {
    Inverse inverse = ask(Unknown.count("rows"), x -> bank((int) x, AIR.velocity(5), WARM));
    assertThat(refusal(inverse.target(Result.OUTLET_TEMPERATURE, outlet), ErrorCode.NO_SOLUTION))
        .contains("to 350.00 K");
  }

  @Test
  void aCountThatFirstMovesAwayFromTheTargetStillReachesIt() {
    Found found =
        ask(Unknown.count("n"), x -> rod(x, 1e-5, Wall.isothermal()))
            .target(Response.of("y", "", s -> 10 + Math.abs(s.reynolds() - 3)), 14.5)
            .solve();
    assertThat(found.value()).isEqualTo(8);
  }

  @Test
  void refusesATargetThatTheInputDoesNotMove() {
    Inverse inverse = ask(LENGTH, x -> Problem.of(Cylinder.of(0.01, x), AIR.velocity(5), WARM));
    assertThat(refusal(inverse.target(Result.H, 50), ErrorCode.INVALID_INPUT))
        .contains("does not depend on length");
    assertThat(refusal(inverse.target(Result.PRESSURE_DROP, 50), ErrorCode.INVALID_INPUT))
        .contains("pressure_drop, which is not a result");
    assertThat(refusal(inverse, ErrorCode.INVALID_INPUT)).contains("target is missing");
  }

  @Test
  void aFaultOfAnotherInputComesThrough() {
    Flow still = AIR.velocity(0);
    Inverse inverse = ask(LENGTH, x -> Problem.of(Annulus.of(0.05, x, 1), still, WARM));
    assertThat(refusal(inverse.target(Result.H, 50), ErrorCode.INVALID_INPUT))
        .startsWith("velocity is 0");
  }

  /** The wall is hottest near this pitch, so a second one, 0.6 % smaller, gives the same. */
  @Test
  void twoRootsBesideAShallowPeakAreReported() {
    DoubleFunction<Problem> bank =
        pitch ->
            Problem.of(
                TubeBank.of(Arrangement.STAGGERED, 0.01, pitch, 0.03, 8, 6),
                AIR.temperature(305).velocity(3.75025),
                Wall.heatFlux(61));
    double target = CONVECT.solve(bank.apply(0.029956)).surfaceTemperature();
    Found found =
        Inverse.of(CONVECT, Unknown.positive("pitch", "m"), bank)
            .target(Result.SURFACE_TEMPERATURE, target)
            .solve();
    assertThat(found.value()).isLessThan(0.0299);
    assertThat(Rigs.codes(found.warnings())).contains(WarningCode.SEVERAL_SOLUTIONS);
  }

  /**
   * A hundredth of the porosity moves the wall by 1e-5 K, so its neighbours meet the target too.
   */
  @Test
  void aRootThatIsHitExactlyIsPreferredToItsNeighbours() {
    DoubleFunction<Problem> bed =
        porosity ->
            Problem.of(
                PackedBed.of(0.01 * Math.pow(2, 0.3923), porosity, 0.02, 0.1),
                WATER.temperature(308.784).velocity(0.2 * Math.pow(10, 0.1538)),
                Wall.heatFlux(588));
    double porosity = 0.2 * Math.pow(2, 0.9974);
    Found found =
        Inverse.of(CONVECT, Unknown.positive("porosity", ""), bed)
            .target(
                Result.SURFACE_TEMPERATURE, CONVECT.solve(bed.apply(porosity)).surfaceTemperature())
            .solve();
    assertThat(found.value()).isCloseTo(porosity, withinPercentage(1e-4));
  }
}
