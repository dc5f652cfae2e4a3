package org.convect.solvers.internal.resolve;

import org.convect.solvers.internal.explain.WorkedAnswer;
import org.convect.solvers.internal.model.geometry.CrossSection;
import org.convect.solvers.internal.state.SolveContext;

/** The way into this package. */
public final class LaminarEquations {
  private LaminarEquations() {}

  /**
   * Solves a problem, runs the checks, and gathers the results.
   *
   * @throws ConvectException with {@code invalid-input} if the equations do not describe it
   */
  public static WorkedAnswer solve(SolveContext context) {
    CrossSection section = LaminarScope.sectionOf(context);
    return section.isChannel()
        ? new ResolvedChannel(context, section).solve()
        : new ResolvedPlate(context, section).solve();
  }
}
