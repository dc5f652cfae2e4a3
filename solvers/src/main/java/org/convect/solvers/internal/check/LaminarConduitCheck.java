package org.convect.solvers.internal.check;

import java.util.EnumSet;
import java.util.Set;
import org.convect.base.Message;
import org.convect.base.WarningCode;
import org.convect.correlations.Boundary;
import org.convect.correlations.Entry;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Regime;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Family;
import org.convect.solvers.internal.state.SinglePhaseFluid;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.Threshold;
import org.convect.solvers.internal.state.WarningLog;

/**
 * Warns where changing properties reshape the laminar flow in a straight conduit more than the
 * correlations allow for. Its constants are Convect's own. They are set so that a case without the
 * warning is within a quarter of the laminar equations.
 */
final class LaminarConduitCheck implements Check {
  private static final Set<Surface> RESOLVABLE =
      EnumSet.of(
          Surface.PIPE,
          Surface.ANNULUS_INNER,
          Surface.ANNULUS_OUTER,
          Surface.PLATES,
          Surface.PLATES_ONE_HEATED);

  /** Above this Gz the thermal layer is so thin that the wall's own viscosity governs it. */
  private static final double THIN_LAYER = 5000;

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
    Surface surface = groups.surface();
    if (!RESOLVABLE.contains(surface)
        && surface != Surface.RECTANGLE
        && surface != Surface.TRIANGLE) {
      return;
    }
    boolean resolvable =
        RESOLVABLE.contains(surface)
            && groups.entry() != Entry.DEVELOPED
            && solved.context().problem().canMarch()
            && !solved.context().problem().underGravity();
    Thresholds thresholds = resolvable ? WITH_RESOLVE : WITHOUT_RESOLVE;
    if (solved.context().fluid().family() == Family.LIQUID) {
      double ratio = viscosityRatio(solved, solved.peak());
      log.compare(thresholds.viscosity(), Math.max(ratio, 1 / ratio), mostSpread(groups, ratio));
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

  /** A stiff layer at a cold wall is forgiving, unless a flux has to be driven through it. */
  private static double mostSpread(Groups groups, double viscosityRatio) {
    if (viscosityRatio > 1 && groups.boundary() != Boundary.FLUX) {
      return groups.surface() == Surface.PIPE ? 30 : 10;
    }
    return graetz(groups) > THIN_LAYER ? 2.5 : 5;
  }

  /** Estimates the part of the true pressure drop that the friction formulas leave out, in Pa. */
  private static double momentumGain(SolvedChannel solved) {
    SinglePhaseFluid fluid = solved.context().fluid();
    Groups groups = solved.bulkGroups();
    double perSquareFlux =
        BY_DENSITY * (1 / solved.outlet().density() - 1 / fluid.inlet().density());
    if (groups.entry() == Entry.THERMAL) {
      // Less viscosity at the wall flattens the incoming profile, and more sharpens it.
      double ratio = viscosityRatio(solved, solved.film().wallTemperature());
      perSquareFlux +=
          BY_VISCOSITY
              * Math.log(ratio)
              / (Math.cbrt(graetz(groups) + 20) * solved.bulk().density());
    }
    return perSquareFlux * solved.massFlux() * solved.massFlux();
  }

  private static double graetz(Groups groups) {
    return groups.reynolds() * groups.prandtl() / groups.get(Ratio.LENGTH_RATIO);
  }
}
