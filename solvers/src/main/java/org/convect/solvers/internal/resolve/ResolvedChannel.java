package org.convect.solvers.internal.resolve;

import java.util.List;
import org.convect.correlations.Entry;
import org.convect.correlations.Regime;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.channel.ChannelReport;
import org.convect.solvers.internal.channel.Outside;
import org.convect.solvers.internal.check.Checks;
import org.convect.solvers.internal.model.geometry.ConduitSpec;
import org.convect.solvers.internal.model.wall.Reservoir;
import org.convect.solvers.internal.model.wall.WallSpec;
import org.convect.solvers.internal.resolve.march.CrossSection;
import org.convect.solvers.internal.resolve.march.Grid;
import org.convect.solvers.internal.resolve.march.LaminarProblem;
import org.convect.solvers.internal.resolve.march.MarchTotals;
import org.convect.solvers.internal.resolve.march.Station;
import org.convect.solvers.internal.resolve.march.TubeMarch;
import org.convect.solvers.internal.resolve.march.WallBoundary;
import org.convect.solvers.internal.resolve.march.WallTotals;
import org.convect.solvers.internal.result.Answer;
import org.convect.solvers.internal.state.ChannelExchange;
import org.convect.solvers.internal.state.ChannelFriction;
import org.convect.solvers.internal.state.ChannelPoint;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.PhaseLimits;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedOtherWall;
import org.convect.solvers.internal.state.WallExtremes;
import org.jspecify.annotations.Nullable;

/** A pipe, an annulus or two parallel plates, by the laminar equations. */
final class ResolvedChannel extends ResolvedBalance {
  private final ConduitSpec channel;
  private final WallBoundary farWall;

  /** The flow up to the position that was asked for, once it is solved. */
  private @Nullable ResolvedFlow local;

  private @Nullable ResolvedExtremes extremes;

  ResolvedChannel(SolveContext context, CrossSection section) {
    super(context, section);
    channel = (ConduitSpec) context.geometry();
    WallSpec wall = context.wall();
    farWall =
        wall.hasOtherWallTemperature()
            ? WallBoundary.ofTemperature(wall.otherWallTemperature())
            : WallBoundary.ofFlux(wall.hasOtherWallFlux() ? wall.otherWallFlux() : 0);
  }

  @Override
  public Answer atSurfaceTemperature(double kelvin) {
    ResolvedFlow flow = ResolvedFlow.of(problem(WallBoundary.ofTemperature(kelvin)));
    return report(flow, solved(flow));
  }

  @Override
  public Answer underFlux(double flux, double heatRate) {
    LaminarProblem problem = problem(WallBoundary.ofFlux(flux));
    if (farWall.givesFlux()) {
      // The outlet is known already, so a phase change needs no march.
      double gain = (heatRate + farWall.flux() * farArea()) / massFlow();
      double inlet = inletTemperature();
      PhaseLimits.requireBulk(
          context.fluid(),
          inlet + properties.rise(inlet, gain),
          limit -> channel.flowLength() * properties.enthalpyChange(inlet, limit) / gain);
    }
    ResolvedFlow flow = ResolvedFlow.of(problem);
    return report(flow, solved(flow, flux, heatRate));
  }

  @Override
  public Answer behind(Reservoir reservoir) {
    Outside outside = new Outside(context, reservoir);
    Outside.Joined<ResolvedFlow> joined =
        outside.join(
            inletTemperature(),
            (far, resistance) -> ResolvedFlow.of(problem(WallBoundary.behind(resistance, far))),
            flow -> flow.totals().wall().meanFlux());
    SolvedChannel solved = solved(joined.inner());
    WallExtremes outer = outside.extremesBehind(extremesOf(joined.inner()).wall(), joined, 0);
    solved.setOutside(outside.solved(solved, joined.far(), joined.coefficient(), outer));
    return report(joined.inner(), solved);
  }

  private LaminarProblem problem(WallBoundary wall) {
    return new LaminarProblem(
        section,
        properties,
        inletTemperature(),
        context.flowScale() / context.fluid().inlet().density(),
        context.inletGroups().entry() == Entry.THERMAL,
        0,
        channel.flowLength(),
        wall,
        farWall);
  }

  private ResolvedExtremes extremesOf(ResolvedFlow flow) {
    if (extremes == null) {
      extremes = ResolvedExtremes.from(flow, channel.startOfExtremes());
    }
    return extremes;
  }

  private double massFlow() {
    return context.flowScale() * channel.reynoldsArea();
  }

  private double farArea() {
    return area() * section.farRadius() / section.wallRadius();
  }

  private SolvedChannel solved(ResolvedFlow flow) {
    double flux = flow.totals().wall().meanFlux();
    return solved(flow, flux, flux * area());
  }

