package org.convect.solvers;

import java.util.Optional;
import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.correlations.Surface;
import org.convect.solvers.internal.shape.BedSpec;

/** A fixed bed of particles. Immutable. A velocity is the superficial one, as if it were empty. */
public final class PackedBed extends Channel {
  /** The shape of the particles. */
  public enum Particle {
    /** Spheres. */
    SPHERE(Surface.SPHERE_BED),
    /** Cylinders as long as they are wide. */
    CYLINDER(Surface.CYLINDER_BED),
    /** Cubes. */
    CUBE(Surface.CUBE_BED);

    private final Surface surface;

    Particle(Surface surface) {
      this.surface = surface;
    }
  }

  private final Particle particle;
  private final BedSpec spec;

  private PackedBed(
      Particle particle, double diameter, double porosity, double length, double flowArea) {
    this.particle = particle;
    this.spec = new BedSpec(particle.surface, diameter, porosity, length, flowArea);
    if (spec.particlesAcross() < 1) {
      double least = Math.PI * diameter * diameter / 4;
      throw Require.refusal(
              "flow area",
              flowArea,
              "m2",
              "at least the "
                  + Words.amount(least, "m2")
                  + " of one particle, or smaller particles")
          .within(least, Double.POSITIVE_INFINITY);
    }
  }

  /**
   * Returns a bed of spheres.
   *
   * @param diameter of a particle, in m
   * @param porosity the void fraction
   * @param length along the flow, in m
   * @param flowArea the section of the empty vessel, in m²
   */
  public static PackedBed of(double diameter, double porosity, double length, double flowArea) {
    if (!(porosity > 0 && porosity < 1)) {
      throw Require.refusal("porosity", porosity, "", "a void fraction above 0 and below 1");
    }
    return new PackedBed(
        Particle.SPHERE,
        Require.positive("diameter", diameter, "m"),
        porosity,
        Require.positive("length", length, "m"),
        Require.positive("flow area", flowArea, "m2"));
  }

  /** Returns this bed with particles of another shape. */
  public PackedBed particle(Particle particle) {
    return new PackedBed(particle, diameter(), porosity(), length(), flowArea());
  }

  /** Returns the shape of the particles. */
  public Particle particle() {
    return particle;
  }

  /** Returns the diameter of a particle, in m. */
  public double diameter() {
    return spec.diameter();
  }

  /** Returns the void fraction. */
  public double porosity() {
    return spec.porosity();
  }

  /** Returns the length along the flow, in m. */
  public double length() {
    return spec.flowLength();
  }

  @Override
  BedSpec spec() {
    return spec;
  }

  @Override
  public String toString() {
    return new ValueText("PackedBed")
        .add("particle", Optional.of(particle))
        .add("diameter", diameter(), "m")
        .add("porosity", porosity(), "")
        .add("length", length(), "m")
        .add("flow area", flowArea(), "m2")
        .toString();
  }
}
