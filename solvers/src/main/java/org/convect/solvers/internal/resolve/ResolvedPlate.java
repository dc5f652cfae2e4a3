package org.convect.solvers.internal.resolve;

import java.util.List;
import org.convect.solvers.Result;
import org.convect.solvers.internal.body.BodyReport;
import org.convect.solvers.internal.check.Checks;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.model.geometry.PlateSpec;
import org.convect.solvers.internal.model.wall.Radiation;
import org.convect.solvers.internal.model.wall.Reservoir;
import org.convect.solvers.internal.resolve.march.CrossSection;
import org.convect.solvers.internal.resolve.march.LaminarProblem;
import org.convect.solvers.internal.resolve.march.MarchTotals;
import org.convect.solvers.internal.resolve.march.Station;
import org.convect.solvers.internal.resolve.march.WallBoundary;
import org.convect.solvers.internal.resolve.march.WallTotals;
import org.convect.solvers.internal.result.Answer;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.PhaseLimits;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;

/** A flat plate, by the laminar equations. */
final class ResolvedPlate extends ResolvedBalance {
  private final PlateSpec plate;
  private final Radiation radiation;

  ResolvedPlate(SolveContext context, CrossSection section) {
    super(context, section);
    plate = (PlateSpec) context.geometry();
    radiation = context.wall().radiation().orSurroundings(inletTemperature());
  }

  @Override
  public Answer atSurfaceTemperature(double kelvin) {
    ResolvedFlow flow = resolve(WallBoundary.ofTemperature(kelvin));
    double flux = flow.totals().wall().meanFlux() + radiation.flux(kelvin);
    return report(flow, solved(flow, flux, flux * area()));
  }

  @Override
  public Answer underFlux(double flux, double heatRate) {
    ResolvedFlow flow =
        resolve(WallBoundary.ofFlux(flux, radiation.counts() ? radiation::flux : null));
    return report(flow, solved(flow, flux, heatRate));
  }

  @Override
  public Answer behind(Reservoir reservoir) {
    double conductance = 1 / context.resistanceTo(reservoir);
    double far = reservoir.temperature();
    ResolvedFlow flow =
        resolve(
            radiation.counts()
                ? WallBoundary.ofFlux(0, wall -> radiation.flux(wall) + conductance * (wall - far))
                : WallBoundary.behind(1 / conductance, far));
    WallTotals wall = flow.totals().wall();
    double flux =
        radiation.counts()
            ? conductance * (far - flow.temperature(wall.meanExcess()))
            : wall.meanFlux();
    SolvedBody solved = solved(flow, flux, flux * area());
    solved.setOverall(1 / (1 / solved.film().h() + 1 / conductance), false);
    return report(flow, solved);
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
            plate.length() - plate.unheatedLength(),
            wall,
            WallBoundary.INSULATED));
  }

  private SolvedBody solved(ResolvedFlow flow, double flux, double heatRate) {
    MarchTotals totals = flow.totals();
    double wall = flow.temperature(totals.wall().meanExcess());
    PhaseLimits.requireWall(wall);
    double excess = totals.wall().meanExcess();
    double h = excess == 0 ? totals.mean().h() : totals.wall().meanFlux() / excess;
    FilmState film = ResolvedNusselt.film(context, flow, inletTemperature(), wall, h);
    return new SolvedBody(
        context, film, flux, heatRate, flow.temperature(totals.wall().peakExcess()));
  }

  private Answer report(ResolvedFlow flow, SolvedBody solved) {
    ResolvedExtremes extremes = ResolvedExtremes.from(flow, PlateSpec.START_OF_EXTREMES);
    solved.setExtremes(extremes.wall());
    Checks.run(solved);
    FilmState film = solved.film();
    ResultValues values = BodyReport.values(solved);
    if (radiation.counts()) {
      values.put(
          Result.RADIATION_HEAT_RATE, solved.heatRate() - flow.totals().wall().meanFlux() * area());
    }
    double drag = flow.totals().wallForce() * plate.width();
    values.put(Result.DRAG_FORCE, drag);
    values.put(Result.DRAG_COEFFICIENT, drag / (dynamicPressure(film) * plate.dragArea()));
    double error = Math.max(flow.march().error(), extremes.error());
    SolveOptions options = context.problem().options();
    if (options.hasPosition()) {
      ResolvedFlow local = flow.upTo(options.position());
      putLocal(values, local, film);
      error = Math.max(error, local.march().error());
    }
    return answer(flow, values, film, film.groups().reynolds(), error);
  }

  /** Like the mean groups, the local ones are built on the properties of the mean film. */
  private void putLocal(ResultValues values, ResolvedFlow local, FilmState film) {
    MarchTotals totals = local.totals();
    double h = totals.end().h();
    values.put(Result.LOCAL_NUSSELT, h * local.length() / film.properties().conductivity());
    values.put(Result.LOCAL_H, h);
    if (context.condition().passesHeat()) {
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
