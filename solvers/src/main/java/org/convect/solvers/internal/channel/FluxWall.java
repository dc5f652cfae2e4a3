package org.convect.solvers.internal.channel;

import java.util.function.DoubleUnaryOperator;
import org.convect.correlations.internal.Model;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.numeric.NoSolution;
import org.convect.solvers.internal.numeric.Stations;
import org.convect.solvers.internal.path.Fins;
import org.convect.solvers.internal.state.PhaseLimits;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.WallExtremes;

/** The wall of a channel whose mean flux is known. */
final class FluxWall {
  private FluxWall() {}

  /** Solves Ts = Tb + offset + q″/h. */
  static FilmState film(SolveContext context, double bulk, double flux, WallOffset offset) {
    return film(context, bulk, offset.mean(), 0, flux, Double.POSITIVE_INFINITY);
  }

  /**
   * Solves Ts = Tb + bulkShift + q″/h.
   *
   * @param bulkShift how far the bulk, averaged over the length, lies from the mean of its two ends
   * @param farthest the greatest distance from the bulk that the wall can have
   */
  static FilmState film(
      SolveContext context, double bulk, double bulkShift, double flux, double farthest) {
    return film(context, bulk, 0, bulkShift, flux, farthest);
  }

  private static FilmState film(
      SolveContext context,
      double bulk,
      double offset,
      double bulkShift,
      double flux,
      double farthest) {
    double unheated = bulk + offset;
    PhaseLimits.requireWall(unheated);
    boolean heated = flux >= 0;
    double sign = heated ? 1 : -1;
    FixedPoint.Root<FilmState> root =
        FixedPoint.solve(
            x -> {
              FilmState film =
                  bulkShift == 0
                      ? context.film().at(bulk, unheated + sign * x, heated)
                      : context.film().passing(flux, bulk, unheated + sign * x, heated);
              double next = Math.min(Math.abs(bulkShift + flux / film.h()), farthest);
              return new FixedPoint.Iterate<>(x, next, film.band(), film);
            },
            heated ? farthest : Math.min(farthest, unheated * NoSolution.NEARLY_ALL));
    FilmState film = root.state().defined();
    double excess = sign * root.x();
    return switch (root.ending()) {
      case ROOT -> film.closed(unheated + excess, film.h(), false);
      case EDGE -> film.closed(unheated + excess, flux / (excess - bulkShift), true);
      case BEYOND, UNDEFINED -> throw NoSolution.noWall(heated);
    };
  }

  /** Returns the wall at the outlet, or wherever opposing fluxes leave it farther from Ti. */
  static double peak(
      SolveContext context, FilmState film, double rise, double flux, WallOffset offset) {
    Model model = context.model();
    Fins fins = context.fins();
    double peak =
        rise
            + offset.at(1)
            + fins.excess(flux, film.localH(model.localAtPeak(film.groups(), film.evaluation())));
    if (rise * flux < 0 || offset.scale() != 0) {
      for (double at : Stations.from(0, Stations.INLET)) {
        double excess =
            rise * at
                + offset.at(at)
                + fins.excess(flux, film.localH(model.local(film.groups(), at)));
        peak = Math.abs(excess) > Math.abs(peak) ? excess : peak;
      }
    }
    return context.inletTemperature() + peak;
  }

  /** Returns the hottest and coldest places of a conduit's wall, given its peak. */
  static WallExtremes extremes(
      SolveContext context,
      FilmState film,
      double rise,
      double flux,
      WallOffset offset,
      double peak) {
    ChannelSpec conduit = context.problem().channel();
    if (!conduit.hasExtremes()) {
      return WallExtremes.UNKNOWN;
    }
    Fins fins = context.fins();
    DoubleUnaryOperator wallAt =
        at ->
            context.inletTemperature()
                + rise * at
                + offset.at(at)
                + fins.excess(flux, film.localH(context.model().local(film.groups(), at)));
    // With one flux, bulk and wall move the same way from inlet to outlet.
    return rise * flux >= 0 && offset.scale() == 0 && conduit.hOnlyFalls()
        ? WallExtremes.between(wallAt.applyAsDouble(conduit.startOfExtremes()), peak)
        : scan(conduit, wallAt);
  }

  /** Returns the extremes of a wall temperature that may turn on its way, given as one of x/L. */
  static WallExtremes scan(ChannelSpec conduit, DoubleUnaryOperator wallAt) {
    double start = conduit.startOfExtremes();
    WallSamples<Double> samples = new WallSamples<>();
    samples.add(start, wallAt.applyAsDouble(start));
    for (double at : Stations.past(start)) {
      samples.add(at, wallAt.applyAsDouble(at));
    }
    samples.closeInOnTurns(Double::doubleValue, wallAt::applyAsDouble);
    return samples.from(start, Double::doubleValue);
  }
}
