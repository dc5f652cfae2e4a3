package org.convect.solvers.internal.path;

import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.jspecify.annotations.Nullable;

/**
 * What the elements of a path may know of the problem that they are placed in.
 *
 * @param endTemperature in K; NaN if the path ends in a given heat
 * @param ambientFilm that of the path's {@linkplain PathSpec#ambientFluid ambient fluid}, if it has
 *     one
 */
public record Site(
    GeometrySpec geometry, double endTemperature, @Nullable AmbientFilm ambientFilm) {
  /** Returns the area that resistances and fluxes refer to, in m². */
  public double heatedArea() {
    return geometry.area();
  }
}
