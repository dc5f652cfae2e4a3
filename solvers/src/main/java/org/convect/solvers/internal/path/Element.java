package org.convect.solvers.internal.path;

import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.geometry.Face;
import org.convect.solvers.internal.model.geometry.GeometrySpec;

/** One thing that heat crosses behind a wetted face, as it was given. It is an immutable value. */
public interface Element {
  /** The order in which the elements of a wall lie, from the inside outward. */
  enum Position {
    INNER_DEPOSIT,
    SHELL,
    LAYER,
    OUTER_DEPOSIT,
    OUTSIDE
  }

  /** Returns the input that gives it, for messages. */
  String quantity();

  Position position();

  /** Returns this element lying on a face. */
  PlacedElement on(Face face, Site site);

  /** Returns its thickness in m. */
  default double thickness() {
    return 0;
  }

  /** Returns whether the next element lies on another face, that far behind its own. */
  default boolean isLayer() {
    return position() == Position.SHELL || position() == Position.LAYER;
  }

  /** Throws if it makes no sense on a geometry. */
  default void requireFit(GeometrySpec geometry) {}

  /** Throws if it makes no sense with a flow in which gravity counts. */
  default void requireFit(FlowSpec flow) {}

  /** Returns whether its formula is a round cylinder's, whatever the face. */
  default boolean takesFaceAsRound() {
    return false;
  }
}
