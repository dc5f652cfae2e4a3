package org.convect.solvers.internal.shape;

import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Regime;
import org.convect.correlations.internal.conduit.Transition;
import org.convect.solvers.Orientation;
import org.convect.solvers.Result;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.convect.solvers.internal.model.geometry.Face;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.working.Working;

/** A channel of constant section: it has local values, and a wall with an outside. */
public interface ConduitSpec extends ChannelSpec {
  /** The length after which a turbulent flow is developed, in diameters. */
  double TURBULENT_ENTRY = 10;

  @Override
  default boolean hasLocalValues() {
    return true;
  }

  @Override
  default boolean takesLayers() {
    return true;
  }

  @Override
  default void requireOutside(String quantity) {}

  @Override
  default BodySpec outsideAsBody(Face outermost, boolean upright) {
    return upright
        ? CylinderSpec.round(outermost.diameter(), flowLength(), Orientation.VERTICAL)
        : CylinderSpec.round(outermost.diameter(), 1, null);
  }

  @Override
  default void requireGravityFit(FlowSpec flow) {}

  @Override
  default Groups groups() {
    return ChannelSpec.super.groups().with(Ratio.LENGTH_RATIO, flowLength() / lengthScale());
  }

  @Override
  default double laminarEnd(Groups groups) {
    return Transition.laminarEnd(groups);
  }

  @Override
  default double lossFactor(double darcyFriction) {
    return darcyFriction * flowLength() / lengthScale();
  }

  /** Returns whether the entry lengths of a straight conduit hold for it. */
  default boolean hasEntryLengths() {
    return true;
  }

  @Override
  default void putResults(ResultValues values, Groups bulk, Regime regime) {
    values.put(Result.HYDRAULIC_DIAMETER, lengthScale());
    if (hasEntryLengths()) {
      boolean laminar = regime == Regime.LAMINAR;
      double entry = lengthScale() * (laminar ? 0.05 * bulk.reynolds() : TURBULENT_ENTRY);
      values.put(Result.HYDRODYNAMIC_ENTRY_LENGTH, entry);
      values.put(Result.THERMAL_ENTRY_LENGTH, laminar ? entry * bulk.prandtl() : entry);
    }
  }

  @Override
  default void explainLength(Working working) {
    working.say(
        "D is the hydraulic diameter, four times the flow area over the wetted perimeter: "
            + Working.amount(lengthScale(), "m")
            + ".");
  }
}
