package org.convect.solvers.internal.shape;

import java.util.List;
import org.convect.base.Message;
import org.convect.correlations.Surface;
import org.convect.solvers.internal.film.NaturalSurface;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.flow.Gravity;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.model.geometry.Face;

/** A sphere or a drop. */
public record SphereSpec(double diameter) implements BodySpec {
  @Override
  public Surface surface() {
    return Surface.SPHERE;
  }

  @Override
  public double area() {
    return Math.PI * diameter * diameter;
  }

  @Override
  public double lengthScale() {
    return diameter;
  }

  /** Even without gravity, a sphere conducts a finite heat to a still fluid. */
  @Override
  public void requireStillFit(FlowSpec flow, boolean underGravity) {}

  @Override
  public List<NaturalSurface> naturalSurfaces(FlowSpec flow) {
    return List.of(NaturalSurface.of(Surface.NATURAL_SPHERE, diameter));
  }

  @Override
  public boolean canBeLagged() {
    return true;
  }

  @Override
  public SphereSpec grown(double thickness) {
    return new SphereSpec(diameter + 2 * thickness);
  }

  @Override
  public double dragArea() {
    return area() / 4;
  }

  @Override
  public double volumePerArea() {
    return diameter / 6;
  }

  @Override
  public Face face() {
    return new SphericalFace(diameter);
  }

  @Override
  public Message gravityInputs() {
    return Gravity.DIRECTION;
  }
}
