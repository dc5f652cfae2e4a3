package org.convect.properties.internal.builtin;

import java.util.OptionalDouble;
import org.convect.properties.FluidProperties;
import org.convect.properties.Phase;
import org.convect.properties.internal.BoundedIsobar;
import org.jspecify.annotations.Nullable;

/** A section of a fitted surface. Only the cells that are touched are worked out. */
final class FittedIsobar extends BoundedIsobar {
  private final FittedSurface.Section section;
  private final double densityFactor;
  private final OptionalDouble criticalTemperature;
  private final byte[] cellAtStep;
  private final double stepsPerKelvin;

  /** Threads that race on a slot make equal, immutable patches. */
  private final @Nullable FittedCell[] patches;

  FittedIsobar(
      String fluid,
      Phase phase,
      FittedSurface.Section section,
      double densityFactor,
      OptionalDouble criticalTemperature) {
    super(fluid, phase, section.lower, section.upper);
    this.section = section;
    this.densityFactor = densityFactor;
    this.criticalTemperature = criticalTemperature;
    cellAtStep = section.surface().cellAtStep();
    stepsPerKelvin = (cellAtStep.length - 1) / (hottest - coldest);
    patches = new FittedCell[section.surface().cells()];
  }

  @Override
  public FluidProperties at(double temperature) {
    return patch(temperature).at(temperature);
  }

  @Override
  public OptionalDouble expansion(double temperature) {
    return OptionalDouble.of(patch(temperature).value(FittedSurface.EXPANSION, temperature));
  }

  @Override
  public OptionalDouble enthalpy(double temperature) {
    return OptionalDouble.of(patch(temperature).enthalpy(temperature));
  }

  @Override
  public OptionalDouble speedOfSound(double temperature) {
    double speed = patch(temperature).value(FittedSurface.SPEED_OF_SOUND, temperature);
    return speed > 0 ? OptionalDouble.of(speed) : OptionalDouble.empty();
  }

  @Override
  public OptionalDouble criticalTemperature() {
    return criticalTemperature;
  }

  private FittedCell patch(double temperature) {
    requireInside(temperature);
    int cell = cellAtStep[(int) ((temperature - coldest) * stepsPerKelvin)];
    FittedCell patch = patches[cell];
    return patch != null ? patch : firstTouch(cell);
  }

  private FittedCell firstTouch(int cell) {
    FittedCell patch = section.patch(cell, densityFactor);
    patches[cell] = patch;
    return patch;
  }
}
