package org.convect.solvers.internal.channel;

import org.convect.correlations.internal.AnnulusInfluence;
import org.convect.solvers.internal.model.geometry.AnnulusSpec;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.PhaseLimits;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedOtherWall;
import org.jspecify.annotations.Nullable;

/**
 * The opposite wall of an annulus under flux. With a flux on each wall, Ts − Tb = (q″ − θ q″_other)
 * /h on either, h being that wall's with the other insulated. Other channels have no such wall.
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

  /** Returns the flux that, alone, would hold the heated wall as far from the bulk. */
  double effectiveFlux(double bulk) {
    return opposite == null ? flux : flux - influence(heated, bulk) * otherFlux;
  }

  /** Returns the same for the opposite wall. */
  double effectiveOtherFlux(SolveContext on, double bulk) {
    return otherFlux - influence(on, bulk) * flux;
  }

  /** Solves the opposite wall, if it has a flux, at the mean bulk temperature. */
  void addTo(SolvedChannel solved) {
    if (opposite == null) {
      return;
    }
    double bulk = solved.film().fluidTemperature();
    double effective = effectiveOtherFlux(opposite, bulk);
    FilmState film = FluxWall.film(opposite, bulk, 0, effective, Double.POSITIVE_INFINITY);
    double peak = FluxWall.peak(opposite, film, solved.rise(), effective);
    PhaseLimits.requireFilm(heated.fluid(), film, peak);
    solved.setOtherWall(new SolvedOtherWall(film.wallTemperature(), peak, film));
  }

  private static double influence(SolveContext on, double bulk) {
    return AnnulusInfluence.theta(on.film().inBulk(bulk, bulk, false));
  }
}
