package org.convect.solvers.internal.check;

import org.convect.base.WarningCode;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.state.ChannelExchange;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.warning.Threshold;
import org.convect.solvers.internal.warning.WarningLog;

/** Warns where the heat of friction, which the balances leave out, matters. */
final class ViscousHeatingCheck implements Check {
  private static final Threshold RATIO =
      new Threshold(
          WarningCode.VISCOUS_HEATING,
          "viscous heating ratio",
          "friction's own temperature rise over the wall-to-fluid difference",
          "that heat is left out; add it to the fluid temperature");
  private static final Threshold SHARE_OF_HEAT =
      new Threshold(
          WarningCode.VISCOUS_HEATING,
          "viscous heating ratio",
          "the heat of friction over the heat rate",
          "that heat, which equals the pump power, is left out; the outlet is warmer than given");

  @Override
  public void check(SolvedBody solved, WarningLog log) {
    FilmState film = solved.film();
    double velocity = solved.velocity();
    double recovered = Math.sqrt(film.groups().prandtl()) * velocity * velocity / 2;
    if (!film.isStill()) {
      check(RATIO, recovered / film.properties().specificHeat(), film.excess(), log);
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
      double rise = solved.friction().pressureDrop() / (at.density() * at.specificHeat());
      double excess = solved.film().excess();
      // Behind insulation the wall is hardly warmer than the fluid, and the heat rate is the
      // result.
      ChannelExchange exchange = solved.exchange();
      if (exchange != null
          && exchange.source() != ChannelExchange.Source.FILM
          && Math.abs(solved.rise()) > Math.abs(excess)) {
        check(SHARE_OF_HEAT, rise, solved.rise(), log);
      } else {
        check(RATIO, rise, excess, log);
      }
    }
  }

  private static void check(Threshold threshold, double rise, double difference, WarningLog log) {
    if (difference != 0) {
      log.compare(threshold, rise / Math.abs(difference), 0.05);
    }
  }
}
