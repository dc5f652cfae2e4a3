package org.convect.solvers.internal.method;

import org.convect.solvers.internal.body.BodyBalance;
import org.convect.solvers.internal.body.BodyReport;
import org.convect.solvers.internal.check.Checks;
import org.convect.solvers.internal.explain.BalancePassages;
import org.convect.solvers.internal.explain.CheckWorking;
import org.convect.solvers.internal.explain.CorrelationWorking;
import org.convect.solvers.internal.explain.FlowWorking;
import org.convect.solvers.internal.explain.IterationWorking;
import org.convect.solvers.internal.explain.PropertyWorking;
import org.convect.solvers.internal.explain.ResistanceWorking;
import org.convect.solvers.internal.explain.WorkingWriter;
import org.convect.solvers.internal.model.ProblemSpec;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.model.wall.StoredHeat;
import org.convect.solvers.internal.result.Answer;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;

/** A steady body in a free stream, with properties at one reference temperature. */
final class BodyMethod implements SolutionMethod {
  @Override
  public boolean solves(ProblemSpec problem) {
    return problem.geometry() instanceof BodySpec
        && problem.asksMethod(SolveOptions.MEAN)
        && !problem.geometry().isHeatSink()
        && !(problem.wall().condition() instanceof StoredHeat);
  }

  @Override
  public Answer solve(SolveContext context) {
    SolvedBody solved = new BodyBalance(context).solve();
    Checks.run(solved);
    return BodyReport.answer(solved);
  }

  @Override
  public void explain(WorkingWriter working) {
    PropertyWorking.write(working);
    FlowWorking.write(working);
    CorrelationWorking.write(working);
    IterationWorking.trials(working);
    working.context().condition().explainBody(new BalancePassages(working));
    working.close(BalancePassages.TITLE);
    ResistanceWorking.drag(working);
    CheckWorking.write(working);
  }
}
