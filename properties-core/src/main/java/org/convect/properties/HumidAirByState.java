package org.convect.properties;

import org.convect.base.ConvectException;
import org.convect.base.Message;
import org.convect.properties.internal.HumidAirBackend;
import org.convect.properties.internal.StandardFluid;
import org.convect.properties.internal.StateErrors;
import org.convect.properties.internal.builtin.BuiltinHumidAir;

/**
 * Humid air that is built in where those data cover the inlet, and comes from CoolProp elsewhere.
 */
final class HumidAirByState extends StandardFluid {
  private final Fluid builtin;
  private final HumidAirBackend coolProp;
  private final double relativeHumidity;

  HumidAirByState(Fluid builtin, HumidAirBackend coolProp, double relativeHumidity) {
    super(builtin.name(), builtin.backend(), builtin.source(), relativeHumidity);
    this.builtin = builtin;
    this.coolProp = coolProp;
    this.relativeHumidity = relativeHumidity;
  }

  @Override
  public Isobar isobar(double pressure, double temperature) {
    return servedAt(pressure, temperature).isobar(pressure, temperature);
  }

  @Override
  public Fluid servedAt(double pressure, double temperature) {
    StateErrors.requireState(pressure, temperature);
    if (BuiltinHumidAir.covers(pressure, temperature)) {
      return builtin;
    }
    try {
      return coolProp.humidAir(relativeHumidity);
    } catch (ConvectException unavailable) {
      Message state = StateErrors.state("humid-air", pressure, temperature);
      throw ConvectException.worded(
          unavailable.code(),
          words ->
              state.in(words) + " is outside the built-in data, so " + unavailable.message(words),
          unavailable);
    }
  }
}
