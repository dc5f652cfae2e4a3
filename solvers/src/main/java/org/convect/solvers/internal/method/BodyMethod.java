package org.convect.solvers.internal.method;

import org.convect.solvers.internal.body.BodyBalance;
import org.convect.solvers.internal.body.BodyReport;
import org.convect.solvers.internal.body.BodyWorking;
import org.convect.solvers.internal.check.Checks;
import org.convect.solvers.internal.explain.CheckWorking;
import org.convect.solvers.internal.explain.IterationWorking;
import org.convect.solvers.internal.explain.ResistanceWorking;
import org.convect.solvers.internal.explain.WorkedAnswer;
import org.convect.solvers.internal.explain.WorkingWriter;
import org.convect.solvers.internal.model.ProblemSpec;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;

/** A steady body in a free stream, with properties at one reference temperature. */
final class BodyMethod implements SolutionMethod {
  @Override
  public boolean solves(ProblemSpec problem) {
    return problem.isBody()
        && problem.asksMethod(SolveOptions.MEAN)
        && !problem.geometry().hasBase()
        && problem.wall().path().storedHeat() == null;
  }

  @Override
  public WorkedAnswer solve(SolveContext context) {
    SolvedBody solved = new BodyBalance(context).solve();
    return new WorkedAnswer(
        BodyReport.answer(solved, Checks.run(solved)), working -> explain(working, solved));
  }

  private static void explain(WorkingWriter working, SolvedBody solved) {
    BodyWorking.film(working);
    IterationWorking.trials(working);
    BodyWorking.balance(working, solved);
    working.close(WorkingWriter.BALANCE);
    ResistanceWorking.drag(working);
    CheckWorking.write(working);
  }
}
