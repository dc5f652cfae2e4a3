package org.convect.solvers.design.internal.search;

import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;
import org.jspecify.annotations.Nullable;

/** A number read from a solution: one of its results, or a function of one's own. Immutable. */
public final class ResponseFunction {
  private final Label label;
  private final ToDoubleFunction<Solution> reader;
  private final @Nullable Result result;

  private ResponseFunction(
      Label label, ToDoubleFunction<Solution> reader, @Nullable Result result) {
    this.label = label;
    this.reader = reader;
    this.result = result;
  }

  /** Returns the response that is one result. */
  public static ResponseFunction of(Result result) {
    boolean absolute = result.unit().equals("K") && !result.id().endsWith("_difference");
    return new ResponseFunction(
        new Label(result.id(), result.unit(), absolute),
        solution -> solution.get(result).orElse(Double.NaN),
        result);
  }

  /** Returns a response whose reader gives NaN for a solution that has none. */
  public static ResponseFunction of(String name, String unit, ToDoubleFunction<Solution> reader) {
    return new ResponseFunction(
        new Label(name, unit, false), Objects.requireNonNull(reader, "reader"), null);
  }

  /** Returns what messages call it. */
  public String name() {
    return label.name();
  }

  public Label label() {
    return label;
  }

  /** Returns the number, or NaN if the solution has no finite one. */
  public double in(Solution solution) {
    double value = reader.applyAsDouble(solution);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Two responses are equal if they are the same result, or the same object. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ResponseFunction that
        && (result == null ? this == that : result == that.result);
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
