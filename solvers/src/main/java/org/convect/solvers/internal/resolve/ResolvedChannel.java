package org.convect.solvers.internal.resolve;

import java.util.List;
import org.convect.correlations.Entry;
import org.convect.correlations.Regime;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.channel.ChannelReport;
import org.convect.solvers.internal.channel.ChannelWall;
import org.convect.solvers.internal.channel.ChannelWorking;
import org.convect.solvers.internal.check.Checks;
import org.convect.solvers.internal.explain.WorkedAnswer;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.WallSpec;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.convect.solvers.internal.model.geometry.CrossSection;
import org.convect.solvers.internal.path.HeatPath;
import org.convect.solvers.internal.path.PathState;
import org.convect.solvers.internal.path.Supply;
import org.convect.solvers.internal.resolve.march.Grid;
import org.convect.solvers.internal.resolve.march.LaminarProblem;
import org.convect.solvers.internal.resolve.march.MarchTotals;
import org.convect.solvers.internal.resolve.march.Station;
import org.convect.solvers.internal.resolve.march.TubeMarch;
import org.convect.solvers.internal.resolve.march.WallBoundary;
import org.convect.solvers.internal.resolve.march.WallTotals;
import org.convect.solvers.internal.state.ChannelExchange;
import org.convect.solvers.internal.state.ChannelFriction;
import org.convect.solvers.internal.state.ChannelPoint;
import org.convect.solvers.internal.state.PhaseLimits;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedOtherWall;
import org.convect.solvers.internal.state.WallExtremes;
import org.convect.solvers.internal.warning.WarningLog;
import org.jspecify.annotations.Nullable;

/** A pipe, an annulus or two parallel plates, by the laminar equations. */
final class ResolvedChannel extends ResolvedBalance {
  private final ChannelSpec channel;
  private final WallBoundary farWall;

  /** The flow up to the position that was asked for, once it is solved. */
  private @Nullable ResolvedFlow local;

  private @Nullable ResolvedExtremes extremes;

  ResolvedChannel(SolveContext context, CrossSection section) {
    super(context, section);
    channel = context.problem().channel();
    WallSpec wall = context.wall();
    farWall =
        wall.hasOtherWallTemperature()
            ? WallBoundary.ofTemperature(wall.otherWallTemperature())
            : WallBoundary.ofFlux(wall.hasOtherWallFlux() ? wall.otherWallFlux() : 0);
  }

  WorkedAnswer solve() {
    ChannelWall wall = new ChannelWall(context);
    HeatPath.Balanced<ResolvedFlow> found = balance(wall.path(), this::resolve);
    ResolvedFlow flow = found.solution();
    PathState path = found.path();
    Supply supply = path.supply();
    double flux = supply.givesHeat() ? supply.flux() : flow.totals().wall().meanFlux();
    SolvedChannel.Builder solved =
        solved(flow, flux, supply.givesHeat() ? supply.heatRate() : flux * area());
    if (wall.hasOutside()) {
      double face = flow.meanWall();
      WallExtremes outer = ChannelWall.outerExtremes(extremesOf(flow).wall(), path, 0);
      solved.outside(wall.solved(path, face, flux, path.outerConvection(), outer));
    }
    return report(flow, solved.build());
  }

  private ResolvedFlow resolve(Supply supply) {
    if (!supply.givesHeat()) {
      return ResolvedFlow.of(
          problem(WallBoundary.behind(supply.resistance(), supply.temperature())));
    }
    if (farWall.givesFlux()) {
      // The outlet is known already, so a phase change needs no march.
      double gain = (supply.heatRate() + farWall.flux() * farArea()) / context.massFlow();
      double inlet = inletTemperature();
      PhaseLimits.requireBulk(
          context.fluid(),
          inlet + properties.rise(inlet, gain),
          limit -> channel.flowLength() * properties.enthalpyChange(inlet, limit) / gain);
    }
    return ResolvedFlow.of(problem(WallBoundary.ofFlux(supply.flux())));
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

  private double farArea() {
    return area() * section.farRadius() / section.wallRadius();
  }

  private SolvedChannel.Builder solved(ResolvedFlow flow, double flux, double ownHeatRate) {
    MarchTotals totals = flow.totals();
    double farFlux = farWall.givesFlux() ? farWall.flux() : totals.farWall().meanFlux();
    double rise = flow.temperature(flow.rise()) - inletTemperature();
    PhaseLimits.requireBulk(
        context.fluid(), inletTemperature() + rise, limit -> lengthTo(flow, limit));
    double wall = flow.meanWall();
    PhaseLimits.requireWall(wall);
    double h = meanH(flow, rise);
    FilmState film = ResolvedNusselt.film(context, flow, inletTemperature() + rise / 2, wall, h);
    double peak = flow.temperature(totals.wall().peakExcess());
    SolvedChannel.Builder solved =
        new SolvedChannel.Builder(
            context, film, rise, ownHeatRate + farFlux * farArea(), flux, peak);
    solved.integrated(
        List.of(), Regime.LAMINAR, friction(totals.pressureDrop(), film.properties().density()));
    WallBoundary heated = flow.problem().wall();
    if (!heated.givesFlux() && farWall.isInsulated()) {
      solved.exchange(
          new ChannelExchange(
              1 / (1 / h + heated.resistance()),
              Double.NaN,
              heated.temperature(),
              heated.isUniformTemperature()
                  ? ChannelExchange.Source.FILM
                  : ChannelExchange.Source.SERIES));
    }
    solved.extremes(extremesOf(flow).wall());
    if (context.wall().hasOtherWall()) {
      solved.extremes(extremesOf(flow).farWall());
      WallTotals far = totals.farWall();
      solved.otherWall(
          new SolvedOtherWall(
              flow.temperature(far.meanExcess()), flow.temperature(far.peakExcess()), null));
    }
    return solved.points(fraction -> point(flow, fraction));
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
    return new ChannelFriction(
        darcy, pressureDrop, pressureDrop * context.massFlow() / density, null);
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

  private WorkedAnswer report(ResolvedFlow flow, SolvedChannel solved) {
    WarningLog log = Checks.run(solved);
    double reynolds =
        context.flowScale()
            * channel.lengthScale()
            / Math.min(
                solved.outlet().properties().viscosity(), context.fluid().inlet().viscosity());
    double error = Math.max(flow.march().error(), extremesOf(flow).error());
    if (local != null) {
      error = Math.max(error, local.march().error());
    }
    return new WorkedAnswer(
        answer(flow, log, ChannelReport.values(solved), solved.film(), reynolds, error),
        working ->
            new ResolvedWorking(working, flow)
                .write(writer -> ChannelWorking.path(writer, solved)));
  }
}
