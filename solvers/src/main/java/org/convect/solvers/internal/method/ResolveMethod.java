package org.convect.solvers.internal.method;

import org.convect.solvers.internal.explain.WorkedAnswer;
import org.convect.solvers.internal.model.ProblemSpec;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.resolve.LaminarEquations;
import org.convect.solvers.internal.state.SolveContext;

/** A laminar flow, by the boundary-layer equations themselves. */
final class ResolveMethod implements SolutionMethod {
  @Override
  public boolean solves(ProblemSpec problem) {
    return problem.asksMethod(SolveOptions.RESOLVE);
  }

  @Override
  public WorkedAnswer solve(SolveContext context) {
    return LaminarEquations.solve(context);
  }
}
