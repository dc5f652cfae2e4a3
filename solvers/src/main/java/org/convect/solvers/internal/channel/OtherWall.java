package org.convect.solvers.internal.channel;

import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.state.PhaseLimits;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedOtherWall;
import org.jspecify.annotations.Nullable;

/**
 * The opposite wall of an annulus under flux. With a flux on each wall, Ts − Tb is q″/h plus a
 * {@link WallOffset} on either, h being that wall's with the other insulated. Other channels have
 * no such wall.
 */
final class OtherWall {
  private final SolveContext heated;
  private final @Nullable SolveContext opposite;
  private final double otherFlux;

  OtherWall(SolveContext context) {
    GeometrySpec other = context.wall().hasOtherWallFlux() ? context.geometry().otherWall() : null;
    heated = context;
    otherFlux = context.wall().otherWallFlux();
    opposite = other == null ? null : context.on(other, context.correlation());
  }

  /** Returns what the opposite wall gives off, in W. */
  double heatRate() {
    return opposite == null ? 0 : otherFlux * opposite.geometry().area();
  }

  @Nullable SolveContext opposite() {
    return opposite;
  }

  double otherFlux() {
    return otherFlux;
  }

  /** Returns what the opposite wall adds to the heated wall's temperature. */
  WallOffset offset(double bulk) {
    return opposite == null ? WallOffset.NONE : WallOffset.of(heated, otherFlux, bulk);
  }

  /** Returns what the heated wall's flux adds to the opposite wall's. */
  WallOffset otherOffset(double flux, double bulk) {
    return opposite == null ? WallOffset.NONE : WallOffset.of(opposite, flux, bulk);
  }

  /**
   * Solves the opposite wall at the mean bulk temperature, and adds it to a channel. Returns null
   * if it has no flux.
   */
  @Nullable SolvedOtherWall addTo(
      SolvedChannel.Builder solved, double bulk, double rise, double flux) {
    if (opposite == null) {
      return null;
    }
    WallOffset offset = otherOffset(flux, bulk);
    FilmState film = FluxWall.film(opposite, bulk, otherFlux, offset);
    double peak = FluxWall.peak(opposite, film, rise, otherFlux, offset);
    PhaseLimits.requireFilm(heated.fluid(), film, peak);
    SolvedOtherWall wall = new SolvedOtherWall(film.wallTemperature(), peak, film);
    solved
        .extremes(FluxWall.extremes(opposite, film, rise, otherFlux, offset, peak))
        .otherWall(wall);
    return wall;
  }
}
