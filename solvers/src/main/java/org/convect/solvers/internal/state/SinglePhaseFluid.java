package org.convect.solvers.internal.state;

import org.convect.base.ConvectException;
import org.convect.correlations.internal.Family;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Isobar;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.convect.properties.internal.CheckedIsobar;
import org.convect.solvers.internal.model.flow.FlowSpec;

/**
 * The fluid of one solve, held in the phase of its inlet. Beyond the ends of its isobar it answers
 * with the properties at the end, so that an iteration may overshoot; {@link PhaseLimits} and the
 * phase check report any such temperature in the answer. It remembers the last look-ups, since one
 * of the two temperatures is usually fixed.
 */
public final class SinglePhaseFluid {
  /** A fluid of no stated phase counts as a gas below this density, in kg/m³. */
  private static final double LIGHTEST_LIQUID = 200;

  /** Across fewer kelvin than this, a difference of densities would be mostly rounding. */
  private static final double LEAST_DIFFERENCE = 1e-3;

  private final Fluid fluid;
  private final Isobar isobar;
  private final double lowest;
  private final double highest;
  private final double inletTemperature;
  private final FluidProperties inlet;
  private double lastTemperature;
  private FluidProperties last;
  private double lastWallTemperature;
  private FluidProperties lastWall;

  public SinglePhaseFluid(FlowSpec flow) {
    fluid = flow.fluid().servedAt(flow.pressure(), flow.temperature());
    inletTemperature = flow.temperature();
    isobar = CheckedIsobar.of(fluid, flow.pressure(), inletTemperature);
    lowest = isobar.lower().temperature();
    highest = isobar.upper().temperature();
    inlet = isobar.at(inletTemperature);
    lastTemperature = inletTemperature;
    last = inlet;
    lastWallTemperature = inletTemperature;
    lastWall = inlet;
  }

  /** Returns the fluid as its backend serves it. */
  public Fluid source() {
    return fluid;
  }

  public Isobar isobar() {
    return isobar;
  }

  public double inletTemperature() {
    return inletTemperature;
  }

  public FluidProperties inlet() {
    return inlet;
  }

  public Family family() {
    return switch (isobar.phase()) {
      case GAS -> Family.GAS;
      case LIQUID -> Family.LIQUID;
      case UNSTATED -> Family.UNSTATED;
    };
  }

  /** Returns whether it is a gas; a fluid of no stated phase is judged by its density. */
  public boolean isGas() {
    Phase phase = isobar.phase();
    return phase == Phase.GAS || (phase == Phase.UNSTATED && inlet.density() < LIGHTEST_LIQUID);
  }

  /** Returns whether a temperature lies on the isobar. */
  public boolean holds(double temperature) {
    return temperature >= lowest && temperature <= highest;
  }

  /** Returns the end of the isobar that lies toward a temperature, seen from the inlet. */
  public Limit limitToward(double temperature) {
    return temperature > inletTemperature ? isobar.upper() : isobar.lower();
  }

  public FluidProperties at(double temperature) {
    if (temperature != lastTemperature) {
      last = isobar.at(within(temperature));
      lastTemperature = temperature;
    }
    return last;
  }

  /** Returns the same as {@link #at}, from a memory of its own. */
  public FluidProperties atWall(double temperature) {
    if (temperature != lastWallTemperature) {
      lastWall = temperature == lastTemperature ? last : isobar.at(within(temperature));
      lastWallTemperature = temperature;
    }
    return lastWall;
  }

  /** Returns β in 1/K, or NaN if the data do not give it. */
  public double expansion(double temperature) {
    return isobar.expansion(within(temperature)).orElse(Double.NaN);
  }

  /**
   * Returns B, the relative fall in density from the fluid to the wall or, if that is larger, to
   * the film. Unlike β ΔT, it does not vanish across water's 4 °C. It is above 0 if the fluid at
   * the wall rises.
   */
  public double buoyancy(double fluidTemperature, double wall) {
    double stream = within(fluidTemperature);
    double difference = within(wall) - stream;
    if (difference == 0) {
      return 0;
    }
    if (Math.abs(difference) < LEAST_DIFFERENCE) {
      double step = Math.copySign(LEAST_DIFFERENCE, difference);
      return densityFall(stream, stream + step) * (difference / step);
    }
    return densityFall(fluidTemperature, wall);
  }

  private double densityFall(double fluidTemperature, double wall) {
    double stream =
        fluidTemperature == inletTemperature ? inlet.density() : at(fluidTemperature).density();
    double surface = atWall(wall).density();
    double toWall = stream - surface;
    double toFilm = stream - at((fluidTemperature + wall) / 2).density();
    if (toWall == 0 && toFilm == 0) {
      double constant = expansion(fluidTemperature) * (within(wall) - within(fluidTemperature));
      return Double.isNaN(constant) ? 0 : constant;
    }
    return 2 * (Math.abs(toWall) >= Math.abs(toFilm) ? toWall : toFilm) / (stream + surface);
  }

  /** Throws if the data say nothing of how density changes with temperature. */
  void requireExpansion() {
    if (Double.isNaN(expansion(inletTemperature))
        && at(inletTemperature + 1).density() == at(inletTemperature - 1).density()) {
      throw ConvectException.invalidInput(
          "expansion",
          "is missing; natural convection with a constant density needs the expansion coefficient in 1/K, which is 1/T for an ideal gas");
    }
  }

  /** Returns the speed of sound in m/s, or NaN if the data do not give it. */
  public double speedOfSound(double temperature) {
    return isobar.speedOfSound(within(temperature)).orElse(Double.NaN);
  }

  /** Returns the nearest temperature on the isobar. */
  public double within(double temperature) {
    return temperature > highest ? highest : (temperature > lowest ? temperature : lowest);
  }
}
