package org.convect.solvers.internal.model.geometry;

import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;

/** A channel of constant section: it has local values, and a wall with an outside. */
public interface ConduitSpec extends ChannelSpec {
  /** The conduits, as messages list them. */
  String KINDS = "a pipe, duct, annulus or coil";

  /** Which way the layers behind the heated wall grow. */
  enum LayerShape {
    OUTWARD,
    INWARD,
    FLAT
  }

  default LayerShape layerShape() {
    return LayerShape.OUTWARD;
  }

  /** Returns the diameter on which round layers start; of a flat wall, that of equal girth. */
  double wallDiameter();

  @Override
  default Groups groups() {
    return ChannelSpec.super.groups().with(Ratio.LENGTH_RATIO, flowLength() / lengthScale());
  }

  @Override
  default double lossFactor(double darcyFriction) {
    return darcyFriction * flowLength() / lengthScale();
  }
}
