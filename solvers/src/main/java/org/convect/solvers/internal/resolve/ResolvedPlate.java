package org.convect.solvers.internal.resolve;

import java.util.List;
import org.convect.solvers.Result;
import org.convect.solvers.internal.body.BodyReport;
import org.convect.solvers.internal.check.Checks;
import org.convect.solvers.internal.explain.WorkedAnswer;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.model.geometry.BoundaryLayer;
import org.convect.solvers.internal.model.geometry.CrossSection;
import org.convect.solvers.internal.path.HeatPath;
import org.convect.solvers.internal.path.Radiation;
import org.convect.solvers.internal.path.Supply;
import org.convect.solvers.internal.resolve.march.LaminarProblem;
import org.convect.solvers.internal.resolve.march.MarchTotals;
import org.convect.solvers.internal.resolve.march.Station;
import org.convect.solvers.internal.resolve.march.WallBoundary;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.state.PhaseLimits;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.warning.WarningLog;

/** A flat plate, by the laminar equations. */
final class ResolvedPlate extends ResolvedBalance {
  private final BodySpec plate;
  private final Radiation radiation;

  ResolvedPlate(SolveContext context, CrossSection section) {
    super(context, section);
    plate = context.problem().body();
    radiation = context.radiation();
  }

  WorkedAnswer solve() {
    HeatPath.Balanced<ResolvedFlow> found =
        balance(context.placePath(null), supply -> resolve(boundary(supply)));
    ResolvedFlow flow = found.solution();
    Supply supply = found.path().supply();
    double flux = meanFlux(flow, supply);
    MarchTotals totals = flow.totals();
    PhaseLimits.requireWall(flow.meanWall());
    double excess = totals.wall().meanExcess();
    double h = excess == 0 ? totals.mean().h() : totals.wall().meanFlux() / excess;
    FilmState film = ResolvedNusselt.film(context, flow, inletTemperature(), flow.meanWall(), h);
    SolvedBody.Builder solved =
        new SolvedBody.Builder(
            context,
            film,
            flux,
            supply.givesHeat() ? supply.heatRate() : flux * area(),
            flow.temperature(totals.wall().peakExcess()));
    return report(flow, context.path().end().takesLayers() ? solved.behind(found.path()) : solved);
  }

  /** Radiation leaves the wall beside the flux into the fluid, at the temperature of each place. */
  private WallBoundary boundary(Supply supply) {
    if (supply.givesHeat()) {
      return WallBoundary.ofFlux(supply.flux(), radiation.counts() ? radiation::flux : null);
    }
    return radiation.counts() && supply.resistance() > 0
        ? WallBoundary.ofFlux(0, wall -> radiation.flux(wall) - supply.fluxAt(wall))
        : WallBoundary.behind(supply.resistance(), supply.temperature());
  }

  /** Returns the mean flux that the path supplies, which includes what the wall radiates. */
  private double meanFlux(ResolvedFlow flow, Supply supply) {
    boolean followsFromPath = supply.givesHeat() || (radiation.counts() && supply.resistance() > 0);
    return followsFromPath
        ? supply.fluxAt(flow.meanWall())
        : flow.totals().wall().meanFlux() + radiation.flux(flow.meanWall());
  }

  private ResolvedFlow resolve(WallBoundary wall) {
    return ResolvedFlow.of(
        new LaminarProblem(
            section,
            properties,
            inletTemperature(),
            context.flowScale(),
            false,
            plate.unheatedLength(),
            plate.lengthScale() - plate.unheatedLength(),
            wall,
            WallBoundary.INSULATED));
  }

  private WorkedAnswer report(ResolvedFlow flow, SolvedBody.Builder found) {
    ResolvedExtremes extremes = ResolvedExtremes.from(flow, BoundaryLayer.START_OF_EXTREMES);
    SolvedBody solved = found.extremes(extremes.wall()).build();
    WarningLog log = Checks.run(solved);
    FilmState film = solved.film();
    ResultValues values = BodyReport.values(solved);
    if (radiation.counts()) {
      values.put(
          Result.RADIATION_HEAT_RATE, solved.heatRate() - flow.totals().wall().meanFlux() * area());
    }
    double drag = flow.totals().wallForce() * plate.dragArea() / plate.lengthScale();
    values.put(Result.DRAG_FORCE, drag);
    values.put(Result.DRAG_COEFFICIENT, drag / (dynamicPressure(film) * plate.dragArea()));
    double error = Math.max(flow.march().error(), extremes.error());
    SolveOptions options = context.problem().options();
    if (options.hasPosition()) {
      ResolvedFlow local = flow.upTo(options.position());
      putLocal(values, local, film);
      error = Math.max(error, local.march().error());
    }
    return new WorkedAnswer(
        answer(flow, log, values, film, film.groups().reynolds(), error),
        working -> new ResolvedWorking(working, flow).write(writer -> {}));
  }

  /** Like the mean groups, the local ones are built on the properties of the mean film. */
  private void putLocal(ResultValues values, ResolvedFlow local, FilmState film) {
    MarchTotals totals = local.totals();
    double h = totals.end().h();
    values.put(Result.LOCAL_NUSSELT, h * local.length() / film.properties().conductivity());
    values.put(Result.LOCAL_H, h);
    if (context.path().passesHeat()) {
      double wall = local.temperature(totals.wall().endExcess());
      values.put(Result.LOCAL_HEAT_FLUX, totals.wall().endFlux() + radiation.flux(wall));
      values.put(Result.LOCAL_SURFACE_TEMPERATURE, wall);
    }
    values.put(Result.WALL_SHEAR_STRESS, totals.endShear());
    values.put(Result.LOCAL_FRICTION_COEFFICIENT, totals.endShear() / dynamicPressure(film));
    List<Station> stations = local.stationsUpTo(local.length());
    Station end = stations.get(stations.size() - 1);
    values.put(Result.BOUNDARY_LAYER_THICKNESS, end.velocityThickness());
    values.put(Result.THERMAL_BOUNDARY_LAYER_THICKNESS, end.thermalThickness());
  }

  private double dynamicPressure(FilmState film) {
    return film.properties().density() * context.flowScale() * context.flowScale() / 2;
  }
}
