package org.convect.solvers.internal.check;

import org.convect.base.WarningCode;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.Threshold;
import org.convect.solvers.internal.state.WarningLog;

/** Warns where the heat of friction, which the balances leave out, matters. */
final class ViscousHeatingCheck implements BodyCheck, ChannelCheck {
  private static final Threshold RATIO =
      new Threshold(
          WarningCode.VISCOUS_HEATING,
          "viscous heating ratio",
          "friction's own temperature rise over the wall-to-fluid difference",
          "that heat is left out; add it to the fluid temperature");

  @Override
  public void check(SolvedBody solved, WarningLog log) {
    FilmState film = solved.film();
    double velocity = solved.velocity();
    double recovered = Math.sqrt(film.groups().prandtl()) * velocity * velocity / 2;
    if (!film.isStill()) {
      check(recovered / film.properties().specificHeat(), film, log);
    }
  }

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    if (!solved.friction().isKnown()) {
      log.skip(WarningCode.VISCOUS_HEATING);
      return;
    }
    // A gas expands as it loses pressure, which takes back the heat of friction.
    if (!solved.context().fluid().isGas()) {
      FluidProperties at = solved.film().properties();
      check(
          solved.friction().pressureDrop() / (at.density() * at.specificHeat()),
          solved.film(),
          log);
    }
  }

  private static void check(double rise, FilmState film, WarningLog log) {
    if (film.excess() != 0) {
      log.compare(RATIO, rise / Math.abs(film.excess()), 0.05);
    }
  }
}
