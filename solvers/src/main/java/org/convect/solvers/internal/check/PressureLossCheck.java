package org.convect.solvers.internal.check;

import org.convect.base.WarningCode;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.warning.Threshold;
import org.convect.solvers.internal.warning.WarningLog;

/** Warns of a gas that loses so much pressure that its density changes. */
final class PressureLossCheck implements Check {
  private static final Threshold GAS_EXPANDS =
      new Threshold(
          WarningCode.COMPRESSIBLE,
          "pressure loss fraction",
          "the share of its pressure that the gas loses",
          "its density was taken at the inlet pressure; solve shorter stretches one after another");

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    if (!solved.friction().isKnown()) {
      log.skip(WarningCode.COMPRESSIBLE);
      return;
    }
    SolveContext context = solved.context();
    if (context.fluid().isGas()) {
      double share = solved.friction().pressureDrop() / context.problem().flow().pressure();
      log.compare(GAS_EXPANDS, share, 0.1);
    }
  }
}
