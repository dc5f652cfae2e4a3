package org.convect.properties.internal.builtin;

import static org.convect.properties.internal.builtin.FittedSurface.CELL_DEGREE;
import static org.convect.properties.internal.builtin.FittedSurface.CHANNELS;
import static org.convect.properties.internal.builtin.FittedSurface.CONDUCTIVITY;
import static org.convect.properties.internal.builtin.FittedSurface.DENSITY;
import static org.convect.properties.internal.builtin.FittedSurface.SPECIFIC_HEAT;
import static org.convect.properties.internal.builtin.FittedSurface.VISCOSITY;

import org.convect.properties.FluidProperties;

/** The properties on one cell of an isobar, as quintics in temperature. Immutable. */
final class FittedCell {
  private final double middle;
  private final double scale;
  private final double[] coefficients;
  private final double enthalpyAtStart;

  FittedCell(double start, double end, double[] coefficients, double enthalpyAtStart) {
    this.middle = (start + end) / 2;
    this.scale = 2 / (end - start);
    this.coefficients = coefficients;
    this.enthalpyAtStart = enthalpyAtStart;
  }

  FluidProperties at(double temperature) {
    return FluidProperties.of(
        value(DENSITY, temperature),
        value(VISCOSITY, temperature),
        value(CONDUCTIVITY, temperature),
        value(SPECIFIC_HEAT, temperature));
  }

  /** Uses Estrin's scheme, whose products can run in parallel: it is quicker than Horner's. */
  double value(int channel, double temperature) {
    double[] c = coefficients;
    double u = (temperature - middle) * scale;
    double u2 = u * u;
    return (c[channel] + u * c[channel + CHANNELS])
        + u2 * (c[channel + 2 * CHANNELS] + u * c[channel + 3 * CHANNELS])
        + u2 * u2 * (c[channel + 4 * CHANNELS] + u * c[channel + 5 * CHANNELS]);
  }

  /** Returns the exact integral of cp from the isobar's cold end. */
  double enthalpy(double temperature) {
    return enthalpyAtStart + (integral((temperature - middle) * scale) - integral(-1)) / scale;
  }

  private double integral(double u) {
    double sum = 0;
    for (int power = CELL_DEGREE; power >= 0; power--) {
      sum = (sum + coefficients[SPECIFIC_HEAT + power * CHANNELS] / (power + 1)) * u;
    }
    return sum;
  }
}
