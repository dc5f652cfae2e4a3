package org.convect.solvers.internal.model.geometry;

import org.convect.correlations.Surface;

/**
 * A rod, wire or bar across the flow.
 *
 * @param sectionPerPerimeter its volume over its area; 0 if the section has no known area
 */
public record CylinderSpec(
    Surface surface, double diameter, double length, double perimeter, double sectionPerPerimeter)
    implements BodySpec {
  @Override
  public double area() {
    return perimeter * length;
  }

  @Override
  public double lengthScale() {
    return diameter;
  }

  @Override
  public double dragArea() {
    return diameter * length;
  }

  @Override
  public double volumePerArea() {
    if (sectionPerPerimeter == 0) {
      throw noVolume("choose a solid shape, or a plate with a thickness");
    }
    return sectionPerPerimeter;
  }
}
