package org.convect.properties.internal.coolprop;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.convect.properties.Limit;

/**
 * The cold end of a gas mixture, traced once.
 *
 * <p>At high pressure CoolProp's dew-point flash fails, or returns without complaint a temperature
 * hundreds of kelvin off at which "liquid" and gas are the same. Only flashes that find two
 * distinct phases count. Between them 1/T is taken as linear in ln p.
 */
final class DewLine {
  private static final double LOWEST_PRESSURE = 100;
  private static final double HIGHEST_PRESSURE = 1e8;
  private static final double STEP = 1.2;
  private static final double LEAST_DENSITY_RATIO = 1.5;
  private static final int FAILURES_TO_STOP = 4;

  private final NavigableMap<Double, Double> dewPoints = new TreeMap<>();
  private final double coldest;
  private final double ceiling;

  /**
   * Traces a line.
   *
   * @param coldest where the equation of state ends
   * @param ceiling the highest critical temperature of a component, above which nothing condenses
   */
  DewLine(NativeState state, double coldest, double ceiling) {
    this.coldest = coldest;
    this.ceiling = ceiling;
    state.impose(NativeState.ANY_PHASE);
    int failures = 0;
    for (double p = LOWEST_PRESSURE;
        p < HIGHEST_PRESSURE && failures < FAILURES_TO_STOP;
        p *= STEP) {
      if (add(state, p)) {
        failures = 0;
      } else if (p > 1e6) {
        failures++;
      }
    }
  }

  private boolean add(NativeState state, double pressure) {
    try {
      state.update(Parameter.PRESSURE_AND_QUALITY, pressure, 1);
      double temperature = state.get(Parameter.TEMPERATURE);
      double ratio =
          state.getOfSaturatedLiquid(Parameter.MOLAR_DENSITY) / state.get(Parameter.MOLAR_DENSITY);
      if (!(ratio > LEAST_DENSITY_RATIO && temperature > 0 && temperature < ceiling)) {
        return false;
      }
      dewPoints.put(pressure, temperature);
      return true;
    } catch (CoolPropException noDewPoint) {
      return false;
    }
  }

  Limit at(double pressure) {
    if (dewPoints.size() < 2) {
      return endOfData(ceiling);
    }
    Map.Entry<Double, Double> below = dewPoints.floorEntry(pressure);
    Map.Entry<Double, Double> above = dewPoints.higherEntry(pressure);
    if (below == null) {
      return endOfData(dewPoints.firstEntry().getValue());
    }
    if (above == null) {
      // The true line bends towards lower temperatures, so its last chord is a safe bound.
      double inverse = inverseTemperature(dewPoints.lowerEntry(below.getKey()), below, pressure);
      return endOfData(Math.max(below.getValue(), 1 / Math.max(inverse, 1 / ceiling)));
    }
    double dewPoint = 1 / inverseTemperature(below, above, pressure);
    return dewPoint > coldest ? Limit.of(Limit.Kind.CONDENSATION, dewPoint) : endOfData(coldest);
  }

  /** Returns 1/T on the chord through two points (p, T) of a phase boundary. */
  private static double inverseTemperature(
      Map.Entry<Double, Double> from, Map.Entry<Double, Double> to, double pressure) {
    double share = Math.log(pressure / from.getKey()) / Math.log(to.getKey() / from.getKey());
    return (1 - share) / from.getValue() + share / to.getValue();
  }

  private Limit endOfData(double temperature) {
    return Limit.of(Limit.Kind.END_OF_DATA, Math.max(coldest, temperature));
  }
}
