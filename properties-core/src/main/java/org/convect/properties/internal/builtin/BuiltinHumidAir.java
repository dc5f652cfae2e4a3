package org.convect.properties.internal.builtin;

import java.util.List;
import org.convect.base.ConvectException;
import org.convect.properties.FluidDescription;
import org.convect.properties.Isobar;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.convect.properties.internal.Cure;
import org.convect.properties.internal.HumidAirBackend;
import org.convect.properties.internal.StandardFluid;
import org.convect.properties.internal.StateErrors;
import org.convect.properties.internal.Synonyms;

/**
 * Air whose water content is set by a relative humidity at the state that an isobar is asked for.
 */
public final class BuiltinHumidAir extends StandardFluid {
  private static final String NAME = HumidAirBackend.HUMID_AIR;
  private static final String SOURCE = BuiltinBackend.FIT + "ASHRAE RP-1485";

  // The range of the inlet state, in K and Pa. An isobar then reaches as far as CoolProp's does.
  static final double COLDEST_INLET = 200;
  static final double HOTTEST_INLET = 470;
  static final double MIN_PRESSURE = 1e4;
  static final double MAX_PRESSURE = 1e6;

  /** The model's highest mole fraction of water: 10 kg for each kilogram of dry air. */
  private static final double MOST_WATER = 0.94145;

  private final double relativeHumidity;
  private final FittedGas air;
  private final FittedGas steam;

  BuiltinHumidAir(double relativeHumidity, FittedGas air, FittedGas steam) {
    super(NAME, BuiltinBackend.NAME, SOURCE, relativeHumidity);
    this.relativeHumidity = relativeHumidity;
    this.air = air;
    this.steam = steam;
  }

  static FluidDescription describe() {
    return FluidDescription.of(NAME, List.of(Phase.GAS), COLDEST_INLET, HOTTEST_INLET, SOURCE)
        .withPressures(MIN_PRESSURE, MAX_PRESSURE)
        .withAliases(Synonyms.aliases(NAME));
  }

  /** Returns whether the data cover an inlet state, in Pa and K. */
  public static boolean covers(double pressure, double temperature) {
    return pressure >= MIN_PRESSURE
        && pressure <= MAX_PRESSURE
        && temperature >= COLDEST_INLET
        && temperature <= HOTTEST_INLET;
  }

  @Override
  public Isobar isobar(double pressure, double temperature) {
    StateErrors.requireState(pressure, temperature);
    if (!covers(pressure, temperature)) {
      throw outside(pressure, temperature);
    }
    double water = relativeHumidity * HumidAirData.saturatedFraction(pressure, temperature);
    if (water > MOST_WATER) {
      throw HumidAirBackend.leavesNoAir(relativeHumidity, temperature);
    }
    FittedIsobar vapour = steam.gas().isobar(pressure);
    return new HumidAirIsobar(
        pressure,
        water,
        coldEnd(pressure, temperature, water),
        air.gas().isobar(pressure),
        vapour.at(vapour.lower().temperature()));
  }

  private Limit coldEnd(double pressure, double temperature, double water) {
    if (water < HumidAirData.saturatedFraction(pressure, HumidAirData.COLDEST)) {
      return Limit.of(Limit.Kind.END_OF_DATA, HumidAirData.COLDEST);
    }
    double dewPoint =
        relativeHumidity == 1 ? temperature : HumidAirData.dewPoint(pressure, water, temperature);
    return Limit.of(Limit.Kind.CONDENSATION, dewPoint);
  }

  private static ConvectException outside(double pressure, double temperature) {
    if (pressure < MIN_PRESSURE || pressure > MAX_PRESSURE) {
      return StateErrors.pressure(NAME, pressure, MIN_PRESSURE, MAX_PRESSURE, Cure.TRY_COOLPROP);
    }
    return StateErrors.beyond(
        NAME,
        pressure,
        temperature,
        Limit.of(Limit.Kind.END_OF_DATA, COLDEST_INLET),
        Limit.of(Limit.Kind.END_OF_DATA, HOTTEST_INLET),
        Cure.TRY_COOLPROP);
  }
}
