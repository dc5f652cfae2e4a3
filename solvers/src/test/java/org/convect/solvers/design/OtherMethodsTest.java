package org.convect.solvers.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.convect.solvers.design.Rigs.AIR;
import static org.convect.solvers.design.Rigs.CONVECT;

import java.util.function.DoubleFunction;
import org.convect.base.WarningCode;
import org.convect.solvers.Flow;
import org.convect.solvers.Pipe;
import org.convect.solvers.Problem;
import org.convect.solvers.Result;
import org.convect.solvers.Solid;
import org.convect.solvers.Sphere;
import org.convect.solvers.Wall;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The design questions on the two methods that have a grid. */
class OtherMethodsTest {
  private static final Flow OIL =
      Flow.of(CONVECT.fluid("engine-oil")).temperature(370).velocity(0.5);

  private static Problem cooler(double length) {
    return Problem.of(Pipe.of(0.01, length), OIL, Wall.surfaceTemperature(300));
  }

  private static Inverse lengthFor(Result result, double target) {
    return Inverse.of(CONVECT, Unknown.positive("length", "m"), x -> cooler(x).resolve())
        .target(result, target);
  }

  @Test
  @Tag("slow")
  void aHiddenLengthIsFoundAgain() {
    Found found =
        lengthFor(Result.HEAT_RATE, CONVECT.solve(cooler(2).resolve()).heatRate()).solve();
    assertThat(found.value()).isCloseTo(2, withinPercentage(0.01));
    assertThat(found.otherValues()).isEmpty();
  }

  @Test
  void aJumpWithinTheGridsErrorIsNoStepOfACorrelation() {
    Response jumpy =
        Response.of("y", "", s -> s.get(Result.AREA).orElseThrow() < 0.05 ? 1 : 1.0001);
    Unknown length = Unknown.positive("length", "m").between(1, 3);
    assertThat(
            Inverse.of(CONVECT, length, x -> cooler(x).resolve())
                .target(jumpy, 1.00005)
                .solve()
                .value())
        .isCloseTo(5 / Math.PI, within(1e-6));
    assertThatThrownBy(
            Inverse.of(CONVECT, length, OtherMethodsTest::cooler).target(jumpy, 1.00005)::solve)
        .hasMessageContaining("jumps");
  }

  /** In a thin thermal layer, heat goes as the length to the power 2/3. */
  @Test
  void anUncertaintyIsSmoothAndLeavesTheGridsErrorAlone() {
    Propagation spreads =
        Uncertainty.of(CONVECT, x -> cooler(x[0]).resolve()).input("length", 2, 0.02).firstOrder();
    Spread heat = spreads.of(Result.HEAT_RATE).orElseThrow();
    assertThat(heat.derivatives().get("length") * 2 / heat.nominal())
        .isCloseTo(2.0 / 3, within(0.05));
    assertThat(spreads.of(Result.DISCRETISATION_ERROR).orElseThrow().deviation()).isZero();
    assertThat(Rigs.codes(spreads.warnings())).doesNotContain(WarningCode.NONLINEAR);
  }

  @Test
  void aComparisonHasTheLaminarEquationsWhereTheyApply() {
    double exact = CONVECT.solve(cooler(2).resolve()).h();
    Comparison named = Comparison.of(CONVECT, cooler(2).correlation("hausen"));
    assertThat(named.resolved().orElseThrow().solution().orElseThrow().h()).isEqualTo(exact);
    Comparison stated = Comparison.of(CONVECT, cooler(2).resolve());
    assertThat(stated.stated().solution().orElseThrow().h()).isEqualTo(exact);
    assertThat(stated.spread(Result.H).orElseThrow().mean())
        .isEqualTo(named.spread(Result.H).orElseThrow().mean());
    assertThat(
            Comparison.of(CONVECT, Problem.of(Pipe.of(0.1, 1), AIR.velocity(9), Wall.isothermal()))
                .resolved())
        .isEmpty();
  }

  @Test
  @Tag("slow")
  void aComparisonOfAnUnknownHasTheLaminarEquationsToo() {
    double exact = CONVECT.solve(cooler(2).resolve()).h();
    assertThat(
            Comparison.of(lengthFor(Result.H, exact))
                .resolved()
                .orElseThrow()
                .found()
                .orElseThrow()
                .value())
        .isCloseTo(2, withinPercentage(0.1));
  }

  @Test
  @Tag("slow")
  void theVelocityThatCoolsACentreInTimeIsFoundAgain() {
    Wall wall = Wall.transientToCentre(Solid.of(2000, 900, 1), 800, 400);
    DoubleFunction<Problem> ball =
        v -> Problem.of(Sphere.of(0.1), AIR.velocity(v), wall).conduction();
    double time = CONVECT.solve(ball.apply(12)).get(Result.TIME).orElseThrow();
    assertThat(
            Inverse.of(CONVECT, Unknown.positive("velocity", "m/s").between(1, 50), ball)
                .target(Result.TIME, time)
                .solve()
                .value())
        .isCloseTo(12, withinPercentage(0.05));
  }
}
