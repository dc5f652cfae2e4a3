package org.convect.solvers.internal.channel;

import org.convect.solvers.internal.model.geometry.AnnulusSpec;
import org.convect.solvers.internal.state.FilmState;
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
  private final double flux;
  private final double otherFlux;

  OtherWall(SolveContext context, double flux) {
    this.heated = context;
    this.flux = flux;
    this.otherFlux = context.wall().otherWallFlux();
    this.opposite =
        context.wall().hasOtherWallFlux() && context.geometry() instanceof AnnulusSpec annulus
            ? context.on(annulus.heatedInside(!annulus.innerHeated()), context.correlation())
            : null;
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

  /** Returns what the heated wall adds to the opposite wall's. */
  WallOffset otherOffset(double bulk) {
    return opposite == null ? WallOffset.NONE : WallOffset.of(opposite, flux, bulk);
  }

  /** Solves the opposite wall, if it has a flux, at the mean bulk temperature. */
  void addTo(SolvedChannel solved) {
    if (opposite == null) {
      return;
    }
    double bulk = solved.film().fluidTemperature();
    WallOffset offset = otherOffset(bulk);
    FilmState film = FluxWall.film(opposite, bulk, otherFlux, offset);
    double peak = FluxWall.peak(opposite, film, solved.rise(), otherFlux, offset);
    PhaseLimits.requireFilm(heated.fluid(), film, peak);
    solved.setExtremes(
        solved
            .extremes()
            .and(FluxWall.extremes(opposite, film, solved.rise(), otherFlux, offset, peak)));
    solved.setOtherWall(new SolvedOtherWall(film.wallTemperature(), peak, film));
  }
}
