package org.convect.properties.internal.coolprop;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.convect.properties.internal.Chebyshev;

/**
 * A pure fluid's bubble or dew temperature. A flash costs as much as a state, and every new
 * pressure needs one, so the line is fitted with polynomials, four for each doubling of pressure,
 * each on first use.
 */
final class SaturationLine {
  private static final Chebyshev NODES = new Chebyshev(6);
  private static final Chebyshev NODES_AND_CHECKS = new Chebyshev(12);
  private static final double TOLERANCE = 1e-8;
  private static final double[] NO_FIT = {};

  /** Dropping this many bits of a double leaves its exponent and two more. */
  private static final int FINE_BITS = 50;

  private final StatePool states;
  private final double quality;
  private final long firstBand;
  private final AtomicReferenceArray<double[]> fits;

  SaturationLine(StatePool states, double quality, double triplePressure, double criticalPressure) {
    this.states = states;
    this.quality = quality;
    // The bands that hold either end of the line get no polynomial.
    firstBand = band(Math.max(triplePressure, 1)) + 1;
    fits = new AtomicReferenceArray<>((int) Math.max(0, band(criticalPressure) - firstBand));
  }

  double temperature(double pressure) {
    long band = band(pressure);
    int index = (int) (band - firstBand);
    if (index < 0 || index >= fits.length()) {
      return flash(pressure);
    }
    double low = Double.longBitsToDouble(band << FINE_BITS);
    double high = Double.longBitsToDouble((band + 1) << FINE_BITS);
    double[] fit = fits.get(index);
    if (fit == null) {
      fit = fit(low, high);
      fits.set(index, fit);
    }
    return fit.length == 0
        ? flash(pressure)
        : Chebyshev.evaluate(fit, (2 * pressure - low - high) / (high - low));
  }

  private static long band(double pressure) {
    return Double.doubleToLongBits(pressure) >>> FINE_BITS;
  }

  private double[] fit(double low, double high) {
    try {
      double[] values = new double[NODES.size()];
      for (int node = 0; node < values.length; node++) {
        values[node] = flash(NODES.node(node, low, high));
      }
      double[] fit = NODES.coefficients(values);
      for (int check = 1; check < NODES_AND_CHECKS.size(); check += 2) {
        double fitted = Chebyshev.evaluate(fit, NODES_AND_CHECKS.node(check, -1, 1));
        if (!(Math.abs(fitted / flash(NODES_AND_CHECKS.node(check, low, high)) - 1) < TOLERANCE)) {
          return NO_FIT;
        }
      }
      return fit;
    } catch (CoolPropException someFlashFails) {
      return NO_FIT;
    }
  }

  private double flash(double pressure) {
    return states.with(
        state -> {
          state.impose(NativeState.ANY_PHASE);
          state.update(Parameter.PRESSURE_AND_QUALITY, pressure, quality);
          return state.get(Parameter.TEMPERATURE);
        });
  }
}
