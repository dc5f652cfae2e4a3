package org.convect.solvers.internal.check;

import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.Wording;
import org.convect.properties.Fluid;
import org.convect.properties.Limit;
import org.convect.solvers.internal.state.BodyPoint;
import org.convect.solvers.internal.state.ChannelPoint;
import org.convect.solvers.internal.state.PhaseLimits;
import org.convect.solvers.internal.state.SinglePhaseFluid;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedOtherWall;
import org.convect.solvers.internal.state.SolvedTransient;
import org.convect.solvers.internal.state.WallExtremes;
import org.convect.solvers.internal.warning.WarningLog;

/** Warns of a wall or an outlet beyond the fluid's boiling, dew or freezing point, or its data. */
final class PhaseCheck implements Check {
  @Override
  public void check(SolvedBody solved, WarningLog log) {
    SinglePhaseFluid fluid = solved.context().fluid();
    surface(fluid, solved.peak(), log);
    extremes(fluid, solved.extremes(), log);
    surface(fluid, solved.film().wallTemperature(), log);
    BodyPoint point = solved.point();
    if (point != null) {
      surface(fluid, point.wallTemperature(), log);
    }
    SolvedTransient later = solved.later();
    if (later != null) {
      surface(fluid, later.end().wallTemperature(), log);
    }
  }

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    SinglePhaseFluid fluid = solved.context().fluid();
    if (!fluid.holds(solved.outlet().temperature())) {
      log.acceptIfNew(beyond(fluid, "outlet", solved.outlet().temperature()));
    }
    if (solved.extremes().isKnown()) {
      extremes(fluid, solved.extremes(), log);
    } else {
      surface(fluid, solved.peak(), log);
    }
    surface(fluid, solved.film().wallTemperature(), log);
    SolvedOtherWall other = solved.otherWall();
    if (other != null) {

      surface(fluid, other.meanTemperature(), log);
    }
    ChannelPoint point = solved.point();
    if (point != null) {
      surface(fluid, point.wallTemperature(), log);
    }
  }

  private static void extremes(SinglePhaseFluid fluid, WallExtremes extremes, WarningLog log) {
    // One that is not known is NaN, and fails its comparison.
    if (extremes.hottest() > fluid.inletTemperature()) {
      surface(fluid, extremes.hottest(), log);
    }
    if (extremes.coldest() < fluid.inletTemperature()) {
      surface(fluid, extremes.coldest(), log);
    }
  }

  /** Checks one temperature of a wetted surface. */
  private static void surface(SinglePhaseFluid fluid, double temperature, WarningLog log) {
    if (!fluid.holds(temperature)) {
      log.acceptIfNew(beyond(fluid, "surface", temperature));
    }
  }

  private static Warning beyond(SinglePhaseFluid fluid, String what, double temperature) {
    Limit limit = fluid.limitToward(temperature);
    Fluid source = fluid.source();
    boolean above = temperature > limit.temperature();
    WarningCode code =
        switch (limit.kind()) {
          case BOILING -> WarningCode.BOILING;
          case CONDENSATION -> WarningCode.CONDENSATION;
          case FREEZING -> WarningCode.FREEZING;
          case END_OF_DATA -> WarningCode.PROPERTY_RANGE;
        };
    return Warning.worded(
            code,
            words ->
                "the "
                    + what
                    + " reaches "
                    + words.temperature(temperature)
                    + (above ? ", above the " : ", below the ")
                    + PhaseLimits.named(limit, words)
                    + ": "
                    + advice(limit, source, words))
        .about(
            what + " temperature",
            temperature,
            above ? Double.NEGATIVE_INFINITY : limit.temperature(),
            above ? limit.temperature() : Double.POSITIVE_INFINITY);
  }

  private static String advice(Limit limit, Fluid fluid, Wording words) {
    return switch (limit.kind()) {
      case BOILING -> "boiling is left out; raise the pressure or the flow, or heat less";
      case CONDENSATION -> "condensation, which adds much heat, is left out; warm the wall";
      case FREEZING -> "a frozen layer is left out; warm the wall or raise the flow";
      case END_OF_DATA ->
          "properties there are those of the end; " + PhaseLimits.widerData(fluid, words);
    };
  }
}
