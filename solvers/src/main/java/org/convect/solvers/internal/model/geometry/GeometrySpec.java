package org.convect.solvers.internal.model.geometry;

import org.convect.base.ConvectException;
import org.convect.correlations.Correlation;
import org.convect.correlations.Groups;
import org.convect.correlations.ResistanceCorrelation;
import org.convect.correlations.Surface;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.jspecify.annotations.Nullable;

/** What a balance needs to know of a shape. Every length is in m. */
public interface GeometrySpec {
  Surface surface();

  /** Returns the area that exchanges heat. */
  double area();

  /** Returns the length that Re and Nu are built on. */
  double lengthScale();

  /** Returns the shape's ratios and settings, at a placeholder Re and Pr. */
  default Groups groups() {
    return Groups.of(surface(), 1, 1);
  }

  /** Returns what Re is built on: a velocity past a body, or a mass flux through a channel. */
  double flowScale(FlowSpec flow, double inletDensity);

  /** Returns the shape's groups in a flow of that scale. */
  Groups inFlow(Groups shape, double flowScale, FluidProperties properties);

  /** Returns the fins whose efficiency counts, if it has any. */
  default @Nullable FinSpec fins() {
    return null;
  }

  /** Returns whether it is a heat sink, whose wall condition holds a base of one temperature. */
  default boolean isHeatSink() {
    return false;
  }

  /** Returns this shape as a flow meets it. */
  default GeometrySpec in(FlowSpec flow) {
    return this;
  }

  /** Returns what messages call it. */
  default String noun() {
    return surface().id();
  }

  /** Returns whether this shape, in that flow, makes gravity count although the flow names none. */
  default boolean asksForGravity(FlowSpec flow) {
    return false;
  }

  /** Throws unless this shape has an answer in a fluid that does not move. */
  default void requireStillFit(FlowSpec flow, boolean underGravity) {
    throw flow.mustMove(
        "a "
            + surface().geometry().replace('-', ' ')
            + " has no answer in still fluid; natural convection is covered on plates, cylinders and spheres");
  }

  /** Throws unless natural convection can be counted on this shape, in that flow. */
  default void requireGravityFit(FlowSpec flow) {
    throw refusal(
        flow.gravity().direction() == null ? "gravity" : "flow direction",
        "a plate, round cylinder, sphere, pipe, duct, annulus or coil");
  }

  /** Returns whether part of its area is fins. */
  default boolean hasFins() {
    return fins() != null;
  }

  /** Returns the correlation that a consumer gave with their own shape, which stands for auto. */
  default @Nullable Correlation ownCorrelation() {
    return null;
  }

  /** Returns the friction or drag formula that a consumer gave with their own shape. */
  default @Nullable ResistanceCorrelation ownResistance() {
    return null;
  }

  /** Returns the error for an input that suits only other shapes, which are named in words. */
  default ConvectException refusal(String quantity, String suited) {
    return ConvectException.invalidInput(
        quantity, "is for " + suited + "; leave it out of this " + noun());
  }
}
