package org.convect.solvers.design;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import org.convect.base.ConvectException;
import org.convect.base.internal.Require;
import org.convect.solvers.Convect;
import org.convect.solvers.Problem;
import org.convect.solvers.Result;
import org.convect.solvers.design.internal.search.InverseProblem;
import org.convect.solvers.design.internal.search.Label;
import org.jspecify.annotations.Nullable;

/**
 * Finds the input that gives a wanted result, with no starting guess. Immutable.
 *
 * <pre>{@code
 * Found length = Inverse.of(convect, Unknown.positive("length", "m"),
 *         x -> Problem.of(Pipe.of(0.06, x), water, Wall.heatFlux(2000)))
 *     .target(Result.OUTLET_TEMPERATURE, celsius(80))
 *     .solve();
 * }</pre>
 *
 * <p>The whole domain is searched, in a few hundred solves as a rule and in a bounded number
 * always. A value at which the problem cannot be built or solved is merely not a root.
 */
public final class Inverse {
  private final Convect convect;
  private final Unknown unknown;
  private final DoubleFunction<Problem> problem;
  private final @Nullable Response response;
  private final double target;

  private Inverse(
      Convect convect,
      Unknown unknown,
      DoubleFunction<Problem> problem,
      @Nullable Response response,
      double target) {
    this.convect = Objects.requireNonNull(convect, "convect");
    this.unknown = Objects.requireNonNull(unknown, "unknown");
    this.problem = Objects.requireNonNull(problem, "problem");
    this.response = response;
    this.target = target;
  }

  /**
   * Starts a question, which still needs its target.
   *
   * @param problem builds the problem at a value of the unknown, in SI; it may throw {@link
   *     ConvectException} for a value that is impossible
   */
  public static Inverse of(Convect convect, Unknown unknown, DoubleFunction<Problem> problem) {
    return new Inverse(convect, unknown, problem, null, 0);
  }

  /** Returns this question with the value, in SI, that a result must have. */
  public Inverse target(Result result, double value) {
    return target(Response.of(result), value);
  }

  /** Returns this question with the value that any response must have. */
  public Inverse target(Response response, double value) {
    Label label = response.function().label();
    if (label.absoluteTemperature()) {
      Require.temperature("target", value);
    }
    Require.finite("target", value, label.unit());
    return new Inverse(convect, unknown, problem, response, value);
  }

  /**
   * Returns the smallest value that meets the target. A count meets it by reaching or passing it,
   * in the direction that the response takes as the count grows.
   *
   * @throws ConvectException with {@code no-solution} if the target is out of reach or inside a
   *     step of a correlation; with {@code invalid-input} if the problem has no such response, or
   *     the response does not depend on the unknown; or as the problem does at every value
   * @throws CancellationException if the thread is interrupted
   */
  public Found solve() {
    return new Found(question().solve());
  }

  InverseProblem question() {
    if (response == null) {
      throw ConvectException.invalidInput("target", "is missing; give a result and its value");
    }
    return new InverseProblem(convect, unknown.range(), problem, response.function(), target);
  }
}
