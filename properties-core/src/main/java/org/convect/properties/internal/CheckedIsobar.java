package org.convect.properties.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.Message;
import org.convect.base.internal.Words;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Isobar;
import org.convect.properties.Limit;
import org.convect.properties.Phase;

/**
 * A consumer's isobar, guarded against values that are no numbers. A bad density, viscosity,
 * conductivity or specific heat is an error that names the backend and the state. A bad optional
 * value is unknown, as if the backend did not offer it.
 */
public final class CheckedIsobar implements Isobar {
  private final Fluid fluid;
  private final double pressure;
  private final Isobar unchecked;

  private CheckedIsobar(Fluid fluid, double pressure, Isobar unchecked) {
    this.fluid = fluid;
    this.pressure = pressure;
    this.unchecked = unchecked;
  }

  /** Returns {@link Fluid#isobar}, guarded unless it is one of Convect's own. */
  public static Isobar of(Fluid fluid, double pressure, double temperature) {
    Isobar isobar;
    try {
      isobar = fluid.isobar(pressure, temperature);
    } catch (ConvectException error) {
      throw blameBackend(error, fluid, pressure, temperature);
    }
    return isobar instanceof BoundedIsobar ? isobar : new CheckedIsobar(fluid, pressure, isobar);
  }

  @Override
  public Phase phase() {
    return unchecked.phase();
  }

  @Override
  public Limit lower() {
    return unchecked.lower();
  }

  @Override
  public Limit upper() {
    return unchecked.upper();
  }

  @Override
  public FluidProperties at(double temperature) {
    try {
      return unchecked.at(temperature);
    } catch (ConvectException error) {
      throw blameBackend(error, fluid, pressure, temperature);
    }
  }

  @Override
  public OptionalDouble expansion(double temperature) {
    return ifAbove(Double.NEGATIVE_INFINITY, unchecked.expansion(temperature));
  }

  @Override
  public OptionalDouble enthalpy(double temperature) {
    return ifAbove(Double.NEGATIVE_INFINITY, unchecked.enthalpy(temperature));
  }

  @Override
  public OptionalDouble speedOfSound(double temperature) {
    return ifAbove(0, unchecked.speedOfSound(temperature));
  }

  @Override
  public OptionalDouble criticalTemperature() {
    return ifAbove(0, unchecked.criticalTemperature());
  }

  private static OptionalDouble ifAbove(double bound, OptionalDouble value) {
    double number = value.orElse(Double.NaN);
    return number > bound && Double.isFinite(number) ? value : OptionalDouble.empty();
  }

  /** {@link FluidProperties#of} blames an input, but here the backend supplied the value. */
  private static ConvectException blameBackend(
      ConvectException error, Fluid fluid, double pressure, double temperature) {
    String property = error.quantity().orElse("");
    if (!List.of("density", "viscosity", "conductivity", "specific heat").contains(property)) {
      return error;
    }
    String value =
        error.value().isPresent()
            ? "of " + Words.number(error.value().getAsDouble())
            : "that is not a finite number";
    Message state = StateErrors.state(fluid.name(), pressure, temperature);
    return ConvectException.worded(
        ErrorCode.PROPERTY_RANGE,
        words ->
            "backend '"
                + fluid.backend()
                + "' gave a "
                + property
                + " "
                + value
                + " for "
                + state.in(words)
                + "; correct the backend, or change the state",
        error);
  }
}
