package org.convect.solvers.internal.method;

import java.util.Objects;
import org.convect.solvers.Result;
import org.convect.solvers.internal.body.BodyReport;
import org.convect.solvers.internal.body.BodyWorking;
import org.convect.solvers.internal.body.LumpedBody;
import org.convect.solvers.internal.check.Checks;
import org.convect.solvers.internal.explain.CheckWorking;
import org.convect.solvers.internal.explain.IterationWorking;
import org.convect.solvers.internal.explain.ResistanceWorking;
import org.convect.solvers.internal.explain.WorkedAnswer;
import org.convect.solvers.internal.explain.WorkingWriter;
import org.convect.solvers.internal.model.ProblemSpec;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.state.Answer;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.warning.WarningLog;

/** A body that cools or warms, at one temperature throughout. */
final class LumpedMethod implements SolutionMethod {
  @Override
  public boolean solves(ProblemSpec problem) {
    return problem.asksMethod(SolveOptions.MEAN) && problem.wall().path().storedHeat() != null;
  }

  @Override
  public WorkedAnswer solve(SolveContext context) {
    LumpedBody body = new LumpedBody(context, Objects.requireNonNull(context.path().storedHeat()));
    SolvedBody solved = body.solve();
    WarningLog log = Checks.run(solved);
    ResultValues values = BodyReport.values(solved);
    Answer answer =
        BodyReport.answer(solved, log, values)
            .withAlong(() -> body.profile(values.get(Result.TIME)));
    return new WorkedAnswer(answer, working -> explain(working, solved));
  }

  private static void explain(WorkingWriter working, SolvedBody solved) {
    BodyWorking.film(working);
    IterationWorking.integration(working);
    BodyWorking.balance(working, solved);
    working.say(
        "That is the start. Integrating ρ c (V/A) dT/dt = −q/A with h at each temperature, the"
            + " body is at "
            + working.shown(Result.FINAL_TEMPERATURE)
            + " after "
            + working.shown(Result.TIME)
            + ".");
    working.close(WorkingWriter.BALANCE);
    ResistanceWorking.drag(working);
    CheckWorking.write(working);
  }
}
