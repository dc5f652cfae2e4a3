package org.convect.properties.internal.coolprop;

import java.util.function.IntToDoubleFunction;
import org.convect.base.internal.Words;

/** CoolProp's answer at one temperature, in the order of the channels below. */
final class Sample {
  static final int DENSITY = 0;
  static final int VISCOSITY = 1;
  static final int CONDUCTIVITY = 2;
  static final int SPECIFIC_HEAT = 3;
  static final int EXPANSION = 4;
  static final int ENTHALPY = 5;

  /** Zero where the data give none. */
  static final int SPEED_OF_SOUND = 6;

  static final int CHANNELS = 7;

  /** For a fit at its check points; the margin keeps the points between them within 1e-6. */
  private static final double TOLERANCE = 2e-7;

  final double temperature;

  /** Whether the channels after the expansion coefficient were read. */
  final boolean isComplete;

  private final double[] values;

  /**
   * Accepts values that some fluid could have. CoolProp often returns others without an error.
   *
   * @throws CoolPropException otherwise
   */
  private Sample(double temperature, double[] values, boolean isComplete) {
    require("density", values[DENSITY], "kg/m3", 0, 25e3);
    require("viscosity", values[VISCOSITY], "Pa s", 1e-7, 1e4);
    require("conductivity", values[CONDUCTIVITY], "W/(m K)", 1e-4, 500);
    require("specific heat", values[SPECIFIC_HEAT], "J/(kg K)", 50, 1e9);
    require("enthalpy", values[ENTHALPY], "J/kg", -1e9, 1e9);
    require("expansion", values[EXPANSION], "1/K", -1, 1e6);
    require("speed of sound", values[SPEED_OF_SOUND], "m/s", -Double.MIN_VALUE, 1e5);
    this.temperature = temperature;
    this.values = values;
    this.isComplete = isComplete;
  }

  static Sample complete(double temperature, double[] values) {
    return new Sample(temperature, values, true);
  }

  static Sample partial(double temperature, double[] values) {
    return new Sample(temperature, values, false);
  }

  double get(int channel) {
    return values[channel];
  }

  /**
   * Returns whether the state is so near the critical point that CoolProp's own answers scatter by
   * over 1e-6, because its search for the density converges poorly. No panel can follow that.
   */
  boolean isNoisy() {
    return values[EXPANSION] * temperature > 100;
  }

  /** Returns whether a fit's value in each channel is close enough to stand in for this sample. */
  boolean isMatchedBy(IntToDoubleFunction fit) {
    for (int channel = 0; channel < CHANNELS; channel++) {
      double size =
          switch (channel) {
            // Its datum is arbitrary, so its error counts against a rise of 10 kelvin.
            case ENTHALPY -> 10 * values[SPECIFIC_HEAT];
            // Water's passes through zero.
            case EXPANSION -> Math.max(Math.abs(values[channel]), 1e-5);
            default -> values[channel];
          };
      if (Math.abs(fit.applyAsDouble(channel) - values[channel]) > TOLERANCE * size) {
        return false;
      }
    }
    return true;
  }

  static void require(String property, double value, String unit, double above, double below) {
    if (!(value > above && value < below)) {
      throw new CoolPropException(
          "its " + property + " of " + Words.amount(value, unit) + " is not plausible");
    }
  }
}
