package org.convect.solvers.internal.resolve;

import org.convect.base.ConvectException;
import org.convect.solvers.internal.explain.WorkingWriter;
import org.convect.solvers.internal.resolve.march.CrossSection;
import org.convect.solvers.internal.result.Answer;
import org.convect.solvers.internal.state.SolveContext;

/** The way into this package. */
public final class LaminarEquations {
  private LaminarEquations() {}

  /**
   * Solves a problem, runs the checks, and gathers the results.
   *
   * @throws ConvectException with {@code invalid-input} if the equations do not describe it
   */
  public static Answer solve(SolveContext context) {
    CrossSection section = LaminarScope.sectionOf(context);
    ResolvedBalance balance =
        section.isChannel()
            ? new ResolvedChannel(context, section)
            : new ResolvedPlate(context, section);
    return context.condition().supply(balance);
  }

  public static void explain(WorkingWriter working) {
    new ResolvedWorking(working).write();
  }
}
