package org.convect.solvers;

import org.convect.base.internal.Require;
import org.convect.solvers.internal.shape.SphereSpec;

/** A sphere or a drop. Immutable. */
public final class Sphere extends Immersed {
  private final SphereSpec spec;

  private Sphere(SphereSpec spec) {
    this.spec = spec;
  }

  /** Returns a sphere of that diameter, in m. */
  public static Sphere of(double diameter) {
    return new Sphere(new SphereSpec(Require.positive("diameter", diameter, "m")));
  }

  /** Returns the diameter, in m. */
  public double diameter() {
    return spec.diameter();
  }

  @Override
  SphereSpec spec() {
    return spec;
  }

  @Override
  public String toString() {
    return new ValueText("Sphere").add("diameter", diameter(), "m").toString();
  }
}
