package org.convect.solvers.internal.result;

import java.util.Arrays;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.solvers.Result;
import org.convect.solvers.internal.numeric.NoSolution;

/** The results of one solve as they are filled in. It lets no NaN, infinity or 0 K in. */
@SuppressWarnings("EnumOrdinal") // The ordinals never leave this object.
public final class ResultValues {
  private static final int COUNT = Result.values().length;

  /** NaN for a result that does not apply. */
  private final double[] values = new double[COUNT];

  public ResultValues() {
    Arrays.fill(values, Double.NaN);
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
