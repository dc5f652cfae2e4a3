package org.convect.solvers.internal.method;

import org.convect.solvers.Result;
import org.convect.solvers.internal.channel.ChannelReport;
import org.convect.solvers.internal.channel.ChannelWorking;
import org.convect.solvers.internal.channel.March;
import org.convect.solvers.internal.check.Checks;
import org.convect.solvers.internal.explain.CheckWorking;
import org.convect.solvers.internal.explain.IterationWorking;
import org.convect.solvers.internal.explain.ResistanceWorking;
import org.convect.solvers.internal.explain.WorkedAnswer;
import org.convect.solvers.internal.explain.WorkingWriter;
import org.convect.solvers.internal.model.ProblemSpec;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;

/** A stream in a conduit, integrated along its length with local properties. */
final class MarchMethod implements SolutionMethod {
  @Override
  public boolean solves(ProblemSpec problem) {
    return problem.asksMethod(SolveOptions.MARCH);
  }

  @Override
  public WorkedAnswer solve(SolveContext context) {
    SolvedChannel solved = new March(context).solve();
    return new WorkedAnswer(
        ChannelReport.answer(solved, Checks.run(solved)), working -> explain(working, solved));
  }

  private static void explain(WorkingWriter working, SolvedChannel solved) {
    working.say(
        "The march takes properties and h at the local temperatures of every step. The working"
            + " below shows the formulas at the mean temperatures only, as a sample.");
    ChannelWorking.film(
        working, "The mean along the march is h = " + working.shown(Result.H) + ".");
    IterationWorking.integration(working);
    ChannelWorking.fins(working);
    ChannelWorking.marchedBalance(working, solved);
    ResistanceWorking.wholePressureDrop(working);
    CheckWorking.write(working);
  }
}
