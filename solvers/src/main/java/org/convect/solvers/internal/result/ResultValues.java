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

/**
 * The results of one solve as they are filled in, each once. It lets no NaN, infinity or 0 K in.
 * Most results do not apply to a given problem, so it keeps a short list rather than a slot for
 * each.
 */
@SuppressWarnings("EnumOrdinal") // The ordinals never leave this object.
public final class ResultValues {
  private byte[] results;
  private double[] values;
  private int size;

  /**
   * Has the bit of each ordinal, modulo 64, so that a table's many absent results cost no search.
   */
  private long mayHave;

  public ResultValues(int expected) {
    results = new byte[expected];
    values = new double[expected];
  }

  /** Returns the results that follow from a film's state alone, which every geometry has. */
  public static ResultValues ofFilm(GeometrySpec geometry, FilmState film, int expected) {
    ResultValues values = new ResultValues(expected);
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
    if (size == values.length) {
      results = Arrays.copyOf(results, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    mayHave |= 1L << result.ordinal();
    results[size] = (byte) result.ordinal();
    values[size++] = value + 0.0; // Adding zero turns -0.0 into 0.0.
  }

  /** Puts a value, unless it is the NaN that stands for none. */
  public void putIfPresent(Result result, double value) {
    if (!Double.isNaN(value)) {
      put(result, value);
    }
  }

  /** Puts a better value in the place of one that a report has put. */
  public void replace(Result result, double value) {
    put(result, value);
    size--;
    for (int i = 0; i < size; i++) {
      values[i] = results[i] == results[size] ? values[size] : values[i];
    }
  }

  /** Returns the value, or NaN if it does not apply. */
  public double get(Result result) {
    if ((mayHave & (1L << result.ordinal())) == 0) {
      return Double.NaN;
    }
    byte wanted = (byte) result.ordinal();
    for (int i = 0; i < size; i++) {
      if (results[i] == wanted) {
        return values[i];
      }
    }
    return Double.NaN;
  }

  public static boolean isAbsoluteTemperature(Result result) {
    return result.unit().equals("K") && result != Result.LOG_MEAN_TEMPERATURE_DIFFERENCE;
  }
}
