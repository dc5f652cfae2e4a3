package org.convect.properties.internal;

import org.convect.base.ConvectException;
import org.convect.properties.Fluid;

/** A backend that has humid air, which a name alone does not define. */
public interface HumidAirBackend {
  /** The fluid's name. */
  String HUMID_AIR = "humid-air";

  /** Returns humid air, for a relative humidity from 0 to 1. */
  Fluid humidAir(double relativeHumidity);

  /** Returns the error for humid air that was asked for by its name alone. */
  static ConvectException lacksHumidity() {
    return ConvectException.invalidInput(
        "relative humidity", "is missing, and humid-air needs it; give one from 0 to 100 %");
  }

  /** Returns the error for a humidity at which the mixture would be nearly all steam. */
  static ConvectException leavesNoAir(double relativeHumidity, double temperature) {
    return ConvectException.invalidWorded(
        "relative humidity",
        words ->
            "is "
                + FluidName.percent(relativeHumidity)
                + ", which at "
                + words.temperature(temperature)
                + " and this pressure leaves almost no air; lower it, or use steam");
  }
}
