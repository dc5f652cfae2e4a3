package org.convect.solvers.design.internal;

import static java.lang.Math.min;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The executors run their work at once on the calling thread, so nothing here depends on timing.
 */
class ParallelLoopTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 100_003})
  void eachIndexRunsOnce(int size) {
    int[] runs = new int[size];
    int[] workers = {0};
    ParallelLoop.run(
        size,
        work -> {
          workers[0]++;
          work.run();
        },
        index -> runs[index]++);
    assertThat(Arrays.stream(runs).distinct().toArray()).containsExactly(1);
    assertThat(workers[0]).isEqualTo(min(size, Runtime.getRuntime().availableProcessors()));
  }

  @Test
  void aFailureStopsEveryWorkerAndReachesTheCallerAsItIs() {
    AssertionError error = new AssertionError("broken");
    List<Integer> begun = new ArrayList<>();
    assertThatThrownBy(
            () ->
                ParallelLoop.run(
                    1000,
                    Runnable::run,
                    index -> {
                      begun.add(index);
                      throw error;
                    }))
        .isSameAs(error);
    assertThat(begun).containsExactly(0);
  }

  @Test
  void anInterruptionStopsTheLoopAndStaysSet() {
    List<Integer> begun = new ArrayList<>();
    IntConsumer interrupting =
        index -> {
          begun.add(index);
          Thread.currentThread().interrupt();
        };
    Throwable stopped = catchThrowable(() -> ParallelLoop.run(9, Runnable::run, interrupting));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(stopped).isInstanceOf(CancellationException.class);
    assertThat(begun).containsExactly(0);
  }

  @Test
  void anExecutorThatTakesOneWorkerStillDoesAll() {
    int[] offered = {0};
    int[] done = {0};
    ParallelLoop.run(
        50,
        work -> {
          if (offered[0]++ > 0) {
            throw new RejectedExecutionException();
          }
          work.run();
        },
        index -> done[0]++);
    assertThat(done[0]).isEqualTo(50);
  }

  @Test
  void anInterruptedCallerStartsNoWorker() {
    List<Runnable> offered = new ArrayList<>();
    Thread.currentThread().interrupt();
    Throwable stopped = catchThrowable(() -> ParallelLoop.run(9, offered::add, index -> {}));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(stopped).isInstanceOf(CancellationException.class);
    assertThat(offered).isEmpty();
  }
}
