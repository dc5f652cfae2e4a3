package org.convect.solvers.internal.body;

import org.convect.correlations.Boundary;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.CylinderFront;
import org.convect.correlations.internal.PlateLayer;
import org.convect.solvers.internal.model.geometry.PlateSpec;
import org.convect.solvers.internal.model.wall.Radiation;
import org.convect.solvers.internal.numeric.Stations;
import org.convect.solvers.internal.state.BodyPoint;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.NaturalPart;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.WallExtremes;

/**
 * The values at places on a solved body, all with the properties of its one reference temperature.
 *
 * @param meanFlux in W/m², radiation included
 */
record LocalSurface(SolveContext context, FilmState film, double meanFlux) {
  /** How far to either side of the transition its two values of h are taken. */
  static final double BESIDE_TRANSITION = 1e-9;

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

  /**
   * Returns the surface temperature farthest from the fluid's: the mean if no local h is known, and
   * NaN if an estimate of it lies below 0 K.
   */
  double peak() {
    if (!underFlux() || !hasLocalValues()) {
      return film.wallTemperature();
    }
    double peak = temperature(lowestH());
    // Only a plate's is more than an estimate; elsewhere the mean stands, and a check says so.
    return peak > 0 || context.geometry().surface() == Surface.PLATE ? peak : Double.NaN;
  }

  /** Returns the lowest local h under a uniform flux. */
  double lowestH() {
    NaturalPart natural = film.natural();
    if (natural == null) {
      return film.localH(context.model().localAtPeak(film.groups(), film.evaluation()));
    }
    NaturalPart.Mixing mixing = natural.mixing();
    if (mixing == null) {
      return natural.h() == 0 ? 0 : film.h() * natural.lowestH() / natural.h();
    }
    double lowest = context.model().localAtPeak(film.groups(), film.evaluation());
    double forced = mixing.forcedH() * lowest / film.evaluation().value();
    return Math.min(film.h(), mixing.rule().h(forced, natural.lowestH(), mixing.conductionH()));
  }

  /** Returns the hottest and coldest places, as far as they are known, given the peak. */
  WallExtremes extremes(double peak) {
    if (!hasLocalValues()) {
      return WallExtremes.UNKNOWN;
    }
    if (!underFlux()) {
      return WallExtremes.between(peak, peak);
    }
    Surface surface = context.geometry().surface();
    if (film.natural() != null || (surface != Surface.PLATE && surface != Surface.ROUND_CYLINDER)) {
      // No formula gives the highest h under a jet or in natural convection.
      return WallExtremes.farthest(peak, film.fluidTemperature());
    }
    WallExtremes extremes = WallExtremes.between(peak, film.wallTemperature());
    return surface == Surface.PLATE
        ? alongPlate(extremes)
        : extremes.including(onCylinder(0).wallTemperature());
  }

  /** h falls along each of the laminar and turbulent runs, so it is highest where one starts. */
  private WallExtremes alongPlate(WallExtremes known) {
    double unheated = film.groups().get(Ratio.UNHEATED_FRACTION);
    double start = unheated + PlateSpec.START_OF_EXTREMES * (1 - unheated);
    WallExtremes extremes = known.including(onPlate(start).wallTemperature());
    double turbulent = PlateLayer.transition(film.groups()) * (1 + BESIDE_TRANSITION);
    if (turbulent < 1) {
      // A gradual transition or a rough wall may put the highest h anywhere behind it.
      for (double fraction : Stations.from(start, turbulent)) {
        extremes = extremes.including(onPlate(fraction).wallTemperature());
      }
    }
    return extremes;
  }

  private boolean hasLocalValues() {
    return switch (context.geometry().surface()) {
      case PLATE, ROUND_JET, SLOT_JET -> true;
      case ROUND_CYLINDER -> film.groups().surface() != Surface.HORIZONTAL_CYLINDER;
      default -> false;
    };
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
    return context.inletGroups().boundary() == Boundary.FLUX;
  }

  private Radiation radiation() {
    return context.wall().radiation().orSurroundings(film.fluidTemperature());
  }
}
