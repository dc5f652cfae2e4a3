package org.convect.solvers.internal.method;

import org.convect.solvers.internal.conduction.ConductingBody;
import org.convect.solvers.internal.conduction.ConductionWorking;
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
import org.convect.solvers.internal.result.Answer;
import org.convect.solvers.internal.state.SolveContext;

/** A body that cools or warms, with conduction inside it. */
final class ConductionMethod implements SolutionMethod {
  @Override
  public boolean solves(ProblemSpec problem) {
    return problem.asksMethod(SolveOptions.CONDUCTION);
  }

  @Override
  public Answer solve(SolveContext context) {
    return new ConductingBody(context).solve();
  }

  @Override
  public void explain(WorkingWriter working) {
    PropertyWorking.write(working);
    FlowWorking.write(working);
    CorrelationWorking.write(working);
    IterationWorking.integration(working);
    working.context().condition().explainBody(new BalancePassages(working));
    working.close(BalancePassages.TITLE);
    ConductionWorking.write(working);
    ResistanceWorking.drag(working);
    CheckWorking.write(working);
  }
}
