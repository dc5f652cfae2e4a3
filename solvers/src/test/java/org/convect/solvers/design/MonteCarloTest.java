package org.convect.solvers.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.design.Rigs.CONVECT;
import static org.convect.solvers.design.Rigs.WATER;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.DoubleFunction;
import org.convect.base.ConvectException;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.solvers.Pipe;
import org.convect.solvers.Problem;
import org.convect.solvers.Result;
import org.convect.solvers.Wall;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class MonteCarloTest {
  private static final Problem ROD = Rigs.rod(1, 0.01, Wall.isothermal());

  private static Uncertainty standard(DoubleFunction<Problem> problem) {
    return Uncertainty.of(CONVECT, x -> problem.apply(x[0])).input("x", 0, 1);
  }

  /** Returns the size that exactly that many of 200 samples exceed, on seed 1. */
  private static double exceededBy(int count) {
    Queue<Double> drawn = new ConcurrentLinkedQueue<>();
    Propagation all =
        standard(
                x -> {
                  drawn.add(Math.abs(x));
                  return ROD;
                })
            .monteCarlo(200, 1);
    assertThat(all.samples()).isEqualTo(200);
    assertThat(all.warnings()).isEmpty();
    return drawn.stream().sorted().toList().get(drawn.size() - 1 - count);
  }

  private static Propagation failing(int count) {
    double limit = exceededBy(count);
    return standard(x -> Math.abs(x) > limit ? Rigs.rod(-1, 1, Wall.isothermal()) : ROD)
        .monteCarlo(200, 1);
  }

  private static List<Warning> boiling(int count, double otherwise) {
    double limit = exceededBy(count);
    return standard(
            x ->
                Problem.of(
                    Pipe.of(0.02, 1),
                    WATER.velocity(2),
                    Wall.surfaceTemperature(Math.abs(x) > limit ? 375 : otherwise)))
        .monteCarlo(200, 1)
        .warnings()
        .stream()
        .filter(w -> w.code() == WarningCode.BOILING)
        .toList();
  }

  @Test
  void goesOnUntilMoreThanThreeQuartersFail() {
    Propagation most = failing(150);
    assertThat(most.failedSamples()).isEqualTo(150);
    assertThat(most.warnings()).hasSize(1);
    assertThat(most.warnings().get(0).message()).startsWith("150 of 200 samples have no solution");
    assertThatThrownBy(() -> failing(151))
        .hasMessageContainingAll("151 of 200", "too many to go on");
  }

  @Test
  void passesOnANewWarningThatMoreThanOneSampleInFortyHas() {
    assertThat(boiling(5, 350)).isEmpty();
    assertThat(boiling(6, 350).get(0).message())
        .isEqualTo("in 6 of 200 samples, such as: " + boiling(6, 375).get(0).message());
    assertThat(boiling(6, 375)).hasSize(1);
  }

  @Test
  void countsTheSamplesInWhichAResultDoesNotApply() {
    double limit = exceededBy(7);
    Response partial = Response.of("y", "", s -> s.reynolds() > 1500 ? Double.NaN : 1);
    Propagation spreads =
        standard(x -> Math.abs(x) > limit ? Rigs.rod(2, 0.01, Wall.isothermal()) : ROD)
            .following(partial)
            .monteCarlo(200, 1);
    assertThat(Rigs.message(spreads.warnings(), WarningCode.FAILED_SAMPLES))
        .startsWith("y does not apply in 7 of 200 samples");
  }

  @Test
  void takesFromAHundredToAMillionSamples() {
    assertThat(standard(x -> ROD).monteCarlo(100, 1).solution().reynolds())
        .isCloseTo(1000, within(1e-9));
    Uncertainty impossible = standard(x -> Rigs.rod(-1, 1, Wall.isothermal()));
    assertThatThrownBy(() -> impossible.monteCarlo(99, 1)).hasMessageStartingWith("samples is 99");
    assertThatThrownBy(() -> impossible.monteCarlo(1_000_001, 1))
        .hasMessageStartingWith("samples is");
    assertThatThrownBy(() -> impossible.monteCarlo(1_000_000, 1))
        .hasMessageStartingWith("velocity is");
  }

  @Test
  void refusesAPercentileAboveAHundred() {
    Spread spread = standard(x -> ROD).monteCarlo(100, 1).of(Result.REYNOLDS).orElseThrow();
    assertThatThrownBy(() -> spread.percentile(101)).hasMessageContaining("percentile is 101");
    assertThat(spread).hasToString(spread.nominal() + " ± 0.0");
  }

  /** Run in a JVM of its own, whose heap is small. */
  public static void main(String[] args) {
    Uncertainty pipe =
        Uncertainty.of(
                CONVECT,
                x -> Problem.of(Pipe.of(0.02, 1), WATER.velocity(x[0]), Wall.heatFlux(1e3)))
            .input("velocity", 2, 0.1);
    assertThatThrownBy(() -> pipe.monteCarlo(1_000_000, 1))
        .isInstanceOf(ConvectException.class)
        .hasMessageContainingAll("samples is 1e6; give fewer, or more memory", "Java heap of");
    assertThat(pipe.monteCarlo(100_000, 1).samples()).isEqualTo(100_000);
  }

  @Test
  @Tag("slow")
  void moreSamplesThanTheHeapHoldsAreAClearError() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process small =
        new ProcessBuilder(
                java, "-Xmx64m", "-cp", System.getProperty("java.class.path"), getClass().getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(small.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(small.waitFor()).as(output).isZero();
  }

  @Test
  void aSpreadsMeanIsThatOfItsSamples() {
    // Re = 1000 (1 + z/10)², whose mean is 1010.
    Spread spread =
        standard(x -> Rigs.rod(Math.pow(1 + x / 10, 2), 0.01, Wall.isothermal()))
            .monteCarlo(4000, 1)
            .of(Result.REYNOLDS)
            .orElseThrow();
    assertThat(spread.mean()).isCloseTo(1010, within(8.0)).isNotEqualTo(spread.nominal());
    assertThat(spread.percentile(0).orElseThrow()).isLessThan(600);
  }

  /** Each sample takes 16 bytes, and 4 more for each output and for the sorting of one. */
  @Test
  void samplesThatCannotFitAreRefusedWithTheMemoryThatTheyNeed() {
    long heap = Runtime.getRuntime().maxMemory();
    long outputs = heap / 4_000_000;
    Uncertainty wide = standard(x -> ROD);
    for (long i = CONVECT.solve(ROD).results().size(); i < outputs; i++) {
      wide = wide.following(Response.of("own " + i, "", solution -> 1));
    }
    Uncertainty asked = wide;
    assertThatThrownBy(() -> asked.monteCarlo(1_000_000, 1))
        .hasMessageContainingAll(
            "need " + 1_000_000 * (20 + 4 * outputs) / (1 << 20) + " MB",
            "heap of " + heap / (1 << 20) + " MB");
  }
}
