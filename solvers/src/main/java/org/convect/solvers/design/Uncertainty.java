package org.convect.solvers.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.convect.base.ConvectException;
import org.convect.base.internal.Require;
import org.convect.solvers.Convect;
import org.convect.solvers.Problem;
import org.convect.solvers.design.internal.search.ResponseFunction;
import org.convect.solvers.design.internal.uncertainty.ModelUncertainty;
import org.convect.solvers.design.internal.uncertainty.MonteCarlo;
import org.convect.solvers.design.internal.uncertainty.UncertainInput;
import org.convect.solvers.design.internal.uncertainty.UncertainModel;
import org.jspecify.annotations.Nullable;

/**
 * Carries the uncertainty of independent, normal inputs through to every result. Immutable.
 *
 * <pre>{@code
 * Propagation spreads = Uncertainty.of(convect,
 *         x -> Problem.of(wire, air.velocity(x[0]), Wall.surfaceTemperature(x[1])))
 *     .input("velocity", 10, 0.5)
 *     .input("surface temperature", celsius(80), 2)
 *     .firstOrder();
 * }</pre>
 *
 * <p>The correlation's own error is no part of it; see {@code Solution.correlation().accuracy()}.
 */
public final class Uncertainty {
  private static final int FEWEST_SAMPLES = 100;
  private static final int MOST_SAMPLES = 1_000_000;

  private final UncertainModel.Source source;
  private final List<UncertainInput> inputs;
  private final List<ResponseFunction> responses;

  private Uncertainty(
      UncertainModel.Source source, List<UncertainInput> inputs, List<ResponseFunction> responses) {
    this.source = source;
    this.inputs = inputs;
    this.responses = responses;
  }

  /**
   * Starts on a problem.
   *
   * @param problem builds it from the inputs, in the order in which they are then declared
   */
  public static Uncertainty of(Convect convect, Function<double[], Problem> problem) {
    Objects.requireNonNull(convect, "convect");
    Objects.requireNonNull(problem, "problem");
    return new Uncertainty(UncertainModel.forward(convect, problem), List.of(), List.of());
  }

  /**
   * Starts on an inverse problem, whose target may be an input too. The unknown is found anew for
   * each set of inputs, next to its nominal value; a count is held at its nominal value.
   */
  public static Uncertainty ofInverse(Function<double[], Inverse> inverse) {
    Objects.requireNonNull(inverse, "inverse");
    return new Uncertainty(
        UncertainModel.inverse(x -> inverse.apply(x).question()), List.of(), List.of());
  }

  /**
   * Returns this with one more input.
   *
   * @param name what shares and messages call it
   * @param value its nominal value, in SI
   * @param deviation one standard deviation, in the same unit
   */
  public Uncertainty input(String name, double value, double deviation) {
    if (inputs.stream().anyMatch(input -> input.name().equals(name))) {
      throw ConvectException.invalidInput(name, "is declared twice; give each input its own name");
    }
    Require.finite(name, value, "");
    Require.notNegative(name + " deviation", deviation, "");
    return new Uncertainty(
        source, plus(inputs, new UncertainInput(name, value, deviation)), responses);
  }

  /** Returns this also following a response of one's own; every result is followed anyway. */
  public Uncertainty following(Response response) {
    return new Uncertainty(source, inputs, plus(responses, response.function()));
  }

  /**
   * Propagates by central differences, or one-sided ones beside a step or an edge of validity. It
   * warns where one standard deviation reaches such a place, or a result is far from linear.
   *
   * @throws ConvectException if the nominal problem has no solution
   */
  public Propagation firstOrder() {
    UncertainModel model = source.at(inputs, responses);
    return new Propagation(model, ModelUncertainty.firstOrder(model));
  }

  /**
   * Propagates by solving random samples, on the calling thread and the common pool. A seed gives
   * the same figures on any number of threads. Samples that have no solution are counted, and raise
   * a warning.
   *
   * @param samples from 100 to a million
   * @throws ConvectException if the nominal problem has no solution, three quarters of the samples
   *     have none, or the heap cannot hold them (about 130 bytes each)
   * @throws CancellationException if the calling thread is interrupted; it stays interrupted
   */
  public Propagation monteCarlo(int samples, long seed) {
    return sample(samples, seed, null);
  }

  /**
   * Does as {@link #monteCarlo(int, long)} on an executor's threads, while the calling thread
   * waits. It takes one thread for each processor at most; {@code Runnable::run} uses the calling
   * one alone.
   */
  public Propagation monteCarlo(int samples, long seed, Executor executor) {
    return sample(samples, seed, Objects.requireNonNull(executor, "executor"));
  }

  private Propagation sample(int samples, long seed, @Nullable Executor executor) {
    if (samples < FEWEST_SAMPLES || samples > MOST_SAMPLES) {
      throw Require.refusal(
          "samples", samples, "", "a whole number from " + FEWEST_SAMPLES + " to " + MOST_SAMPLES);
    }
    UncertainModel model = source.at(inputs, responses);
    return new Propagation(model, MonteCarlo.run(model, samples, seed, executor));
  }

  private static <T> List<T> plus(List<T> items, T item) {
    List<T> longer = new ArrayList<>(items);
    longer.add(item);
    return List.copyOf(longer);
  }
}
