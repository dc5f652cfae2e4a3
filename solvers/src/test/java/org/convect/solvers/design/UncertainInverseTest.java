package org.convect.solvers.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.design.Rigs.CONVECT;

import java.util.function.DoubleUnaryOperator;
import org.convect.base.WarningCode;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;
import org.convect.solvers.Wall;
import org.junit.jupiter.api.Test;

/** Targets and their uncertainty on exact functions; x travels through a solve as Re. */
class UncertainInverseTest {
  private static final Unknown SHORT = Unknown.positive("x", "m").between(1, 17);

  private Inverse ask(Unknown unknown, DoubleUnaryOperator f, double target) {
    return Inverse.of(CONVECT, unknown, x -> Rigs.rod(x + 100, 1e-5, Wall.isothermal()))
        .target(Response.of("y", "", s -> f.applyAsDouble(s.reynolds() - 100)), target);
  }

  @Test
  void anAbsoluteTargetMustBeATemperatureAndADifferenceNeedNot() {
    Inverse any = ask(SHORT, x -> x, 1);
    assertThatThrownBy(() -> any.target(Result.OUTLET_TEMPERATURE, -5))
        .hasMessageStartingWith("target is");
    assertThat(any.target(Result.HEAT_RATE, -5).question().target()).isEqualTo(-5);
  }

  @Test
  void responsesAreEqualIfTheyAreOneResultOrOneObject() {
    Response own = Response.of("h", "", Solution::h);
    assertThat(Response.of(Result.H))
        .isEqualTo(Response.of(Result.H))
        .hasSameHashCodeAs(Response.of(Result.H))
        .isNotEqualTo(Response.of(Result.NUSSELT))
        .isNotEqualTo(own)
        .hasToString("h");
    assertThat(own).isNotEqualTo(Response.of("h", "", Solution::h));
  }

  @Test
  void theTargetOfAnUncertainQuestionHasExactlyItsOwnDeviation() {
    Propagation spreads =
        Uncertainty.ofInverse(
                x ->
                    Inverse.of(CONVECT, SHORT, v -> Rigs.rod(v, 1, Wall.isothermal()))
                        .target(Result.H, x[0]))
            .input("h", 4, 0.01)
            .firstOrder();
    assertThat(spreads.found().orElseThrow().value()).isCloseTo(Math.pow(2, 1 / 0.6), within(1e-7));
    assertThat(spreads.of(Result.H).orElseThrow().nominal()).isEqualTo(4);
    assertThat(spreads.of(Result.H).orElseThrow().deviation()).isCloseTo(0.01, within(1e-12));
  }

  @Test
  void aCountThatNoDeviationChangesRaisesNoDoubt() {
    Response absent = Response.of("absent", "", s -> Double.NaN);
    Uncertainty count = Uncertainty.ofInverse(x -> ask(Unknown.count("n"), n -> n, x[0]));
    Propagation spreads = count.input("y", 4.5, 0.1).following(absent).firstOrder();
    assertThat(spreads.warnings()).isEmpty();
    assertThat(spreads.of(absent)).isEmpty();
  }

  @Test
  void theUnknownHasItsOwnDerivative() {
    // x² = y, so dx/dy = 1/2x.
    Propagation root =
        Uncertainty.ofInverse(y -> ask(SHORT, x -> x * x, y[0])).input("y", 16, 0.1).firstOrder();
    assertThat(root.ofUnknown().orElseThrow().derivatives().get("y"))
        .isCloseTo(0.125, within(1e-7));
  }

  @Test
  void aQuestionAndItsAnswerPrintThemselves() {
    Unknown velocity = Unknown.positive("velocity", "m/s").between(1, 3);
    assertThat(velocity).hasToString("velocity from 1 m/s to 3 m/s");
    Found found =
        Inverse.of(Rigs.CONVECT, velocity, v -> Rigs.rod(v, 0.01, Wall.isothermal()))
            .target(Result.REYNOLDS, 2000)
            .solve();
    assertThat(found).hasToString(Double.toString(found.value()));
  }

  @Test
  void aResponseHashesByItsName() {
    Response own = Response.of("own", "", solution -> 1);
    assertThat(own.hashCode()).isNotEqualTo(Response.of("other", "", solution -> 1).hashCode());
  }

  /** One standard deviation more of the target is beyond what any number of rows gives. */
  @Test
  void aCountThatADeviationPutsOutOfReachSaysWhy() {
    Inverse rows =
        Inverse.of(
            Rigs.CONVECT,
            Unknown.count("rows").between(1, 9),
            n -> Rigs.bank((int) n, Rigs.PLAIN.velocity(1), Wall.isothermal()));
    Propagation found =
        Uncertainty.ofInverse(x -> rows.target(Result.AREA, x[0]))
            .input("area", 2.7, 0.14)
            .firstOrder();
    assertThat(Rigs.message(found.warnings(), WarningCode.NONLINEAR))
        .contains("area one standard deviation higher", "reach");
  }
}
