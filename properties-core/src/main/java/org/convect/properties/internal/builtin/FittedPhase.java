package org.convect.properties.internal.builtin;

import java.util.OptionalDouble;
import org.convect.properties.Phase;
import org.convect.properties.internal.Cure;
import org.convect.properties.internal.PressureCache;
import org.convect.properties.internal.StateErrors;
import org.jspecify.annotations.Nullable;

/** The isobars of one phase of a pure fluid. Its data are read when the first is asked for. */
final class FittedPhase {
  private final String name;
  private final Phase phase;
  private final double criticalPressure;
  private final OptionalDouble criticalTemperature;
  private final PressureCache<FittedIsobar> isobars = PressureCache.striped();
  private volatile @Nullable FittedSurface surface;

  FittedPhase(String name, Phase phase, double criticalPressure, double criticalTemperature) {
    this.name = name;
    this.phase = phase;
    this.criticalPressure = criticalPressure;
    this.criticalTemperature = OptionalDouble.of(criticalTemperature);
  }

  FittedSurface surface() {
    FittedSurface loaded = surface;
    if (loaded == null) {
      loaded = FittedSurface.of(name);
      surface = loaded;
    }
    return loaded;
  }

  FittedIsobar isobar(double pressure) {
    FittedIsobar isobar = isobars.get(pressure);
    return isobar != null ? isobar : isobars.put(pressure, create(pressure));
  }

  private FittedIsobar create(double pressure) {
    FittedSurface data = surface();
    if (!data.covers(pressure)) {
      throw StateErrors.pressure(name, pressure, data.min(), data.max(), Cure.TRY_COOLPROP);
    }
    return new FittedIsobar(
        name,
        phase,
        data.section(pressure),
        phase == Phase.GAS ? pressure : 1, // A gas's fit is of density over pressure.
        pressure > criticalPressure ? criticalTemperature : OptionalDouble.empty());
  }
}
