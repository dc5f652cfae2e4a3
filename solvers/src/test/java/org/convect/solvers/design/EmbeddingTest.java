package org.convect.solvers.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.convect.solvers.design.Rigs.CONVECT;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.convect.base.ConvectException;
import org.convect.correlations.Correlation;
import org.convect.correlations.Correlations;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;
import org.convect.properties.Fluids;
import org.convect.solvers.Convect;
import org.convect.solvers.Cylinder;
import org.convect.solvers.Problem;
import org.convect.solvers.Result;
import org.convect.solvers.Wall;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a program that embeds the design questions relies on: threads, cancelling and errors. */
class EmbeddingTest {
  private static final Sweep MILLION = Sweep.of(Axis.linear(1, 2, 1_000_000));

  private final ExecutorService pool = Executors.newFixedThreadPool(2, r -> new Thread(r, "own"));
  private final AtomicInteger calls = new AtomicInteger();

  @AfterEach
  void stop() {
    pool.shutdownNow();
    Thread.interrupted();
  }

  private static Problem rod(double[] x) {
    return Rigs.rod(x[0], 0.01, Wall.isothermal());
  }

  /** Returns a function that interrupts the present thread on its tenth call. */
  private Function<double[], Problem> interrupting() {
    Thread caller = Thread.currentThread();
    return x -> {
      if (calls.incrementAndGet() == 10) {
        caller.interrupt();
      }
      CONVECT.solve(rod(x));
      return rod(x);
    };
  }

  private void stopsEarly(Runnable run) throws InterruptedException {
    assertThatThrownBy(run::run).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    pool.shutdown();
    assertThat(pool.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
    assertThat(ForkJoinPool.commonPool().awaitQuiescence(1, TimeUnit.MINUTES)).isTrue();
    assertThat(calls.get()).isLessThan(900_000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anInterruptedSweepStopsAndFreesItsThreads(boolean own) throws InterruptedException {
    Function<double[], Problem> question = interrupting();
    stopsEarly(own ? () -> MILLION.run(question, pool) : () -> MILLION.run(question));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anInterruptedMonteCarloRunStopsAndFreesItsThreads(boolean own) throws InterruptedException {
    Uncertainty run = Uncertainty.of(CONVECT, interrupting()).input("velocity", 2, 0.1);
    stopsEarly(own ? () -> run.monteCarlo(1_000_000, 1, pool) : () -> run.monteCarlo(1_000_000, 1));
  }

  @Test
  void anInterruptedSearchStops() {
    Function<double[], Problem> problem = interrupting();
    Inverse search =
        Inverse.of(CONVECT, Unknown.positive("v", ""), v -> problem.apply(new double[] {v}))
            .target(Result.H, 20);
    assertThatThrownBy(() -> Comparison.of(search)).isInstanceOf(CancellationException.class);
    assertThat(calls).hasValue(10);
  }

  @Test
  void anExecutorDoesAllTheWorkAndChangesNoFigure() {
    Set<String> threads = ConcurrentHashMap.newKeySet();
    var points =
        Sweep.of(Axis.linear(1, 1000, 1000))
            .run(
                x -> {
                  threads.add(Thread.currentThread().getName());
                  return 2 * x[0];
                },
                pool);
    assertThat(threads).containsExactly("own");
    assertThat(points).hasSize(1000).allMatch(p -> p.answer().orElseThrow() == 2 * p.input(0));
    Uncertainty run = Uncertainty.of(CONVECT, EmbeddingTest::rod).input("velocity", 2, 0.1);
    double deviation = run.monteCarlo(500, 7).of(Result.H).orElseThrow().deviation();
    assertThat(run.monteCarlo(500, 7, pool).of(Result.H).orElseThrow().deviation())
        .isEqualTo(deviation);
    assertThat(run.monteCarlo(500, 7, Runnable::run).of(Result.H).orElseThrow().deviation())
        .isEqualTo(deviation);
  }

  @Test
  void aFaultInTheConsumersFunctionReachesTheCallerAsItIs() {
    int[] other = new int[calls.get()];
    assertThatThrownBy(() -> MILLION.run(x -> other[1], pool))
        .isInstanceOf(ArrayIndexOutOfBoundsException.class);
  }

  @Test
  void anInputThatWasNotDeclaredIsAClearError() {
    Function<double[], Problem> two = x -> Rigs.rod(x[0], x[1], Wall.isothermal());
    Uncertainty one = Uncertainty.of(CONVECT, two).input("velocity", 2, 0.1);
    assertThatThrownBy(one::firstOrder)
        .isInstanceOf(ConvectException.class)
        .hasMessageContaining("reads more than the 1 declared; declare each input");
    assertThatThrownBy(() -> one.monteCarlo(100, 1)).isInstanceOf(ConvectException.class);
    assertThatThrownBy(() -> MILLION.run(two)).hasMessageEndingWith("give an axis for each");
  }

  private record Faulty(Description description) implements Correlation {
    @Override
    public double nusselt(Groups groups) {
      throw new IllegalStateException("no table");
    }
  }

  @Test
  void aCorrelationThatThrowsFailsItsOwnEntry() {
    Description faulty =
        Description.builder("faulty")
            .surfaces(Surface.ROUND_CYLINDER)
            .formula("Nu = 1")
            .reference(Reference.FILM)
            .source("a test")
            .build();
    Convect convect =
        new Convect(Fluids.standard(), Correlations.standard().with(List.of(new Faulty(faulty))));
    Problem rod = Problem.of(Cylinder.of(0.01, 1), Rigs.AIR.velocity(5), Wall.isothermal());
    Comparison comparison = Comparison.of(convect, rod);
    assertThat(comparison.entries().stream().flatMap(entry -> entry.failure().stream()))
        .singleElement()
        .satisfies(
            e ->
                assertThat(e)
                    .hasMessageContainingAll("faulty", "no table")
                    .hasRootCauseInstanceOf(IllegalStateException.class));
    assertThat(comparison.spread(Result.H).orElseThrow().count())
        .isEqualTo(Comparison.of(CONVECT, rod).spread(Result.H).orElseThrow().count());
  }

  /** h = 2 V^0.6 D^−0.4 exactly. */
  @Test
  void derivativesHaveTheirSignsAndSiUnits() {
    Map<String, Double> derivatives =
        Uncertainty.of(CONVECT, x -> Rigs.rod(x[0], x[1], Wall.isothermal()))
            .input("velocity", 3, 0.1)
            .input("diameter", 0.02, 0)
            .firstOrder()
            .of(Result.H)
            .orElseThrow()
            .derivatives();
    double h = 2 * Math.pow(3, 0.6) * Math.pow(0.02, -0.4);
    assertThat(derivatives.keySet()).containsExactly("velocity", "diameter");
    assertThat(derivatives.get("velocity")).isCloseTo(0.6 * h / 3, withinPercentage(1e-3));
    assertThat(derivatives.get("diameter")).isCloseTo(-0.4 * h / 0.02, withinPercentage(1e-3));
  }
}
