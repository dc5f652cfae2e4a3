package org.convect.solvers.internal.method;

import org.convect.solvers.internal.body.BodyReport;
import org.convect.solvers.internal.body.OpenHeatSink;
import org.convect.solvers.internal.check.Checks;
import org.convect.solvers.internal.explain.CheckWorking;
import org.convect.solvers.internal.explain.CorrelationWorking;
import org.convect.solvers.internal.explain.FlowWorking;
import org.convect.solvers.internal.explain.HeatSinkWorking;
import org.convect.solvers.internal.explain.IterationWorking;
import org.convect.solvers.internal.explain.PropertyWorking;
import org.convect.solvers.internal.explain.WorkingWriter;
import org.convect.solvers.internal.model.ProblemSpec;
import org.convect.solvers.internal.model.geometry.OpenHeatSinkSpec;
import org.convect.solvers.internal.result.Answer;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;

/** A heat sink in a still fluid. */
final class OpenHeatSinkMethod implements SolutionMethod {
  @Override
  public boolean solves(ProblemSpec problem) {
    return problem.geometry() instanceof OpenHeatSinkSpec;
  }

  @Override
  public Answer solve(SolveContext context) {
    OpenHeatSink balance = new OpenHeatSink(context);
    SolvedBody solved = balance.solve();
    Checks.run(solved);
    return BodyReport.answer(solved, balance.values(solved), null);
  }

  @Override
  public void explain(WorkingWriter working) {
    PropertyWorking.write(working);
    FlowWorking.write(working);
    CorrelationWorking.write(working);
    IterationWorking.trials(working);
    HeatSinkWorking.open(working);
    CheckWorking.write(working);
  }
}
