package org.convect.solvers.internal.check;

import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.Wording;
import org.convect.base.internal.Words;
import org.convect.properties.Phase;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.state.BoilingLine;
import org.convect.solvers.internal.state.SinglePhaseFluid;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.warning.Threshold;
import org.convect.solvers.internal.warning.WarningLog;

/**
 * Warns of a liquid that boils at the outlet, where friction has lowered its pressure, and of a
 * drop that is more than the pressure. A pressure that was left out says nothing of the true one.
 */
final class FlashingCheck implements Check {
  private static final Threshold BOILS_BEFORE_VACUUM =
      exhausted(
          WarningCode.FLASHING,
          "the liquid boils on its way; raise the inlet pressure, or lower the flow");
  private static final Threshold BELOW_VACUUM =
      exhausted(
          WarningCode.OUT_OF_RANGE,
          "the pressures along the way fall below zero; give the true inlet pressure");

  private static Threshold exhausted(WarningCode code, String advice) {
    return new Threshold(
        code, "pressure loss fraction", "the pressure drop over the inlet pressure", advice);
  }

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    if (!solved.friction().isKnown()) {
      log.skip(WarningCode.FLASHING);
      return;
    }
    FlowSpec flow = solved.context().problem().flow();
    if (!flow.hasPressure()) {
      return;
    }
    SinglePhaseFluid fluid = solved.context().fluid();
    boolean liquid = fluid.isobar().phase() == Phase.LIQUID;
    BoilingLine line = new BoilingLine(fluid, flow.pressure());
    double drop = solved.friction().pressureDrop();
    double left = solved.outlet().pressure();
    if (left < 0) {
      log.compare(
          liquid && line.isKnown() ? BOILS_BEFORE_VACUUM : BELOW_VACUUM, drop / flow.pressure(), 1);
      return;
    }
    double outlet = fluid.within(solved.outlet().temperature());
    // A heated wall is at its peak at the outlet.
    double wall = Math.max(outlet, solved.peak());
    if (liquid && left > 0 && line.mayBoil(left, wall)) {
      double boiling = line.boilingPoint(left, outlet);
      if (outlet >= boiling) {
        log.accept(flashes(outlet, boiling, left));
      } else if (wall > boiling && solved.rise() > 0 && fluid.holds(wall)) {
        log.accept(wallBoils(wall, boiling, left));
      }
    }
  }

  private static Warning flashes(double outlet, double boiling, double pressure) {
    return Warning.worded(
            WarningCode.FLASHING,
            words ->
                "the liquid leaves at "
                    + words.temperature(outlet)
                    + atOutlet(boiling, pressure, words)
                    + ": it flashes to vapour on its way; raise the inlet pressure, or lower the flow")
        .about("outlet temperature", outlet, Double.NEGATIVE_INFINITY, boiling);
  }

  private static Warning wallBoils(double wall, double boiling, double pressure) {
    return Warning.worded(
            WarningCode.BOILING,
            words ->
                "the surface reaches "
                    + words.temperature(wall)
                    + atOutlet(boiling, pressure, words)
                    + ": boiling is left out; raise the pressure, or heat less")
        .about("surface temperature", wall, Double.NEGATIVE_INFINITY, boiling);
  }

  private static String atOutlet(double boiling, double pressure, Wording words) {
    return ", but boils at "
        + words.temperature(boiling)
        + " at the outlet's pressure of "
        + Words.number(pressure / 1000, 4)
        + " kPa";
  }
}
