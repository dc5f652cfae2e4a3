package org.convect.properties.internal.coolprop;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.convect.properties.internal.BoilingLine;

/** An incompressible liquid's boiling line, read once. Between points 1/T is linear in ln p. */
final class VapourPressure implements BoilingLine {
  private static final int STEPS = 200;

  private final NavigableMap<Double, Double> boilingPoints = new TreeMap<>();

  VapourPressure(String library, String liquid) {
    try (NativeState state = new NativeState(library, liquid)) {
      double coldest = state.get(Parameter.MIN_TEMPERATURE);
      double hottest = state.get(Parameter.MAX_TEMPERATURE);
      // From the top down, for as long as the fit gives pressures that fall.
      for (int step = 0; step <= STEPS; step++) {
        double temperature = hottest - (hottest - coldest) * step / STEPS;
        double pressure = pressure(state, temperature);
        if (!(pressure > 0) || (step > 0 && pressure >= boilingPoints.firstKey())) {
          break;
        }
        boilingPoints.put(pressure, temperature);
      }
    }
  }

  private static double pressure(NativeState state, double temperature) {
    try {
      state.update(Parameter.QUALITY_AND_TEMPERATURE, 0, temperature);
      return state.get(Parameter.PRESSURE);
    } catch (CoolPropException notFitted) {
      return 0;
    }
  }

  boolean isKnown() {
    return boilingPoints.size() > 1;
  }

  @Override
  public double temperature(double pressure) {
    if (!isKnown() || pressure >= boilingPoints.lastKey()) {
      return Double.POSITIVE_INFINITY;
    }
    // Below the first point, the first chord goes on.
    double inside = Math.max(pressure, boilingPoints.firstKey());
    Map.Entry<Double, Double> from = boilingPoints.floorEntry(inside);
    Map.Entry<Double, Double> to = boilingPoints.higherEntry(inside);
    return 1 / DewLine.inverseTemperature(from, to, pressure);
  }
}
