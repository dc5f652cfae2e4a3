package org.convect.solvers.internal.method;

import org.convect.solvers.Result;
import org.convect.solvers.internal.channel.ChannelReport;
import org.convect.solvers.internal.channel.March;
import org.convect.solvers.internal.check.Checks;
import org.convect.solvers.internal.explain.BalancePassages;
import org.convect.solvers.internal.explain.CheckWorking;
import org.convect.solvers.internal.explain.CorrelationWorking;
import org.convect.solvers.internal.explain.FinWorking;
import org.convect.solvers.internal.explain.FlowWorking;
import org.convect.solvers.internal.explain.IterationWorking;
import org.convect.solvers.internal.explain.OutsideWorking;
import org.convect.solvers.internal.explain.PropertyWorking;
import org.convect.solvers.internal.explain.ResistanceWorking;
import org.convect.solvers.internal.explain.WorkingWriter;
import org.convect.solvers.internal.model.ProblemSpec;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.model.wall.WallCondition;
import org.convect.solvers.internal.result.Answer;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;

/** A stream in a conduit, integrated along its length with local properties. */
final class MarchMethod implements SolutionMethod {
  @Override
  public boolean solves(ProblemSpec problem) {
    return problem.asksMethod(SolveOptions.MARCH);
  }

  @Override
  public Answer solve(SolveContext context) {
    SolvedChannel solved = new March(context).solve();
    Checks.run(solved);
    return ChannelReport.answer(solved);
  }

  @Override
  public void explain(WorkingWriter working) {
    working.say(
        "The march takes properties and h at the local temperatures of every step. The working"
            + " below shows the formulas at the mean temperatures only, as a sample.");
    PropertyWorking.write(working);
    FlowWorking.write(working);
    CorrelationWorking.write(
        working, "The mean along the march is h = " + working.shown(Result.H) + ".");
    IterationWorking.integration(working);
    FinWorking.write(working);
    balance(new BalancePassages(working), working.context().condition());
    working.close(BalancePassages.TITLE);
    ResistanceWorking.wholePressureDrop(working);
    CheckWorking.write(working);
  }

  private static void balance(BalancePassages passages, WallCondition condition) {
    if (!condition.passesHeat()) {
      condition.explainChannel(passages);
      return;
    }
    OutsideWorking.asSample(passages.working());
    passages.say(
        "Integrating dT_b/dx = q″ P/(ṁ c_p) from the inlet, the fluid leaves at "
            + passages.shown(Result.OUTLET_TEMPERATURE)
            + " and takes up "
            + passages.shown(Result.HEAT_RATE)
            + ".");
    OutsideWorking.extremes(passages.working());
  }
}
