package org.convect.solvers.internal.check;

import org.convect.base.WarningCode;
import org.convect.solvers.internal.state.ChannelExchange;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.warning.Threshold;
import org.convect.solvers.internal.warning.WarningLog;

/** Warns of a given U that is greater than the h which is part of it. */
final class OverallCoefficientCheck implements Check {
  private static final Threshold RATIO =
      new Threshold(
          WarningCode.OUT_OF_RANGE,
          "overall coefficient ratio",
          "the overall coefficient over the fluid's own h",
          "no wall can do that, so the heat rate is too high; lower it or give an outer"
              + " coefficient instead");

  @Override
  public void check(SolvedBody solved, WarningLog log) {
    if (solved.context().givenOverall().isPresent()) {
      log.compare(RATIO, solved.overall() / solved.film().h(), 1);
    }
  }

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    ChannelExchange exchange = solved.exchange();
    if (exchange != null && exchange.source() == ChannelExchange.Source.GIVEN) {
      double h = solved.film().h();
      log.compare(
          RATIO,
          exchange.overall() / h + exchange.overall() * solved.context().fins().toRoot(h),
          1);
    }
  }
}
