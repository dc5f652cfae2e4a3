package org.convect.properties.internal;

import java.util.Arrays;
import org.convect.base.ConvectException;
import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.properties.FluidProperties;
import org.convect.properties.Phase;
import org.jspecify.annotations.Nullable;

/** Checked rows of properties in rising order of temperature, and the values between them. */
public final class PropertyTable {
  private static final String QUANTITY = "fluid table";

  /** In kg/m³: above carbon dioxide gas at 5 MPa, below any liquid but hydrogen and helium. */
  private static final double DENSEST_GAS = 250;

  /** In kg/m³: below liquid hydrogen, so a gas even if the table gives one density throughout. */
  private static final double LIGHTEST_LIQUID = 30;

  private final double[] temperature;
  private final double[] density;
  private final double[] viscosity;
  private final double[] conductivity;
  private final double[] specificHeat;
  private final double[] logViscosityStep;
  private final double[] enthalpy;
  private final double[] expansion;

  /** Copies SI columns that are in rising or falling order of temperature. */
  public PropertyTable(
      double[] temperature,
      double[] density,
      double[] viscosity,
      double[] conductivity,
      double[] specificHeat) {
    boolean falling = requireOrder(temperature);
    this.temperature = column("temperature", "K", temperature, temperature, falling);
    this.density = column("density", "kg/m3", density, temperature, falling);
    this.viscosity = column("viscosity", "Pa s", viscosity, temperature, falling);
    this.conductivity = column("conductivity", "W/(m K)", conductivity, temperature, falling);
    this.specificHeat = column("specific heat", "J/(kg K)", specificHeat, temperature, falling);
    int rows = temperature.length;
    logViscosityStep = new double[rows];
    enthalpy = new double[rows];
    expansion = new double[rows];
    for (int i = 0; i < rows; i++) {
      int before = Math.max(i - 1, 0);
      int after = Math.min(i + 1, rows - 1);
      logViscosityStep[i] = Math.log(this.viscosity[after] / this.viscosity[i]);
      double step = this.temperature[i] - this.temperature[before];
      enthalpy[i] =
          enthalpy[before] + step * (this.specificHeat[before] + this.specificHeat[i]) / 2;
      expansion[i] =
          Math.log(this.density[before] / this.density[after])
              / (this.temperature[after] - this.temperature[before]);
    }
  }

  /** Returns whether the temperatures fall. */
  private static boolean requireOrder(double[] temperature) {
    if (temperature.length < 2) {
      throw ConvectException.invalidInput(
          QUANTITY, "needs at least 2 rows and has " + temperature.length + "; add rows");
    }
    boolean falling = temperature[1] < temperature[0];
    for (int i = 0; i < temperature.length; i++) {
      Require.temperature(QUANTITY + " temperature", temperature[i]);
      if (i > 0
          && (falling
              ? temperature[i] >= temperature[i - 1]
              : temperature[i] <= temperature[i - 1])) {
        double earlier = temperature[i - 1];
        double later = temperature[i];
        throw ConvectException.invalidWorded(
            QUANTITY,
            words ->
                "has "
                    + words.temperature(later)
                    + " after "
                    + words.temperature(earlier)
                    + "; give each temperature once, in rising or falling order");
      }
    }
    return falling;
  }

  private static double[] column(
      String name, String unit, double[] values, double[] temperature, boolean reverse) {
    int rows = temperature.length;
    if (values.length != rows) {
      throw ConvectException.invalidInput(
          QUANTITY,
          "has " + values.length + " values of " + name + " for " + rows + " rows; give one a row");
    }
    double[] copy = new double[rows];
    for (int i = 0; i < rows; i++) {
      if (!(values[i] > 0 && Double.isFinite(values[i]))) {
        String value = name + " " + Words.amount(values[i], unit);
        double rowTemperature = temperature[i];
        throw ConvectException.invalidWorded(
            QUANTITY,
            words ->
                "has "
                    + value
                    + " at "
                    + words.temperature(rowTemperature)
                    + "; give a finite value above 0");
      }
      copy[reverse ? rows - 1 - i : i] = values[i];
    }
    return copy;
  }

  /** Returns the first temperature in K. */
  public double coldest() {
    return temperature[0];
  }

  /** Returns the last temperature in K. */
  public double hottest() {
    return temperature[temperature.length - 1];
  }

  /** Returns the phase that the densities point to. An ideal gas has ρ ∝ 1/T. */
  public Phase likelyPhase() {
    double exponent =
        Math.log(density[0] / density[density.length - 1]) / Math.log(hottest() / coldest());
    boolean gas = density[0] < LIGHTEST_LIQUID || (density[0] < DENSEST_GAS && exponent > 0.7);
    return gas ? Phase.GAS : Phase.LIQUID;
  }

  /** Returns whether the densities say anything about expansion. */
  boolean densityVaries() {
    for (double value : density) {
      if (value != density[0]) {
        return true;
      }
    }
    return false;
  }

  FluidProperties at(double t) {
    int row = rowBelow(t);
    double share = share(row, t);
    return FluidProperties.of(
        between(density, row, share),
        viscosity[row] * Math.exp(share * logViscosityStep[row]),
        between(conductivity, row, share),
        between(specificHeat, row, share));
  }

  double expansion(double t) {
    int row = rowBelow(t);
    return between(expansion, row, share(row, t));
  }

  double enthalpy(double t) {
    int row = rowBelow(t);
    return enthalpy[row] + (t - temperature[row]) * between(specificHeat, row, share(row, t) / 2);
  }

  private int rowBelow(double t) {
    int low = 0;
    int high = temperature.length - 1;
    // Most tables are evenly spaced, so the first guess is usually right.
    int guess = Math.min((int) ((t - coldest()) / (hottest() - coldest()) * high), high - 1);
    if (temperature[guess] <= t && t <= temperature[guess + 1]) {
      return guess;
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (temperature[middle] <= t) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private double share(int row, double t) {
    return (t - temperature[row]) / (temperature[row + 1] - temperature[row]);
  }

  private static double between(double[] column, int row, double share) {
    return column[row] + share * (column[row + 1] - column[row]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PropertyTable that && Arrays.deepEquals(columns(), that.columns());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(columns());
  }

  private double[][] columns() {
    return new double[][] {temperature, density, viscosity, conductivity, specificHeat};
  }
}
