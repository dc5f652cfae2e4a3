package org.convect.solvers.internal.state;

import org.convect.correlations.internal.math.Powers;
import org.convect.solvers.Result;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.film.NaturalPart;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.result.ResultValues;

/** Gathers the results that bodies and channels share. */
public final class FilmReport {
  private FilmReport() {}

  /** Returns the results that follow from a film's state alone, which every geometry has. */
  public static ResultValues of(GeometrySpec geometry, FilmState film) {
    ResultValues values = new ResultValues();
    double reynolds = film.groups().reynolds();
    double prandtl = film.groups().prandtl();
    NaturalPart natural = film.natural();
    double length =
        natural != null && film.isStill() ? natural.surface().length() : geometry.lengthScale();
    double nusselt = film.h() * length / film.properties().conductivity();
    if (!film.isStill()) {
      values.put(Result.REYNOLDS, reynolds);
    }
    values.put(Result.PRANDTL, prandtl);
    values.put(Result.NUSSELT, nusselt);
    values.put(Result.H, film.h());
    values.put(Result.AREA, geometry.area());
    values.put(Result.REFERENCE_TEMPERATURE, film.referenceTemperature());
    if (reynolds > 0) {
      double stanton = nusselt / (reynolds * prandtl);
      values.put(Result.STANTON, stanton);
      values.put(Result.COLBURN_J, stanton * Powers.twoThirds(prandtl));
    }
    if (natural != null) {
      putNatural(values, natural);
    }
    return values;
  }

  private static void putNatural(ResultValues values, NaturalPart natural) {
    values.put(Result.GRASHOF, natural.groups().grashof());
    values.put(Result.RAYLEIGH, natural.groups().rayleigh());
    values.put(Result.NATURAL_H, natural.h());
    NaturalPart.Mixing mixing = natural.mixing();
    if (mixing != null) {
      values.put(Result.FORCED_H, mixing.forcedH());
    }
  }

  /** Puts whichever of a wall's hottest and coldest temperatures are known. */
  public static void putExtremes(ResultValues values, WallExtremes extremes) {
    values.putIfPresent(Result.HOTTEST_SURFACE_TEMPERATURE, extremes.hottest());
    values.putIfPresent(Result.COLDEST_SURFACE_TEMPERATURE, extremes.coldest());
  }
}
