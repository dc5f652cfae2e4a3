package org.convect.properties;

/** A substance whose properties can be looked up. Implementations are thread-safe. */
public interface Fluid {
  /** Returns the fluid's name, such as {@code air}. */
  String name();

  /** Returns the name of the backend that serves it, as results report it. */
  String backend();

  /**
   * Returns the single-phase range of temperature around a state.
   *
   * @param pressure absolute, in Pa
   * @param temperature in K; it selects the phase and lies within the isobar's limits
   * @throws org.convect.base.ConvectException if the state is impossible, outside the data, frozen
   *     or on the saturation line
   */
  Isobar isobar(double pressure, double temperature);

  /** Returns where the data come from, in words fit for a report. */
  default String source() {
    return backend();
  }

  /**
   * Returns the fluid whose data serve a state, for a report of its backend and source. That is
   * this one, unless it takes its data from several backends, as humid air does.
   *
   * @param pressure absolute, in Pa
   * @param temperature in K
   */
  default Fluid servedAt(double pressure, double temperature) {
    return this;
  }
}
