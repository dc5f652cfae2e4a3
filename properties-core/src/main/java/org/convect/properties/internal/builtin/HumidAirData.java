package org.convect.properties.internal.builtin;

import java.nio.ByteBuffer;
import org.convect.properties.internal.Resources;

/**
 * The fitted functions of the humid-air model, as tools/fits/humid_air.py writes and describes
 * them.
 */
final class HumidAirData {
  static final double COLDEST = 173.15;
  static final double HOTTEST = 623.15;

  /** The width of a cell of temperature, in kelvin. */
  static final double CELL = 25;

  static final int CELLS = 18;

  /** The number of coefficients of each polynomial. */
  static final int TERMS = 9;

  /** Three second and four third virial coefficients, then two ideal-gas enthalpies. */
  private static final int SERIES = 9;

  private static final double TRIPLE_POINT = 273.16;
  private static final int SATURATION_TERMS = 4 * TERMS;
  private static final double[] DATA = read();

  private HumidAirData() {}

  private static double[] read() {
    ByteBuffer file = ByteBuffer.wrap(Resources.bytes(HumidAirData.class, "humid-air.bin"));
    double[] data = new double[file.remaining() / Double.BYTES];
    file.asDoubleBuffer().get(data);
    return data;
  }

  /**
   * Returns the polynomials on one cell for a mixture: the virial coefficients B and C, and then
   * the ideal-gas enthalpy, all molar.
   *
   * @param water its mole fraction
   */
  static double[] mixture(int cell, double water) {
    double air = 1 - water;
    double[] mixed = new double[3 * TERMS];
    add(mixed, 0, cell, 0, air * air, 2 * air * water, water * water);
    add(
        mixed,
        1,
        cell,
        3,
        air * air * air,
        3 * air * air * water,
        3 * air * water * water,
        water * water * water);
    add(mixed, 2, cell, 7, air, water);
    return mixed;
  }

  private static void add(
      double[] mixed, int polynomial, int cell, int firstSeries, double... weights) {
    for (int i = 0; i < weights.length; i++) {
      int start = (cell * SERIES + firstSeries + i) * TERMS;
      for (int power = 0; power < TERMS; power++) {
        mixed[polynomial * TERMS + power] += weights[i] * DATA[start + power];
      }
    }
  }

  /**
   * Returns water's mole fraction in saturated air, over ice below the triple point. It exceeds 1
   * above the boiling point.
   */
  static double saturatedFraction(double pressure, double temperature) {
    boolean ice = temperature <= TRIPLE_POINT;
    int start = CELLS * SERIES * TERMS + (ice ? 0 : SATURATION_TERMS);
    double u =
        ice
            ? scaled(1 / temperature, 1 / TRIPLE_POINT, 1 / COLDEST)
            : scaled(1 / temperature, 1 / BuiltinHumidAir.HOTTEST_INLET, 1 / TRIPLE_POINT);
    double v = scaled(pressure, BuiltinHumidAir.MIN_PRESSURE, BuiltinHumidAir.MAX_PRESSURE);
    double ideal = Math.exp(polynomial(start, u)) / pressure;
    double enhancement =
        polynomial(start + TERMS, u)
            + v * (polynomial(start + 2 * TERMS, u) + v * polynomial(start + 3 * TERMS, u));
    return ideal * Math.exp(Math.max(0, 1 - ideal) * enhancement);
  }

  /**
   * Returns the dew or frost point of air that is not saturated at a temperature, but is above
   * {@link #COLDEST}.
   */
  static double dewPoint(double pressure, double water, double temperature) {
    // The logarithm of the fraction is nearly linear in 1/T, so false position needs few steps.
    double hot = temperature;
    double cold = COLDEST;
    double hotGap = Math.log(saturatedFraction(pressure, hot) / water);
    double coldGap = Math.log(saturatedFraction(pressure, cold) / water);
    double dewPoint = hot;
    for (int step = 0; step < 40 && hotGap > coldGap; step++) {
      double previous = dewPoint;
      dewPoint = 1 / (1 / hot + (1 / cold - 1 / hot) * hotGap / (hotGap - coldGap));
      if (Math.abs(dewPoint - previous) < 1e-8) {
        break;
      }
      double gap = Math.log(saturatedFraction(pressure, dewPoint) / water);
      if (gap > 0) {
        hot = dewPoint;
        hotGap = gap;
      } else {
        cold = dewPoint;
        coldGap = gap;
      }
    }
    return Math.max(COLDEST, Math.min(dewPoint, temperature));
  }

  private static double scaled(double value, double low, double high) {
    return (2 * value - low - high) / (high - low);
  }

  private static double polynomial(int start, double u) {
    double value = 0;
    for (int power = TERMS - 1; power >= 0; power--) {
      value = value * u + DATA[start + power];
    }
    return value;
  }
}
