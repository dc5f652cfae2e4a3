package org.convect.solvers.internal.body;

import org.convect.correlations.Boundary;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.CylinderFront;
import org.convect.solvers.internal.model.wall.Radiation;
import org.convect.solvers.internal.state.BodyPoint;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.SolveContext;

/**
 * The values at places on a solved body, all with the properties of its one reference temperature.
 *
 * @param meanFlux in W/m², radiation included
 */
record LocalSurface(SolveContext context, FilmState film, double meanFlux) {
  /** Returns the values at x/L on a plate. */
  BodyPoint onPlate(double fraction) {
    double h = film.localH(context.model().local(film.groups(), fraction));
    double length = context.geometry().lengthScale();
    return point(h * fraction * length / film.properties().conductivity(), h);
  }

  /** Returns the values at an angle from the front of a round cylinder. */
  BodyPoint onCylinder(double degrees) {
    double nusselt = CylinderFront.nusselt(film.groups(), degrees);
    double diameter = context.geometry().lengthScale();
    return point(nusselt, nusselt * film.properties().conductivity() / diameter);
  }

  /** Returns the surface temperature farthest from the fluid's. */
  double peak() {
    if (!underFlux() || context.geometry().surface() != Surface.PLATE) {
      return film.wallTemperature();
    }
    return temperature(film.localH(context.model().localAtPeak(film.groups(), film.evaluation())));
  }

  private BodyPoint point(double nusselt, double h) {
    double flux =
        underFlux() ? meanFlux : h * film.excess() + radiation().flux(film.wallTemperature());
    return new BodyPoint(nusselt, h, temperature(h), flux);
  }

  private double temperature(double h) {
    double fluid = film.fluidTemperature();
    return underFlux() ? fluid + radiation().excess(meanFlux, h, fluid) : film.wallTemperature();
  }

  private boolean underFlux() {
    return film.groups().boundary() == Boundary.FLUX;
  }

  private Radiation radiation() {
    return context.wall().radiation().orSurroundings(film.fluidTemperature());
  }
}
