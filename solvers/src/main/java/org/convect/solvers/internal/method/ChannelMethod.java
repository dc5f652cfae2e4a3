package org.convect.solvers.internal.method;

import org.convect.solvers.internal.channel.ChannelBalance;
import org.convect.solvers.internal.channel.ChannelReport;
import org.convect.solvers.internal.check.Checks;
import org.convect.solvers.internal.explain.BalancePassages;
import org.convect.solvers.internal.explain.CheckWorking;
import org.convect.solvers.internal.explain.CorrelationWorking;
import org.convect.solvers.internal.explain.ExchangerWorking;
import org.convect.solvers.internal.explain.FinWorking;
import org.convect.solvers.internal.explain.FlowWorking;
import org.convect.solvers.internal.explain.HeatSinkWorking;
import org.convect.solvers.internal.explain.IterationWorking;
import org.convect.solvers.internal.explain.PropertyWorking;
import org.convect.solvers.internal.explain.ResistanceWorking;
import org.convect.solvers.internal.explain.WorkingWriter;
import org.convect.solvers.internal.model.ProblemSpec;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.convect.solvers.internal.result.Answer;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedTubeSide;

/** A stream in a channel, with properties at the mean bulk temperature. */
final class ChannelMethod implements SolutionMethod {
  @Override
  public boolean solves(ProblemSpec problem) {
    return problem.geometry() instanceof ChannelSpec && problem.asksMethod(SolveOptions.MEAN);
  }

  @Override
  public Answer solve(SolveContext context) {
    SolvedChannel solved = new ChannelBalance(context).solve();
    Checks.run(solved);
    return ChannelReport.answer(solved);
  }

  @Override
  public void explain(WorkingWriter working) {
    PropertyWorking.write(working);
    FlowWorking.write(working);
    CorrelationWorking.write(working);
    IterationWorking.trials(working);
    FinWorking.write(working);
    SolvedTubeSide side = working.trace().tubeSide();
    if (side != null) {
      SolvedChannel tubes = side.tubes();
      ExchangerWorking.tubeSide(
          working,
          new WorkingWriter(tubes.context(), ChannelReport.answer(tubes), working.words()));
    }
    if (working.context().geometry().isHeatSink()) {
      HeatSinkWorking.resistance(working);
    }
    working.context().condition().explainChannel(new BalancePassages(working));
    working.close(BalancePassages.TITLE);
    ResistanceWorking.meanPressureDrop(working);
    CheckWorking.write(working);
  }
}
