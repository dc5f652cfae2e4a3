package org.convect.solvers.internal.check;

import org.convect.base.WarningCode;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.warning.Threshold;
import org.convect.solvers.internal.warning.WarningLog;

/** Warns of a gas whose mean free path is not small beside the surface. */
final class RarefactionCheck implements Check {
  private static final Threshold KNUDSEN =
      new Threshold(
          WarningCode.RAREFIED,
          "knudsen",
          "the Knudsen number",
          "the gas slips and its temperature jumps at the wall, so h and friction are too high; use"
              + " a slip-flow method, or a higher pressure");

  @Override
  public void check(SolvedBody solved, WarningLog log) {
    check(solved.context(), solved.film(), log);
  }

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    check(solved.context(), solved.film(), log);
  }

  private static void check(SolveContext context, FilmState film, WarningLog log) {
    if (context.fluid().isGas()) {
      FluidProperties gas = film.properties();
      double pressure = context.problem().flow().pressure();
      double freePath = gas.viscosity() * Math.sqrt(Math.PI / (2 * gas.density() * pressure));
      log.compare(KNUDSEN, freePath / context.geometry().lengthScale(), 0.01);
    }
  }
}
