package org.convect.solvers.internal.check;

import org.convect.base.WarningCode;
import org.convect.properties.FluidProperties;
import org.convect.properties.Phase;
import org.convect.solvers.internal.state.SinglePhaseFluid;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.warning.Threshold;
import org.convect.solvers.internal.warning.WarningLog;

/** Warns of a flow too fast to count as incompressible. */
final class MachCheck implements Check {
  /** Below this, in m/s, no liquid is near Mach 0.3, so its speed of sound is not needed. */
  private static final double SLOW_LIQUID = 50;

  private static final Threshold MACH =
      new Threshold(
          WarningCode.COMPRESSIBLE,
          "mach",
          "the Mach number",
          "the formulas are for incompressible flow; use a compressible method or a slower flow");

  @Override
  public void check(SolvedBody solved, WarningLog log) {
    if (!solved.film().isStill()) {
      check(solved.context().fluid(), solved.velocity(), solved.film().fluidTemperature(), log);
    }
  }

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    // A heated gas is nearest the speed of sound at the outlet, a cooled one at the inlet.
    SinglePhaseFluid fluid = solved.context().fluid();
    FluidProperties hotEnd = solved.rise() > 0 ? solved.outlet().properties() : fluid.inlet();
    double temperature = fluid.inletTemperature() + Math.max(0, solved.rise());
    check(fluid, solved.massFlux() / hotEnd.density(), temperature, log);
  }

  private static void check(
      SinglePhaseFluid fluid, double velocity, double temperature, WarningLog log) {
    if (velocity < SLOW_LIQUID && fluid.isobar().phase() == Phase.LIQUID) {
      return;
    }
    double sound = fluid.speedOfSound(temperature);
    if (sound > 0) {
      log.compare(MACH, velocity / sound, 0.3);
    } else {
      log.skip(WarningCode.COMPRESSIBLE);
    }
  }
}
