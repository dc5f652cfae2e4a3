package org.convect.solvers.internal.check;

import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.internal.Words;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.warning.WarningLog;

/** Warns where a gas cools or warms as it loses pressure, which the balance leaves out. */
final class JouleThomsonCheck implements Check {
  /** In kelvin. */
  private static final double LEAST_CHANGE = 0.5;

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    if (!solved.friction().isKnown()) {
      log.skip(WarningCode.COMPRESSIBLE);
      return;
    }
    FluidProperties bulk = solved.bulk();
    double perPressure =
        (solved.expansion() * solved.film().fluidTemperature() - 1)
            / (bulk.density() * bulk.specificHeat());
    double cooling = perPressure * solved.friction().pressureDrop();
    // A liquid that warms is the case of the check on viscous heating.
    if (Math.abs(cooling) > LEAST_CHANGE
        && Math.abs(cooling) > Math.abs(solved.rise()) / 10
        && (cooling > 0 || solved.context().fluid().isGas())
        && solved.context().path().passesHeat()) {
      log.accept(leftOut(cooling, Math.max(LEAST_CHANGE, Math.abs(solved.rise()) / 10)));
    }
  }

  private static Warning leftOut(double cooling, double limit) {
    return Warning.of(
            WarningCode.COMPRESSIBLE,
            () ->
                "as it loses pressure the fluid "
                    + (cooling > 0 ? "cools" : "warms")
                    + " by about "
                    + Words.number(Math.abs(cooling), 2)
                    + " kelvin (the Joule-Thomson effect), which is left out: the outlet is up to"
                    + " that much "
                    + (cooling > 0 ? "colder" : "warmer")
                    + " than given")
        .about("joule-thomson cooling", cooling, -limit, limit);
  }
}
