package org.convect.solvers.internal.body;

import java.util.ArrayList;
import java.util.List;
import org.convect.correlations.Boundary;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.film.NaturalPart;
import org.convect.solvers.internal.model.geometry.BoundaryLayer;
import org.convect.solvers.internal.result.ProfileTable;
import org.convect.solvers.internal.state.BodyPoint;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.WallExtremes;

/**
 * The values at places on a solved body, all with the properties of its one reference temperature.
 *
 * @param meanFlux in W/m², radiation included
 */
record LocalSurface(SolveContext context, FilmState film, double meanFlux) {
  /** Returns the values at a place of its {@link BoundaryLayer}. */
  BodyPoint at(double place) {
    BoundaryLayer.Local local = layer().at(place, film, context.model());
    double flux =
        underFlux()
            ? meanFlux
            : local.h() * film.excess() + context.radiation().flux(film.wallTemperature());
    return new BodyPoint(local.nusselt(), local.h(), temperature(local.h()), flux);
  }

  /** Returns the values along the body. */
  ProfileTable profile() {
    List<double[]> rows = new ArrayList<>();
    for (double fraction : layer().stations(film.groups())) {
      BodyPoint point = at(fraction);
      double position = fraction * context.geometry().lengthScale();
      rows.add(new double[] {position, point.h(), point.wallTemperature(), point.flux()});
    }
    return new ProfileTable(ProfileTable.ALONG_PLATE, rows);
  }

  /**
   * Returns the surface temperature farthest from the fluid's: the mean if no local h is known, and
   * NaN if an estimate of it lies below 0 K.
   */
  double peak() {
    if (!underFlux() || !layer().knowsLowestH(film.groups())) {
      return film.wallTemperature();
    }
    double peak = temperature(lowestH());
    // Where it is an estimate, the mean stands in its place, and a check says so.
    return peak > 0 || !layer().estimatesLowestH() ? peak : Double.NaN;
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
    if (!layer().knowsLowestH(film.groups())) {
      return WallExtremes.UNKNOWN;
    }
    if (!underFlux()) {
      return WallExtremes.between(peak, peak);
    }
    double[] places = layer().placesOfHighestH(film.groups());
    // No formula gives the highest h in natural convection.
    if (film.natural() != null || places.length == 0) {
      return WallExtremes.farthest(peak, film.fluidTemperature());
    }
    WallExtremes extremes = WallExtremes.between(peak, film.wallTemperature());
    for (double place : places) {
      extremes = extremes.including(at(place).wallTemperature());
    }
    return extremes;
  }

  private BoundaryLayer layer() {
    return context.problem().body().boundaryLayer();
  }

  private double temperature(double h) {
    double fluid = film.fluidTemperature();
    return underFlux()
        ? fluid + context.radiation().excess(meanFlux, h, fluid)
        : film.wallTemperature();
  }

  private boolean underFlux() {
    return context.inletGroups().boundary() == Boundary.FLUX;
  }
}
