package org.convect.solvers.internal.check;

import org.convect.base.Message;
import org.convect.base.WarningCode;
import org.convect.correlations.Entry;
import org.convect.correlations.Groups;
import org.convect.correlations.Regime;
import org.convect.correlations.internal.Family;
import org.convect.correlations.internal.conduit.LaminarVariation;
import org.convect.solvers.internal.state.SinglePhaseFluid;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.warning.Threshold;
import org.convect.solvers.internal.warning.WarningLog;

/**
 * Warns where changing properties reshape the laminar flow in a straight conduit more than the
 * correlations allow for. Its constants are Convect's own. They are set so that a case without the
 * warning is within a quarter of the laminar equations.
 */
final class LaminarConduitCheck implements Check {

  /** The change in a laminar flow's momentum and friction, over G² Δ(1/ρ). */
  private static final double BY_DENSITY = 3;

  /** The change in a developed profile's momentum, over (G²/ρ) ln(μ_s/μ) (Gz + 20)^(−1/3). */
  private static final double BY_VISCOSITY = 2;

  private static final double MOST_PRESSURE_ERROR = 0.2;

  private static final Thresholds WITH_RESOLVE =
      new Thresholds(words -> "use " + words.setting("method", "resolve"));
  private static final Thresholds WITHOUT_RESOLVE =
      new Thresholds(words -> "take it as an estimate");

  private record Thresholds(Threshold viscosity, Threshold momentum) {
    Thresholds(Message cure) {
      this(
          new Threshold(
              WarningCode.VARIABLE_PROPERTIES,
              "wall viscosity ratio",
              "the ratio of highest to lowest viscosity from bulk to wall",
              words ->
                  "in laminar flow the result may then be off by more than a quarter; "
                      + cure.in(words)),
          new Threshold(
              WarningCode.VARIABLE_PROPERTIES,
              "pressure drop error",
              "the estimated relative error of the pressure drop",
              words ->
                  "it is friction alone, but heating or cooling also changes the momentum of this"
                      + " laminar flow; "
                      + cure.in(words)));
    }
  }

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    if (solved.regime() != Regime.LAMINAR
        || solved.rise() == 0
        || solved.context().problem().isResolved()) {
      return;
    }
    Groups groups = solved.bulkGroups();
    if (!LaminarVariation.covers(groups)) {
      return;
    }
    boolean resolvable =
        solved.channel().crossSection() != null
            && groups.entry() != Entry.DEVELOPED
            && solved.context().problem().canMarch()
            && !solved.context().problem().underGravity();
    Thresholds thresholds = resolvable ? WITH_RESOLVE : WITHOUT_RESOLVE;
    if (solved.context().fluid().family() == Family.LIQUID) {
      double ratio = viscosityRatio(solved, solved.peak());
      log.compare(
          thresholds.viscosity(),
          Math.max(ratio, 1 / ratio),
          LaminarVariation.mostViscosityRatio(groups, ratio));
    }
    double friction = solved.friction().pressureDrop();
    double leftOut = momentumGain(solved);
    // Where cooling gives back as much as friction takes, the error has no bound.
    double error = Math.abs(leftOut) / Math.max(friction + leftOut, friction / 10);
    log.compare(thresholds.momentum(), error, MOST_PRESSURE_ERROR);
  }

  /** Returns μ_s/μ. */
  private static double viscosityRatio(SolvedChannel solved, double wall) {
    return solved.context().fluid().atWall(wall).viscosity() / solved.bulk().viscosity();
  }

  /** Estimates the part of the true pressure drop that the friction formulas leave out, in Pa. */
  private static double momentumGain(SolvedChannel solved) {
    SinglePhaseFluid fluid = solved.context().fluid();
    Groups groups = solved.bulkGroups();
    double perSquareFlux =
        BY_DENSITY * (1 / solved.outlet().properties().density() - 1 / fluid.inlet().density());
    if (groups.entry() == Entry.THERMAL) {
      // Less viscosity at the wall flattens the incoming profile, and more sharpens it.
      double ratio = viscosityRatio(solved, solved.film().wallTemperature());
      perSquareFlux +=
          BY_VISCOSITY
              * Math.log(ratio)
              / (Math.cbrt(LaminarVariation.graetz(groups) + 20) * solved.bulk().density());
    }
    return perSquareFlux * solved.massFlux() * solved.massFlux();
  }
}
