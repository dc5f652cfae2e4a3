package org.convect.solvers.internal.resolve.march;

import org.convect.solvers.internal.model.geometry.CrossSection;

/**
 * The flow at one section, as tubes of fixed mass flow. No mass crosses between them, so the
 * equations have no transverse velocity. Tube 0 touches the heated wall; face i lies before tube i.
 *
 * <p>The coordinate across the flow is the area ζ from the wall, in which (1/r) ∂(r μ ∂u/∂y)/∂y is
 * ∂(r² μ ∂u/∂ζ)/∂ζ.
 */
final class StreamTubes {
  final CrossSection section;
  final int count;
  final double[] massFlow;
  final double[] velocity;
  final double[] specificVolume;
  final double[] fluidity;
  final double[] resistivity;

  /** These three follow from the others by {@link #measure}. */
  final double[] area;

  final double[] inverseVelocity;
  final double[] faceRadiusSquared;

  private double totalArea;

  StreamTubes(CrossSection section, double[] massFlow) {
    this.section = section;
    this.massFlow = massFlow;
    count = massFlow.length;
    velocity = new double[count];
    specificVolume = new double[count];
    fluidity = new double[count];
    resistivity = new double[count];
    area = new double[count];
    inverseVelocity = new double[count];
    faceRadiusSquared = new double[count + 1];
  }

  void setProperties(int tube, IsobarTable.Sample sample) {
    specificVolume[tube] = sample.specificVolume;
    fluidity[tube] = sample.fluidity;
    resistivity[tube] = sample.resistivity;
  }

  /** Brings the areas and radii up to date with the velocities and densities. */
  void measure() {
    double total = 0;
    for (int i = 0; i < count; i++) {
      inverseVelocity[i] = 1 / velocity[i];
      area[i] = massFlow[i] * specificVolume[i] * inverseVelocity[i];
      total += area[i];
    }
    totalArea = total;
    // Until an iteration ends the areas do not fill the section, so they are scaled to it.
    double near = section.wallRadius() * section.wallRadius();
    double far = section.farRadius() * section.farRadius();
    double slope = (far - near) / total;
    double inside = 0;
    for (int i = 0; i < count; i++) {
      faceRadiusSquared[i] = near + slope * inside;
      inside += area[i];
    }
    faceRadiusSquared[count] = far;
  }

  double totalArea() {
    return totalArea;
  }
}
