package org.convect.solvers.internal.model.wall;

import org.convect.solvers.internal.model.geometry.GeometrySpec;

/**
 * An energy balance, open for the term that a wall condition supplies.
 *
 * @param <T> the balance once it is closed
 */
public interface Balance<T> {
  GeometrySpec geometry();

  /** Returns the temperature of the free stream or inlet, in K. */
  double inletTemperature();

  /** Closes it with the wetted surface at one temperature. */
  T atSurfaceTemperature(double kelvin);

  /** Closes it with a uniform flux in W/m², which comes to that heat rate in W. */
  T underFlux(double flux, double heatRate);

  /** Closes it with a reservoir behind the wall's layers. */
  T behind(Reservoir reservoir);

  /** Closes it with a reservoir and a known U, which includes the fluid's own h. */
  T withOverall(double kelvin, double overallCoefficient);

  /** Closes it with a base of one temperature that gives off that heat rate in W. */
  default T atOneTemperature(double heatRate) {
    throw notForThisGeometry();
  }

  /** Closes it with a second stream in the tubes that make up the wall. */
  default T beside(SecondStream stream) {
    throw notForThisGeometry();
  }

  /** A condition is refused before it reaches a balance that lacks its term. */
  default IllegalStateException notForThisGeometry() {
    return new IllegalStateException("this balance has no such term on a " + geometry().noun());
  }
}
