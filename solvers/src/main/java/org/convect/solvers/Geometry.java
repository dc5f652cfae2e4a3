package org.convect.solvers;

import org.convect.correlations.Surface;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.jspecify.annotations.Nullable;

/**
 * The surface that a fluid flows over or through. Each kind is immutable, is equal to another with
 * the same inputs, and starts from its own {@code of}: {@link Plate}, {@link Cylinder}, {@link
 * Sphere}, {@link Jet}, {@link TubeBank}, {@link PackedBed}, {@link Pipe}, {@link Duct}, {@link
 * Annulus}, {@link Coil} and {@link HeatSink}. {@link CustomBody} and {@link CustomChannel} are a
 * consumer's own.
 */
public abstract class Geometry {
  Geometry() {}

  abstract GeometrySpec spec();

  /** Returns the shape, as correlations know it. */
  public Surface surface() {
    return spec().surface();
  }

  /** Returns the area that exchanges heat, in m². */
  public double area() {
    return spec().area();
  }

  /** Returns the length that Re and Nu are built on, in m. */
  public double lengthScale() {
    return spec().lengthScale();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Geometry geometry && spec().equals(geometry.spec());
  }

  @Override
  public int hashCode() {
    return spec().hashCode();
  }
}
