package org.convect.solvers;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.convect.base.ConvectException;
import org.convect.base.internal.Require;
import org.convect.properties.Fluid;
import org.convect.solvers.internal.model.flow.FlowMeasure;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.flow.Gravity;
import org.jspecify.annotations.Nullable;

/**
 * A fluid and its state in the free stream, at the inlet or at the nozzle's exit. Immutable. It
 * needs a temperature and one of velocity, mass flow and volume flow; the last one given counts.
 *
 * <p>Natural convection counts if the flow has a {@link #direction(FlowDirection)} or a {@link
 * #gravity(double)}, if a plate or cylinder has an {@link Orientation}, or if the velocity past one
 * is 0.
 */
public final class Flow {
  private final FlowSpec spec;

  Flow(FlowSpec spec) {
    this.spec = spec;
  }

  /** Starts a flow of that fluid at 1 atm. */
  public static Flow of(Fluid fluid) {
    return new Flow(FlowSpec.of(Objects.requireNonNull(fluid, "fluid")));
  }

  /** Returns the fluid. */
  public Fluid fluid() {
    return spec.fluid();
  }

  /** Returns this flow at a temperature in K. */
  public Flow temperature(double kelvin) {
    return new Flow(spec.withTemperature(Require.temperature("fluid temperature", kelvin)));
  }

  /**
   * Returns the temperature in K.
   *
   * @throws ConvectException if none was given
   */
  public double temperature() {
    return spec.temperature();
  }

  /** Returns this flow at an absolute pressure in Pa. */
  public Flow pressure(double pascal) {
    return new Flow(spec.withPressure(Require.positive("pressure", pascal, "Pa")));
  }

  /** Returns the absolute pressure in Pa. */
  public double pressure() {
    return spec.pressure();
  }

  /** Returns this flow at a velocity in m/s; in a channel, the mean at the inlet. */
  public Flow velocity(double velocity) {
    return at(FlowMeasure.VELOCITY, velocity);
  }

  /** Returns the velocity in m/s, if the flow was given as one. */
  public OptionalDouble velocity() {
    return given(FlowMeasure.VELOCITY);
  }

  /** Returns this flow at a rate in kg/s, through a channel or one nozzle. */
  public Flow massFlow(double massFlow) {
    return at(FlowMeasure.MASS, massFlow);
  }

  /** Returns the mass flow in kg/s, if the flow was given as one. */
  public OptionalDouble massFlow() {
    return given(FlowMeasure.MASS);
  }

  /** Returns this flow at a rate in m³/s at the inlet state, through a channel or one nozzle. */
  public Flow volumeFlow(double volumeFlow) {
    return at(FlowMeasure.VOLUME, volumeFlow);
  }

  /** Returns the volume flow in m³/s, if the flow was given as one. */
  public OptionalDouble volumeFlow() {
    return given(FlowMeasure.VOLUME);
  }

  /** Returns this flow moving in that direction, which makes natural convection count. */
  public Flow direction(FlowDirection direction) {
    Objects.requireNonNull(direction, "direction");
    return new Flow(spec.withGravity(new Gravity(spec.gravity().givenAcceleration(), direction)));
  }

  /** Returns the direction, if one was given. */
  public Optional<FlowDirection> direction() {
    return Optional.ofNullable(spec.gravity().direction());
  }

  /**
   * Returns this flow under that acceleration in m/s², which makes natural convection count. At 0
   * it does not count, whatever else is given, and draws no warning.
   */
  public Flow gravity(double acceleration) {
    Require.notNegative("gravity", acceleration, "m/s2");
    return new Flow(spec.withGravity(new Gravity(acceleration, spec.gravity().direction())));
  }

  /** Returns the acceleration in m/s², if one was given; if not, it is 9.80665 where it counts. */
  public OptionalDouble gravity() {
    return ValueText.ifGiven(spec.gravity().givenAcceleration());
  }

  private Flow at(FlowMeasure measure, double rate) {
    Require.notNegative(measure.quantity(), rate, measure.unit());
    return new Flow(spec.withRate(measure, rate));
  }

  private OptionalDouble given(FlowMeasure measure) {
    return spec.measure() == measure ? OptionalDouble.of(spec.rate()) : OptionalDouble.empty();
  }

  FlowSpec spec() {
    return spec;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Flow flow && spec.equals(flow.spec);
  }

  @Override
  public int hashCode() {
    return spec.hashCode();
  }

  @Override
  public String toString() {
    return new ValueText("Flow")
        .add(fluid().name())
        .add("temperature", ValueText.ifGiven(spec.givenTemperature()), "K")
        .add("pressure", pressure(), "Pa")
        .add("velocity", velocity(), "m/s")
        .add("mass flow", massFlow(), "kg/s")
        .add("volume flow", volumeFlow(), "m3/s")
        .add("direction", direction())
        .add("gravity", gravity(), "m/s2")
        .toString();
  }
}
