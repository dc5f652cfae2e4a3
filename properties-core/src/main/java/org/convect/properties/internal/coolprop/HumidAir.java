package org.convect.properties.internal.coolprop;

import java.util.List;
import org.convect.base.ConvectException;
import org.convect.properties.FluidDescription;
import org.convect.properties.Isobar;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.convect.properties.internal.BoilingLine;
import org.convect.properties.internal.BoundedCache;
import org.convect.properties.internal.Cure;
import org.convect.properties.internal.HumidAirBackend;
import org.convect.properties.internal.StandardFluid;
import org.convect.properties.internal.StateErrors;

/**
 * Air whose water content is set by a relative humidity at the state that an isobar is asked for.
 */
final class HumidAir extends StandardFluid {
  private static final String NAME = HumidAirBackend.HUMID_AIR;

  // The range of CoolProp's model, as far as the air and the water in it are gases.
  private static final Limit COLDEST = Limit.of(Limit.Kind.END_OF_DATA, 173.15);
  private static final Limit HOTTEST = Limit.of(Limit.Kind.END_OF_DATA, 623.15);
  private static final double MIN_PRESSURE = 1e3;
  private static final double MAX_PRESSURE = 1e7;

  private final double relativeHumidity;
  private final BoundedCache<State, CoolPropIsobar> isobars;

  /** What sets an isobar of humid air. */
  record State(double relativeHumidity, double pressure, double temperature) {}

  /** Creates a fluid that keeps its isobars in a cache shared by all humidities. */
  HumidAir(double relativeHumidity, BoundedCache<State, CoolPropIsobar> isobars) {
    super(NAME, CoolPropBackend.NAME, model(), relativeHumidity);
    this.relativeHumidity = relativeHumidity;
    this.isobars = isobars;
  }

  static FluidDescription describe() {
    return FluidDescription.of(
            NAME, List.of(Phase.GAS), COLDEST.temperature(), HOTTEST.temperature(), model())
        .withPressures(MIN_PRESSURE, MAX_PRESSURE);
  }

  private static String model() {
    return CoolPropLibrary.title() + ": ASHRAE RP-1485";
  }

  @Override
  public Isobar isobar(double pressure, double temperature) {
    StateErrors.requireState(pressure, temperature);
    State state = new State(relativeHumidity, pressure, temperature);
    CoolPropIsobar isobar = isobars.get(state);
    return isobar != null ? isobar : isobars.put(state, create(pressure, temperature));
  }

  private CoolPropIsobar create(double pressure, double temperature) {
    if (pressure < MIN_PRESSURE || pressure > MAX_PRESSURE) {
      throw StateErrors.pressure(NAME, pressure, MIN_PRESSURE, MAX_PRESSURE, Cure.NONE);
    }
    if (temperature < COLDEST.temperature() || temperature > HOTTEST.temperature()) {
      throw StateErrors.beyond(NAME, pressure, temperature, COLDEST, HOTTEST, Cure.USE_DRY_AIR);
    }
    try {
      double ratio = CoolPropLibrary.humidAir("W", pressure, temperature, "R", relativeHumidity);
      Sample.require("humidity ratio", ratio, "", -Double.MIN_VALUE, 10);
      return new CoolPropIsobar(
          NAME,
          Phase.GAS,
          coldEnd(pressure, temperature, ratio),
          HOTTEST,
          t -> sample(pressure, t, ratio));
    } catch (CoolPropException e) {
      throw refusal(e, pressure, temperature);
    }
  }

  private ConvectException refusal(CoolPropException cause, double pressure, double temperature) {
    // A humidity ratio of 10 is 94 % water by mole.
    double dewPointLimit = BoilingLine.WATER.temperature(0.93 * pressure / relativeHumidity);
    if (temperature < dewPointLimit) {
      return cause.at(StateErrors.state(NAME, pressure, temperature));
    }
    return HumidAirBackend.leavesNoAir(relativeHumidity, temperature);
  }

  private static Limit coldEnd(double pressure, double temperature, double ratio) {
    if (ratio == 0
        || ratio < CoolPropLibrary.humidAir("W", pressure, COLDEST.temperature(), "R", 1)) {
      return COLDEST;
    }
    double dewPoint = CoolPropLibrary.humidAir("Tdp", pressure, temperature, "W", ratio);
    return Limit.of(Limit.Kind.CONDENSATION, Math.min(dewPoint, temperature));
  }

  /** The outputs without "ha" in their names would be per kilogram of dry air. */
  private static Sample sample(double pressure, double temperature, double ratio) {
    double[] values = new double[Sample.CHANNELS];
    values[Sample.DENSITY] = 1 / CoolPropLibrary.humidAir("Vha", pressure, temperature, "W", ratio);
    values[Sample.VISCOSITY] = CoolPropLibrary.humidAir("mu", pressure, temperature, "W", ratio);
    values[Sample.CONDUCTIVITY] = CoolPropLibrary.humidAir("k", pressure, temperature, "W", ratio);
    values[Sample.SPECIFIC_HEAT] =
        CoolPropLibrary.humidAir("cp_ha", pressure, temperature, "W", ratio);
    values[Sample.ENTHALPY] = CoolPropLibrary.humidAir("Hha", pressure, temperature, "W", ratio);
    values[Sample.SPEED_OF_SOUND] =
        CoolPropLibrary.humidAir("speed_of_sound", pressure, temperature, "W", ratio);
    // A backward difference of second order, since the model stops at the hot end.
    double step = 0.05;
    double colder = CoolPropLibrary.humidAir("Vha", pressure, temperature - step, "W", ratio);
    double coldest = CoolPropLibrary.humidAir("Vha", pressure, temperature - 2 * step, "W", ratio);
    values[Sample.EXPANSION] = (3 - (4 * colder - coldest) * values[Sample.DENSITY]) / (2 * step);
    return Sample.complete(temperature, values);
  }
}
