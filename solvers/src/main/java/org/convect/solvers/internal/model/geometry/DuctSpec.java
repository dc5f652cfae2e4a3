package org.convect.solvers.internal.model.geometry;

import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;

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
  public LayerShape layerShape() {
    return LayerShape.FLAT;
  }

  @Override
  public double wallDiameter() {
    return section.wettedPerimeter() / Math.PI;
  }
}
