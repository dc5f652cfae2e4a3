package org.convect.solvers.internal.method;

import org.convect.solvers.internal.body.BodyReport;
import org.convect.solvers.internal.body.BodyWorking;
import org.convect.solvers.internal.body.FinnedBodyBalance;
import org.convect.solvers.internal.body.FinnedBodyWorking;
import org.convect.solvers.internal.check.Checks;
import org.convect.solvers.internal.explain.CheckWorking;
import org.convect.solvers.internal.explain.IterationWorking;
import org.convect.solvers.internal.explain.WorkedAnswer;
import org.convect.solvers.internal.explain.WorkingWriter;
import org.convect.solvers.internal.model.ProblemSpec;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;

/** Fins on a base, such as a heat sink, in a still fluid. */
final class FinnedBodyMethod implements SolutionMethod {
  @Override
  public boolean solves(ProblemSpec problem) {
    return problem.isBody() && problem.geometry().hasBase();
  }

  @Override
  public WorkedAnswer solve(SolveContext context) {
    FinnedBodyBalance balance = new FinnedBodyBalance(context);
    SolvedBody solved = balance.solve();
    return new WorkedAnswer(
        BodyReport.answer(solved, Checks.run(solved), balance.values(solved)),
        FinnedBodyMethod::explain);
  }

  private static void explain(WorkingWriter working) {
    BodyWorking.film(working);
    IterationWorking.trials(working);
    FinnedBodyWorking.write(working);
    CheckWorking.write(working);
  }
}
