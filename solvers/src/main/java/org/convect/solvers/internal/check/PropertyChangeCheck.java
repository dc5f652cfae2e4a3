package org.convect.solvers.internal.check;

import org.convect.base.Message;
import org.convect.base.WarningCode;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.state.ChannelExchange;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.warning.Threshold;
import org.convect.solvers.internal.warning.WarningLog;

/** Warns if properties change so much along a channel that one mean temperature misleads. */
final class PropertyChangeCheck implements Check {
  private static final Changes WITH_MARCH =
      new Changes(
          words -> "one mean temperature misleads; use " + words.setting("method", "march"));
  private static final Changes WITHOUT_MARCH =
      new Changes(
          words -> "one mean temperature misleads; solve shorter stretches one after another");

  private record Changes(Threshold specificHeat, Threshold density, Threshold viscosity) {
    Changes(Message advice) {
      this(change("specific heat", advice), change("density", advice), change("viscosity", advice));
    }

    private static Threshold change(String property, Message advice) {
      return new Threshold(
          WarningCode.VARIABLE_PROPERTIES,
          property + " ratio",
          "the ratio of highest to lowest " + property + " from inlet to outlet",
          advice);
    }
  }

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    if (solved.rise() == 0
        || !solved.marched().isEmpty()
        || solved.context().problem().isResolved()) {
      return;
    }
    // At a high NTU the fluid is near the wall's temperature for most of its way, far from the
    // mean.
    ChannelExchange exchange = solved.exchange();
    boolean highNtu = exchange != null && exchange.ntu() > 2;
    FluidProperties inlet = solved.context().fluid().inlet();
    FluidProperties mean = solved.bulk();
    FluidProperties outlet = solved.outlet().properties();
    Changes changes = solved.context().problem().canMarch() ? WITH_MARCH : WITHOUT_MARCH;
    log.compare(
        changes.specificHeat(),
        spread(inlet.specificHeat(), mean.specificHeat(), outlet.specificHeat()),
        highNtu ? 1.05 : 1.1);
    log.compare(
        changes.density(),
        spread(inlet.density(), mean.density(), outlet.density()),
        highNtu ? 1.1 : 1.2);
    log.compare(
        changes.viscosity(),
        spread(inlet.viscosity(), mean.viscosity(), outlet.viscosity()),
        highNtu ? 1.5 : 2);
  }

  private static double spread(double a, double b, double c) {
    return Math.max(a, Math.max(b, c)) / Math.min(a, Math.min(b, c));
  }
}
