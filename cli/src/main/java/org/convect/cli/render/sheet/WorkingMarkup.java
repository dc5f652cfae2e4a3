package org.convect.cli.render.sheet;

import org.convect.cases.internal.write.Outcome;
import org.convect.cases.internal.write.ResultBlock;
import org.convect.cli.render.explain.WorkedSolution;
import org.convect.cli.shell.Invocation;
import org.convect.solvers.Solution;

/** The working of a calculation sheet by itself, to stand within another page. */
public final class WorkingMarkup {
  private WorkingMarkup() {}

  /** Returns the working, inputs and sources of an explained outcome, with all text escaped. */
  public static String of(Invocation call, Outcome outcome) {
    CalculationSheet page = new CalculationSheet(call, "solve", "");
    for (ResultBlock block : outcome.supplements()) {
      if (block instanceof WorkedSolution working) {
        Solution solution = working.explanation().solution();
        page.cite(solution.problem().flow().fluid()).cite(solution.correlation());
        new CaseSheet(page, call.problems(), call.display())
            .add(working, outcome.displayed(call.display()));
        page.inputs(working.inputs());
      }
    }
    return Html.join(page.content()).markup();
  }
}
