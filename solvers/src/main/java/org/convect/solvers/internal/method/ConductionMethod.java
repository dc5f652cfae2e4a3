package org.convect.solvers.internal.method;

import java.util.Objects;
import org.convect.solvers.internal.conduction.ConductingBody;
import org.convect.solvers.internal.explain.WorkedAnswer;
import org.convect.solvers.internal.model.ProblemSpec;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.state.SolveContext;

/** A body that cools or warms, with conduction inside it. */
final class ConductionMethod implements SolutionMethod {
  @Override
  public boolean solves(ProblemSpec problem) {
    return problem.asksMethod(SolveOptions.CONDUCTION);
  }

  @Override
  public WorkedAnswer solve(SolveContext context) {
    return new ConductingBody(context, Objects.requireNonNull(context.path().storedHeat())).solve();
  }
}