  private SolvedChannel solved(ResolvedFlow flow, double flux, double ownHeatRate) {
    MarchTotals totals = flow.totals();
    double farFlux = farWall.givesFlux() ? farWall.flux() : totals.farWall().meanFlux();
    double rise = flow.temperature(flow.rise()) - inletTemperature();
    PhaseLimits.requireBulk(
        context.fluid(), inletTemperature() + rise, limit -> lengthTo(flow, limit));
    double wall = flow.temperature(totals.wall().meanExcess());
    PhaseLimits.requireWall(wall);
    double h = meanH(flow, rise);
    FilmState film = ResolvedNusselt.film(context, flow, inletTemperature() + rise / 2, wall, h);
    double peak = flow.temperature(totals.wall().peakExcess());
    SolvedChannel solved =
        new SolvedChannel(context, film, rise, ownHeatRate + farFlux * farArea(), flux, peak);
    solved.setMarched(
        List.of(), Regime.LAMINAR, friction(totals.pressureDrop(), solved.bulk().density()));
    WallBoundary heated = flow.problem().wall();
    if (!heated.givesFlux() && farWall.isInsulated()) {
      solved.setExchange(
          new ChannelExchange(
              1 / (1 / h + heated.resistance()),
              Double.NaN,
              heated.isUniformTemperature()
                  ? ChannelExchange.Source.FILM
                  : ChannelExchange.Source.SERIES));
    }
    solved.setExtremes(extremesOf(flow).wall());
    if (context.wall().hasOtherWall()) {
      solved.setExtremes(solved.extremes().and(extremesOf(flow).farWall()));
      WallTotals far = totals.farWall();
      solved.setOtherWall(
          new SolvedOtherWall(
              flow.temperature(far.meanExcess()), flow.temperature(far.peakExcess()), null));
    }
    solved.setPoints(fraction -> point(flow, fraction));
    return solved;
  }

  /**
   * A wall at one temperature has its h on the log-mean difference, whatever cp does on the way.
   */
  private double meanH(ResolvedFlow flow, double rise) {
    LaminarProblem problem = flow.problem();
    MarchTotals totals = flow.totals();
    double inlet = inletTemperature();
    double start = problem.wall().temperature() - inlet;
    if (!problem.approachesOneTemperature()
        || !problem.wall().isUniformTemperature()
        || Math.abs(start) < 1e-3) {
      return totals.mean().h();
    }
    // The outlet's difference is found from the decay, since it may be too small to subtract.
    double remaining = Math.exp(-totals.decay());
    double gain = properties.enthalpyChange(inlet, inlet + start);
    double heatCapacityRatio =
        remaining > 1e-6
            ? -properties.rise(inlet + start, -remaining * gain) / (remaining * start)
            : gain / (start * context.fluid().at(inlet + start).specificHeat());
    double logRatio = totals.decay() - Math.log(heatCapacityRatio);
    double logMean = Math.abs(rise / start) < 1e-4 ? start - rise / 2 : rise / logRatio;
    return totals.wall().meanFlux() / logMean;
  }

  private static double lengthTo(ResolvedFlow flow, double temperature) {
    double inlet = flow.problem().inletTemperature();
    return TubeMarch.stations(flow.problem(), new Grid(1)).stream()
        .filter(station -> (station.bulkTemperature() - temperature) * (temperature - inlet) >= 0)
        .mapToDouble(Station::position)
        .findFirst()
        .orElse(flow.length());
  }

  /** The factor is the apparent one, which gives the whole pressure drop. */
  private ChannelFriction friction(double pressureDrop, double density) {
    double massFlux = context.flowScale();
    double darcy = pressureDrop * 2 * density / (massFlux * massFlux * channel.lossFactor(1));
    return new ChannelFriction(darcy, pressureDrop, pressureDrop * massFlow() / density, null);
  }

  private ChannelPoint point(ResolvedFlow whole, double fraction) {
    ResolvedFlow part = whole.upTo(fraction * whole.length());
    local = part;
    MarchTotals totals = part.totals();
    double bulk = part.temperature(part.rise());
    FluidProperties at = context.fluid().isobar().at(context.fluid().within(bulk));
    double massFlux = context.flowScale();
    double h = totals.end().h();
    return new ChannelPoint(
        bulk,
        part.temperature(totals.wall().endExcess()),
        h,
        totals.wall().endFlux(),
        h * channel.lengthScale() / at.conductivity(),
        8 * totals.endShear() * at.density() / (massFlux * massFlux),
        at.density(),
        totals.pressureDrop() / whole.totals().pressureDrop());
  }

  private Answer report(ResolvedFlow flow, SolvedChannel solved) {
    Checks.run(solved);
    double reynolds =
        context.flowScale()
            * channel.lengthScale()
            / Math.min(solved.outlet().viscosity(), context.fluid().inlet().viscosity());
    double error = Math.max(flow.march().error(), extremesOf(flow).error());
    if (local != null) {
      error = Math.max(error, local.march().error());
    }
    return answer(flow, ChannelReport.values(solved), solved.film(), reynolds, error);
  }
}
