package org.convect.solvers.design.internal.search;

import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.solvers.Convect;
import org.convect.solvers.Problem;
import org.convect.solvers.Solution;
import org.convect.solvers.design.internal.ParallelLoop;

/**
 * A problem with one unknown input, and the value that a response must have.
 *
 * @param problem builds the problem at a value of the unknown
 */
public record InverseProblem(
    Convect convect,
    SearchRange range,
    DoubleFunction<Problem> problem,
    ResponseFunction response,
    double target) {
  private static final int SECANT_STEPS = 12;

  /** Searches the whole range. */
  public Roots solve() {
    return new RootSearch(range, response.label(), target, this::attempt).roots();
  }

  /** Returns the root next to one of a slightly different question; a count stays as it is. */
  public TrialPoint follow(double start) {
    if (range.isWhole()) {
      return solveAt(start);
    }
    TrialPoint before = attempt(start);
    TrialPoint latest = attempt(start == 0 ? 1e-6 : start * (1 + 1e-4));
    for (int i = 0; i < SECANT_STEPS && before.valid() && latest.valid(); i++) {
      double move = (target - latest.y()) * (latest.x() - before.x()) / (latest.y() - before.y());
      if (Math.abs(move) <= 1e-9 * Math.abs(latest.x())
          && Math.abs(latest.y() - target) <= 1e-7 * Math.abs(target)
          && !latest.onStep()) {
        TrialPoint last = attempt(latest.x() + move);
        return last.valid() ? last : latest;
      }
      if (!range.holds(latest.x() + move)) {
        break;
      }
      before = latest;
      latest = attempt(latest.x() + move);
    }
    Roots roots = solve();
    double nearest = roots.smallest().x();
    for (double other : roots.others()) {
      nearest = Math.abs(other - start) < Math.abs(nearest - start) ? other : nearest;
    }
    return solveAt(nearest);
  }

  /** Returns the same question of a changed problem, such as one with another correlation. */
  public InverseProblem with(UnaryOperator<Problem> change) {
    return new InverseProblem(
        convect, range, x -> change.apply(problem.apply(x)), response, target);
  }

  /** Returns a problem that can be solved, whether or not it meets the target. */
  public Problem anyProblem(ConvectException otherwise) {
    for (double x : range.grid()) {
      Solution solution = attempt(x).solution();
      if (solution != null) {
        return solution.problem();
      }
    }
    throw otherwise;
  }

  private TrialPoint solveAt(double x) {
    Solution solution = convect.solve(problem.apply(x));
    return TrialPoint.solved(x, response.in(solution), solution);
  }

  private TrialPoint attempt(double x) {
    ParallelLoop.stopIfInterrupted();
    try {
      return solveAt(x);
    } catch (ConvectException e) {
      if (e.code() == ErrorCode.UNKNOWN_FLUID || e.code() == ErrorCode.BACKEND_UNAVAILABLE) {
        throw e;
      }
      return TrialPoint.failed(x, e);
    }
  }
}
