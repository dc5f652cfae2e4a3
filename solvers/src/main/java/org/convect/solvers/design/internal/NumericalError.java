package org.convect.solvers.design.internal;

import org.convect.solvers.Result;
import org.convect.solvers.Solution;

/** How far a solver's own grid can move a result when an input changes by very little. */
public final class NumericalError {
  private static final double OF_CONDUCTION = 1e-4;

  private NumericalError() {}

  /** Returns that as a part of the result; 0 for a method that has no grid. */
  public static double of(Solution solution) {
    return solution
        .get(Result.DISCRETISATION_ERROR)
        .orElse(solution.get(Result.FINAL_CENTRE_TEMPERATURE).isPresent() ? OF_CONDUCTION : 0);
  }
}
