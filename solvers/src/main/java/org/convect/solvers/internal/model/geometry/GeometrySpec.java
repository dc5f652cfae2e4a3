package org.convect.solvers.internal.model.geometry;

import org.convect.base.ConvectException;
import org.convect.base.Message;
import org.convect.correlations.Correlation;
import org.convect.correlations.Groups;
import org.convect.correlations.ResistanceCorrelation;
import org.convect.correlations.Surface;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.warning.WarningLog;
import org.convect.solvers.internal.working.Working;
import org.jspecify.annotations.Nullable;

/** What the engine needs to know of any shape. Every length is in m. */
public interface GeometrySpec {
  /** The conduits, as messages list them. */
  String CONDUITS = "a pipe, duct, annulus or coil";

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

  /** Returns the face at which a heat path starts: the wetted one, or that at the roots of fins. */
  Face face();

  /** Returns whether the wall condition holds a base of one temperature, behind fins. */
  default boolean hasBase() {
    return false;
  }

  /** Returns whether layers may lie behind its wetted face. */
  default boolean takesLayers() {
    return false;
  }

  /** Returns whether layers may lie round it, between it and the fluid. */
  default boolean canBeLagged() {
    return false;
  }

  /** Returns the outside of a layer of that thickness round a shape that can be lagged. */
  default GeometrySpec grown(double thickness) {
    return this;
  }

  /** Returns whether it may cool or warm in time. */
  default boolean storesHeat() {
    return false;
  }

  /** Returns whether a second stream may flow behind its wall. */
  default boolean takesSecondStream() {
    return false;
  }

  /**
   * Returns this shape in a wall of that conductivity. Inner fins with no conductivity of their own
   * take it.
   */
  default GeometrySpec inWallOf(double conductivity) {
    return this;
  }

  /**
   * Throws unless its heat path can lead to open air or soil. The quantity is the input that asks.
   */
  default void requireOutside(String quantity) {
    throw refusal(quantity, CONDUITS);
  }

  /** Throws unless its wetted surface can radiate to the surroundings. */
  default void requireRadiating() {
    throw refusal("emissivity", "a plate, cylinder, sphere or jet");
  }

  /** Returns the same shape's opposite wall, if that may have a condition of its own. */
  default @Nullable GeometrySpec otherWall() {
    return null;
  }

  /** Returns its section for the laminar equations, or null if they do not describe it. */
  default @Nullable CrossSection crossSection() {
    return null;
  }

  /** Returns the same passage without its insert, if it has one. */
  default @Nullable GeometrySpec withoutInsert() {
    return null;
  }

  /**
   * Returns the highest Re at which the flow is laminar throughout; NaN if there is no such limit.
   */
  default double laminarEnd(Groups groups) {
    return Double.NaN;
  }

  /**
   * Returns whether a formula gives the friction in those groups, beside the correlation, if one is
   * named.
   */
  default boolean knowsFriction(Groups groups, @Nullable Correlation named) {
    return true;
  }

  /** Returns the inputs that make natural convection count, or null if nothing does. */
  default @Nullable Message gravityInputs() {
    return null;
  }

  /** Warns of sizes that the formulas are not for, whatever the flow. */
  default void checkSizes(WarningLog log) {}

  /** Returns the symbol of the length that Re and Nu are built on. */
  default String lengthSymbol() {
    return "D";
  }

  /** Returns the symbol of the length that Ra is built on. */
  default String naturalLengthSymbol() {
    return "L";
  }

  /** Says what that length is, where the inputs do not give it. */
  default void explainLength(Working working) {}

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
