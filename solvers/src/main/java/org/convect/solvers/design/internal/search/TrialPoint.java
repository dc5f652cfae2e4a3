package org.convect.solvers.design.internal.search;

import java.util.Objects;
import org.convect.base.ConvectException;
import org.convect.base.WarningCode;
import org.convect.solvers.Solution;
import org.jspecify.annotations.Nullable;

/**
 * One value of an unknown, with what the solver made of it.
 *
 * @param y the response, or NaN if the solve failed or its solution has none
 * @param kind the same for two failures of one cause, and for two solutions by one formula
 */
public record TrialPoint(
    double x, double y, @Nullable Solution solution, @Nullable ConvectException failure, int kind) {

  static TrialPoint solved(double x, double y, Solution solution) {
    int kind = 31 * solution.correlation().id().hashCode() + solution.regime().name().hashCode();
    return new TrialPoint(x, y, solution, null, kind);
  }

  /** A cause is an error code, the input or fluid at fault, and which of its limits was passed. */
  static TrialPoint failed(double x, ConvectException failure) {
    double value = failure.value().orElse(Double.NaN);
    int kind =
        Objects.hash(
            failure.code().name(),
            failure.quantity(),
            failure.side().map(Enum::name),
            failure.min().isPresent() && !(value > failure.min().getAsDouble()),
            failure.max().isPresent() && !(value < failure.max().getAsDouble()));
    return new TrialPoint(x, Double.NaN, null, failure, kind);
  }

  boolean valid() {
    return !Double.isNaN(y);
  }

  /** Returns the solution of a trial that is known to have one. */
  public Solution answer() {
    return Objects.requireNonNull(solution);
  }

  /** Returns whether the solver stopped on a step between two bands of a correlation. */
  boolean onStep() {
    return solution != null
        && solution.warnings().stream().anyMatch(w -> w.code() == WarningCode.REGIME_EDGE);
  }
}
