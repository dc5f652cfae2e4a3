package org.convect.solvers.internal.method;

import org.convect.solvers.Result;
import org.convect.solvers.internal.body.BodyReport;
import org.convect.solvers.internal.body.LumpedBody;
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
import org.convect.solvers.internal.model.wall.StoredHeat;
import org.convect.solvers.internal.result.Answer;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;

/** A body that cools or warms, at one temperature throughout. */
final class LumpedMethod implements SolutionMethod {
  @Override
  public boolean solves(ProblemSpec problem) {
    return problem.wall().condition() instanceof StoredHeat
        && problem.asksMethod(SolveOptions.MEAN);
  }

  @Override
  public Answer solve(SolveContext context) {
    LumpedBody body = new LumpedBody(context, (StoredHeat) context.condition());
    SolvedBody solved = body.solve();
    Checks.run(solved);
    ResultValues values = BodyReport.values(solved);
    return BodyReport.answer(solved, values, () -> body.profile(values.get(Result.TIME)));
  }

  @Override
  public void explain(WorkingWriter working) {
    PropertyWorking.write(working);
    FlowWorking.write(working);
    CorrelationWorking.write(working);
    IterationWorking.integration(working);
    working.context().condition().explainBody(new BalancePassages(working));
    working.say(
        "That is the start. Integrating ρ c (V/A) dT/dt = −q/A with h at each temperature, the"
            + " body is at "
            + working.shown(Result.FINAL_TEMPERATURE)
            + " after "
            + working.shown(Result.TIME)
            + ".");
    working.close(BalancePassages.TITLE);
    ResistanceWorking.drag(working);
    CheckWorking.write(working);
  }
}
