package org.convect.solvers.design;

import java.util.function.ToDoubleFunction;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;
import org.convect.solvers.design.internal.search.ResponseFunction;
import org.jspecify.annotations.Nullable;

/** A number read from a solution: one of its results, or a function of one's own. Immutable. */
public final class Response {
  private final ResponseFunction function;

  private Response(ResponseFunction function) {
    this.function = function;
  }

  /** Returns the response that is one result. */
  public static Response of(Result result) {
    return new Response(ResponseFunction.of(result));
  }

  /**
   * Returns a response of one's own, such as heat rate over pump power.
   *
   * @param name what messages call it
   * @param unit its SI unit for messages, or an empty string
   * @param reader gives the number, or NaN for a solution that has none
   */
  public static Response of(String name, String unit, ToDoubleFunction<Solution> reader) {
    return new Response(ResponseFunction.of(name, unit, reader));
  }

  /** Returns what messages call it. */
  public String name() {
    return function.name();
  }

  ResponseFunction function() {
    return function;
  }

  /** Two responses are equal if they are the same result, or the same object. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Response that && function.equals(that.function);
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }

  @Override
  public String toString() {
    return name();
  }
}
