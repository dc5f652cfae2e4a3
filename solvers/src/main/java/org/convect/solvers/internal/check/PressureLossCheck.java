package org.convect.solvers.internal.check;

import org.convect.base.WarningCode;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.Threshold;
import org.convect.solvers.internal.state.WarningLog;

/** Warns of a pressure drop that is a large share of the inlet pressure. */
final class PressureLossCheck implements ChannelCheck {
  private static final Threshold GAS_EXPANDS =
      new Threshold(
          WarningCode.COMPRESSIBLE,
          "pressure loss fraction",
          "the share of its pressure that the gas loses",
          "its density was taken at the inlet pressure; solve shorter stretches one after another");
  private static final Threshold BELOW_VACUUM =
      new Threshold(
          WarningCode.OUT_OF_RANGE,
          "pressure loss fraction",
          "the pressure drop over the inlet pressure",
          "the pressures along the way fall below zero; give the true inlet pressure");

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    SolveContext context = solved.context();
    double share = solved.friction().pressureDrop() / context.problem().flow().pressure();
    if (!solved.marched().isEmpty()) {
      log.compare(BELOW_VACUUM, share, 1);
    }
    if (context.fluid().isGas()) {
      log.compare(GAS_EXPANDS, share, 0.1);
    }
  }
}
