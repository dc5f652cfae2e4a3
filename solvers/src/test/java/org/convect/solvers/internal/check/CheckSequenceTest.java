package org.convect.solvers.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedChannel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckSequenceTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 3, 25})
  void eachCheckRunsOnceAndInItsOrder(int count) {
    List<Integer> ran = new ArrayList<>();
    List<Integer> numbers = IntStream.range(0, count).boxed().toList();
    CheckSequence sequence =
        new CheckSequence(
            numbers.stream().<BodyCheck>map(i -> (solved, log) -> ran.add(i)).toList(),
            numbers.stream().<ChannelCheck>map(i -> (solved, log) -> ran.add(i)).toList());
    sequence.run((SolvedBody) null, null);
    assertThat(ran).isEqualTo(numbers);
    ran.clear();
    sequence.run((SolvedChannel) null, null);
    assertThat(ran).isEqualTo(numbers);
  }
}
