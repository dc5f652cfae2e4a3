package org.convect.solvers.internal.model.geometry;

import org.convect.solvers.internal.working.Working;

/** A face of a wall, on which the next layer of its heat path lies. Sizes are in m. */
public interface Face {
  double area();

  /** Returns the diameter; of a flat face, that of a round one of equal girth. */
  double diameter();

  /** Returns the length along a conduit's flow, or along a cylinder's axis. */
  double length();

  /** Returns the power of the radius that the area grows with: 0 if it is flat, 2 on a sphere. */
  int curvature();

  /**
   * Returns the face at the back of a layer on this one.
   *
   * @param quantity the input that gives its thickness, for the error
   * @throws ConvectException if there is no room for it
   */
  Face behind(String quantity, double thickness);

  /** Returns the resistance of a layer on this face, in K/W. */
  double layerResistance(double thickness, double conductivity);

  /** Writes out that resistance per heated area, which is in m². */
  void explainLayer(
      Working working, String name, double thickness, double conductivity, double heatedArea);
}
