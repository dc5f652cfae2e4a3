package org.convect.solvers.design.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.FluidSide;
import org.convect.base.internal.Require;
import org.convect.solvers.Problem;
import org.convect.solvers.Wall;
import org.convect.solvers.design.Rigs;
import org.junit.jupiter.api.Test;

class TrialPointTest {
  private static int kind(ConvectException failure) {
    return TrialPoint.failed(1, failure).kind();
  }

  private static ConvectException refused(String quantity, double value) {
    return Require.refusal(quantity, value, "m", "another");
  }

  private static ConvectException outside(double value) {
    return refused("length", value).within(2, 5);
  }

  @Test
  void failuresOfOneCauseAreOfOneKind() {
    assertThat(kind(outside(1))).isEqualTo(kind(outside(2)));
    assertThat(kind(outside(9))).isEqualTo(kind(outside(5)));
    assertThat(kind(outside(3))).isEqualTo(kind(refused("length", 7)));
  }

  @Test
  void anotherLimitInputSideOrCodeIsAnotherKind() {
    assertThat(
            Stream.of(
                    outside(1),
                    outside(3),
                    outside(9),
                    refused("width", 3),
                    outside(3).on(FluidSide.TUBE),
                    ConvectException.of(ErrorCode.NO_SOLUTION, "none"),
                    ConvectException.of(ErrorCode.PHASE_CHANGE, "boils"))
                .map(TrialPointTest::kind))
        .doesNotHaveDuplicates();
  }

  @Test
  void anotherFormulaOrRegimeIsAnotherKind() {
    Problem fast = Rigs.rod(300, 0.01, Wall.isothermal());
    assertThat(
            Stream.of(fast, Rigs.rod(1, 0.01, Wall.isothermal()), fast.correlation("hilpert"))
                .map(problem -> TrialPoint.solved(1, 1, Rigs.CONVECT.solve(problem)).kind()))
        .doesNotHaveDuplicates();
  }
}
