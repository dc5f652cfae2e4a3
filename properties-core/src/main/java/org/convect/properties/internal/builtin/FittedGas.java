package org.convect.properties.internal.builtin;

import org.convect.base.ConvectException;
import org.convect.properties.Isobar;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.convect.properties.internal.Cure;
import org.convect.properties.internal.StandardFluid;
import org.convect.properties.internal.StateErrors;

/** A fluid whose data cover only its gas. */
final class FittedGas extends StandardFluid {
  private final FittedPhase gas;

  FittedGas(String name, String source, double criticalPressure, double criticalTemperature) {
    super(name, BuiltinBackend.NAME, source);
    this.gas = new FittedPhase(name, Phase.GAS, criticalPressure, criticalTemperature);
  }

  FittedPhase gas() {
    return gas;
  }

  @Override
  public Isobar isobar(double pressure, double temperature) {
    StateErrors.requireState(pressure, temperature);
    FittedIsobar isobar = gas.isobar(pressure);
    if (isobar.contains(temperature)) {
      return isobar;
    }
    throw refusal(isobar, pressure, temperature);
  }

  private ConvectException refusal(Isobar isobar, double pressure, double temperature) {
    Limit lower = isobar.lower();
    if (temperature > lower.temperature() || lower.kind() != Limit.Kind.CONDENSATION) {
      return StateErrors.beyond(
          name(), pressure, temperature, lower, isobar.upper(), Cure.TRY_COOLPROP);
    }
    return name().equals("steam")
        ? StateErrors.notSteam(pressure, temperature, lower)
        : StateErrors.noLiquid(name(), pressure, temperature, lower, Cure.TRY_COOLPROP);
  }
}
