package org.convect.solvers.internal.method;

import java.util.Objects;
import org.convect.base.FluidSide;
import org.convect.solvers.internal.channel.ChannelWorking;
import org.convect.solvers.internal.check.Checks;
import org.convect.solvers.internal.exchanger.ExchangerBalance;
import org.convect.solvers.internal.exchanger.ExchangerReport;
import org.convect.solvers.internal.exchanger.ExchangerWorking;
import org.convect.solvers.internal.exchanger.SolvedExchanger;
import org.convect.solvers.internal.explain.CheckWorking;
import org.convect.solvers.internal.explain.IterationWorking;
import org.convect.solvers.internal.explain.ResistanceWorking;
import org.convect.solvers.internal.explain.WorkedAnswer;
import org.convect.solvers.internal.explain.WorkingWriter;
import org.convect.solvers.internal.model.ProblemSpec;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.path.SecondStream;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.warning.WarningLog;

/** Two streams, each with its properties at its mean bulk temperature. */
final class ExchangerMethod implements SolutionMethod {
  @Override
  public boolean solves(ProblemSpec problem) {
    return problem.asksMethod(SolveOptions.MEAN) && problem.wall().path().secondStream() != null;
  }

  @Override
  public WorkedAnswer solve(SolveContext context) {
    SecondStream stream = Objects.requireNonNull(context.path().secondStream());
    SolvedExchanger solved = new ExchangerBalance(context, stream).solve();
    WarningLog log = Checks.run(solved.first());
    WarningLog secondLog = Checks.run(solved.second());
    log.relay(secondLog, FluidSide.TUBE);
    return new WorkedAnswer(
        ExchangerReport.answer(solved, log), working -> explain(working, solved, secondLog));
  }

  private static void explain(WorkingWriter working, SolvedExchanger solved, WarningLog secondLog) {
    ChannelWorking.film(working);
    IterationWorking.trials(working);
    ChannelWorking.fins(working);
    ExchangerWorking.secondSide(working, solved.second(), secondLog);
    ExchangerWorking.balance(working, solved);
    ResistanceWorking.meanPressureDrop(working, solved.first());
    CheckWorking.write(working);
  }
}
