package org.convect.properties.internal.builtin;

import java.util.List;
import org.convect.base.ConvectException;
import org.convect.properties.FluidDescription;
import org.convect.properties.Isobar;
import org.convect.properties.Phase;
import org.convect.properties.internal.Cure;
import org.convect.properties.internal.StandardFluid;
import org.convect.properties.internal.StateErrors;
import org.convect.properties.internal.Synonyms;

/** Water, as liquid or steam by its state. */
final class FittedWater extends StandardFluid {
  static final double CRITICAL_PRESSURE = 22.064e6;
  static final double CRITICAL_TEMPERATURE = 647.096;
  private static final double TRIPLE_PRESSURE = 611.657;

  private final FittedPhase liquid =
      new FittedPhase("water", Phase.LIQUID, CRITICAL_PRESSURE, CRITICAL_TEMPERATURE);
  private final FittedGas steam;

  FittedWater(FittedGas steam) {
    super("water", BuiltinBackend.NAME, steam.source());
    this.steam = steam;
  }

  @Override
  public Isobar isobar(double pressure, double temperature) {
    StateErrors.requireState(pressure, temperature);
    if (pressure < TRIPLE_PRESSURE) {
      return steam.isobar(pressure, temperature);
    }
    FittedIsobar isobar = liquid.isobar(pressure);
    double superheat = temperature - isobar.upper().temperature();
    if (superheat > StateErrors.SATURATION_BAND) {
      return steam.isobar(pressure, temperature);
    }
    if (superheat >= -StateErrors.SATURATION_BAND) {
      throw saturated(pressure, temperature, isobar.upper().temperature());
    }
    return isobar.around(pressure, temperature, Cure.NONE);
  }

  FluidDescription describe() {
    FittedSurface water = liquid.surface();
    FittedSurface vapour = steam.gas().surface();
    return FluidDescription.of(
            name(),
            List.of(Phase.LIQUID, Phase.GAS),
            water.section(water.max()).lower.temperature(),
            vapour.section(vapour.max()).upper.temperature(),
            source())
        .withPressures(vapour.min(), water.max())
        .withAliases(Synonyms.aliases(name()));
  }

  private ConvectException saturated(double pressure, double temperature, double boilingPoint) {
    return StateErrors.saturated(name(), pressure, temperature, boilingPoint, boilingPoint);
  }
}
