package org.convect.solvers.internal.result;

import java.util.Arrays;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.correlations.internal.math.Powers;
import org.convect.solvers.Result;
import org.convect.solvers.internal.model.geometry.FinSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.NaturalPart;
import org.convect.solvers.internal.state.NoSolution;
import org.convect.solvers.internal.state.WallExtremes;

/** The results of one solve as they are filled in. It lets no NaN, infinity or 0 K in. */
@SuppressWarnings("EnumOrdinal") // The ordinals never leave this object.
public final class ResultValues {
  private static final int COUNT = Result.values().length;

  /** NaN for a result that does not apply. */
  private final double[] values = new double[COUNT];

  public ResultValues() {
    Arrays.fill(values, Double.NaN);
  }

  /** Returns the results that follow from a film's state alone, which every geometry has. */
  public static ResultValues ofFilm(GeometrySpec geometry, FilmState film) {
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
      values.putNatural(natural);
    }
    return values;
  }

  private void putNatural(NaturalPart natural) {
    put(Result.GRASHOF, natural.groups().grashof());
    put(Result.RAYLEIGH, natural.groups().rayleigh());
    put(Result.NATURAL_H, natural.h());
    NaturalPart.Mixing mixing = natural.mixing();
    if (mixing != null) {
      put(Result.FORCED_H, mixing.forcedH());
    }
  }

  /** Puts whichever of a wall's hottest and coldest temperatures are known. */
  public void putExtremes(WallExtremes extremes) {
    putIfPresent(Result.HOTTEST_SURFACE_TEMPERATURE, extremes.hottest());
    putIfPresent(Result.COLDEST_SURFACE_TEMPERATURE, extremes.coldest());
  }

  /** Puts the efficiencies of fins that feel that h. */
  public void putFins(FinSpec fins, double h) {
    put(Result.FIN_EFFICIENCY, fins.efficiency(h));
    put(Result.SURFACE_EFFICIENCY, fins.surfaceEfficiency(h));
  }

  /** Puts the results of any wall that passes heat. */
  public void putHeat(double heatRate, double flux, double surfaceTemperature, double peak) {
    put(Result.HEAT_RATE, heatRate);
    put(Result.HEAT_FLUX, flux);
    put(Result.SURFACE_TEMPERATURE, surfaceTemperature);
    put(Result.PEAK_SURFACE_TEMPERATURE, peak);
  }

  public void put(Result result, double value) {
    if (!Double.isFinite(value)) {
      throw NoSolution.overflow(result.id());
    }
    if (value <= 0 && isAbsoluteTemperature(result)) {
      throw ConvectException.of(
          ErrorCode.NO_SOLUTION,
          result.id() + " cannot be told from 0 K for these inputs; check their sizes and units");
    }
    values[result.ordinal()] = value + 0.0; // Adding zero turns -0.0 into 0.0.
  }

  /** Puts a value, unless it is the NaN that stands for none. */
  public void putIfPresent(Result result, double value) {
    if (!Double.isNaN(value)) {
      put(result, value);
    }
  }

  /** Returns the value, or NaN if it does not apply. */
  public double get(Result result) {
    return values[result.ordinal()];
  }

  public static boolean isAbsoluteTemperature(Result result) {
    return result.unit().equals("K") && result != Result.LOG_MEAN_TEMPERATURE_DIFFERENCE;
  }
}
