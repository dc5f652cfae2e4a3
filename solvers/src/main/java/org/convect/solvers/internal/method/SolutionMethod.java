package org.convect.solvers.internal.method;

import org.convect.solvers.internal.explain.WorkedAnswer;
import org.convect.solvers.internal.model.ProblemSpec;
import org.convect.solvers.internal.state.SolveContext;

/** One way to solve problems. It keeps no state. */
interface SolutionMethod {
  /** Returns whether this method takes a problem. No two take the same one. */
  boolean solves(ProblemSpec problem);

  /** Closes the balance, runs the checks, and gathers the results. */
  WorkedAnswer solve(SolveContext context);
}
