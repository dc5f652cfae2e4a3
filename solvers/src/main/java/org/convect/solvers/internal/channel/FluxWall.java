package org.convect.solvers.internal.channel;

import org.convect.correlations.internal.Model;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.numeric.Stations;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.NoSolution;
import org.convect.solvers.internal.state.SolveContext;

/** The wall of a channel whose mean flux is known. */
final class FluxWall {
  private FluxWall() {}

  /**
   * Solves Ts = Tb + lead + q″/h.
   *
   * @param lead how far the bulk, averaged over the length, lies from the mean of its two ends
   * @param farthest the greatest distance from the bulk that the wall can have
   */
  static FilmState film(
      SolveContext context, double bulk, double lead, double flux, double farthest) {
    boolean heated = flux >= 0;
    double sign = heated ? 1 : -1;
    FixedPoint.Root<FilmState> root =
        FixedPoint.solve(
            x -> {
              FilmState film = context.film().at(bulk, bulk + sign * x, heated);
              double next = Math.min(Math.abs(lead + flux / film.h()), farthest);
              return new FixedPoint.Iterate<>(x, next, film.evaluation().band(), film);
            },
            heated ? farthest : Math.min(farthest, bulk * NoSolution.NEARLY_ALL));
    FilmState film = root.state().defined();
    double excess = sign * root.x();
    return switch (root.ending()) {
      case ROOT -> film.closed(bulk + excess, film.h(), false);
      case EDGE -> film.closed(bulk + excess, flux / (excess - lead), true);
      case BEYOND, UNDEFINED -> throw NoSolution.noWall(heated);
    };
  }

  /** Returns the wall at the outlet, or wherever opposing fluxes leave it farther from Ti. */
  static double peak(SolveContext context, FilmState film, double rise, double flux) {
    Model model = context.model();
    double peak = rise + flux / film.localH(model.localAtPeak(film.groups(), film.evaluation()));
    if (rise * flux < 0) {
      for (double at : Stations.from(0, Stations.INLET)) {
        double excess = rise * at + flux / film.localH(model.local(film.groups(), at));
        peak = Math.abs(excess) > Math.abs(peak) ? excess : peak;
      }
    }
    return context.inletTemperature() + peak;
  }
}
