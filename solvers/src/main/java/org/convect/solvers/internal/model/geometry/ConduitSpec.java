package org.convect.solvers.internal.model.geometry;

import org.convect.base.ConvectException;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.solvers.internal.model.flow.FlowSpec;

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

  /**
   * Returns x/L from which the hottest and coldest walls are sought. Within one hydraulic diameter
   * of the inlet, h tends to infinity and no formula holds.
   */
  default double startOfExtremes() {
    return Math.min(1, lengthScale() / flowLength());
  }

  /** Returns whether the local h is known never to rise along the length. */
  default boolean hOnlyFalls() {
    return surface() != Surface.TWISTED_TAPE && surface() != Surface.CUSTOM_CHANNEL;
  }

  /** Throws unless an input about the outside has a conduit, and a wall that faces outward. */
  static void requireOutside(GeometrySpec geometry, String quantity) {
    if (!(geometry instanceof ConduitSpec conduit)) {
      throw geometry.refusal(quantity, KINDS);
    }
    if (conduit.layerShape() == LayerShape.INWARD) {
      throw ConvectException.invalidInput(
          quantity,
          "cannot reach an annulus's inner wall; heat the outer wall, or give an outer coefficient alone");
    }
  }

  @Override
  default void requireGravityFit(FlowSpec flow) {}

  @Override
  default Groups groups() {
    return ChannelSpec.super.groups().with(Ratio.LENGTH_RATIO, flowLength() / lengthScale());
  }

  @Override
  default double lossFactor(double darcyFriction) {
    return darcyFriction * flowLength() / lengthScale();
  }
}
