package org.convect.solvers.internal.method;

import org.convect.solvers.internal.channel.ChannelBalance;
import org.convect.solvers.internal.channel.ChannelReport;
import org.convect.solvers.internal.channel.ChannelWorking;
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

/** One stream in a channel, with properties at the mean bulk temperature. */
final class ChannelMethod implements SolutionMethod {
  @Override
  public boolean solves(ProblemSpec problem) {
    return !problem.isBody()
        && problem.asksMethod(SolveOptions.MEAN)
        && problem.wall().path().secondStream() == null;
  }

  @Override
  public WorkedAnswer solve(SolveContext context) {
    SolvedChannel solved = new ChannelBalance(context).solve();
    return new WorkedAnswer(
        ChannelReport.answer(solved, Checks.run(solved)), working -> explain(working, solved));
  }

  private static void explain(WorkingWriter working, SolvedChannel solved) {
    ChannelWorking.film(working);
    IterationWorking.trials(working);
    ChannelWorking.fins(working);
    ChannelWorking.meanBalance(working, solved);
    ResistanceWorking.meanPressureDrop(working, solved);
    CheckWorking.write(working);
  }
}
