package org.convect.solvers.internal.shape;

import org.convect.correlations.Correlation;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Models;
import org.convect.correlations.internal.conduit.Transition;
import org.convect.solvers.internal.model.geometry.CrossSection;
import org.convect.solvers.internal.model.geometry.Face;
import org.convect.solvers.internal.model.geometry.FlatFace;
import org.jspecify.annotations.Nullable;

/** A straight duct that is not round. */
public record DuctSpec(DuctSection section, double flowLength, Bore bore) implements ConduitSpec {
  @Override
  public Surface surface() {
    return section.surface();
  }

  @Override
  public double area() {
    return section.heatedPerimeter() * flowLength;
  }

  @Override
  public double lengthScale() {
    return 4 * section.flowArea() / section.wettedPerimeter();
  }

  @Override
  public Groups groups() {
    Groups shape = bore.applyTo(ConduitSpec.super.groups(), lengthScale());
    if (surface() != Surface.RECTANGLE) {
      return shape;
    }
    double shorter = Math.min(section.width(), section.height());
    return shape.with(Ratio.ASPECT_RATIO, shorter / Math.max(section.width(), section.height()));
  }

  @Override
  public double inletArea() {
    return section.flowArea();
  }

  @Override
  public Face face() {
    return new FlatFace(area(), section.wettedPerimeter() / Math.PI, flowLength);
  }

  @Override
  public @Nullable CrossSection crossSection() {
    return switch (surface()) {
      case PLATES -> CrossSection.plates(lengthScale() / 2, true);
      case PLATES_ONE_HEATED -> CrossSection.plates(lengthScale() / 2, false);
      default -> null;
    };
  }

  /**
   * A custom section's is unknown before the flow is turbulent, which is no error where a
   * consumer's correlation gives its Nu.
   */
  @Override
  public boolean knowsFriction(Groups groups, @Nullable Correlation named) {
    return surface() != Surface.CUSTOM_DUCT
        || groups.reynolds() >= Transition.TURBULENT_START
        || named == null
        || Models.isBuiltIn(named);
  }
}
