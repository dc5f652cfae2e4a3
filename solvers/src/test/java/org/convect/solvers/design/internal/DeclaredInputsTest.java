package org.convect.solvers.design.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.convect.solvers.Pipe;
import org.junit.jupiter.api.Test;

class DeclaredInputsTest {
  private final ArrayIndexOutOfBoundsException thrown = new ArrayIndexOutOfBoundsException();

  private RuntimeException explained(Function<double[], ?> function) {
    return DeclaredInputs.explain(thrown, function, new double[] {7}, "declare it");
  }

  @Test
  void aFunctionThatReadsOnIsGivenOnesAndBlamed() {
    List<Double> read = new ArrayList<>();
    assertThat(explained(x -> read.addAll(List.of(x[0], x[1], x[256]))))
        .hasMessageContaining("more than the 1 declared");
    assertThat(read).containsExactly(7.0, 1.0, 1.0);
    assertThat(explained(x -> Pipe.of(-x[1], 1))).hasMessageContaining("more than the 1 declared");
  }

  @Test
  void anIndexErrorThatSpareInputsDoNotCureIsItsOwn() {
    assertThat(explained(x -> x[257])).isSameAs(thrown);
  }
}
