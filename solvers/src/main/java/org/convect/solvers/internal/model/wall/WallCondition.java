package org.convect.solvers.internal.model.wall;

import org.convect.base.ConvectException;
import org.convect.correlations.Boundary;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.geometry.ConduitSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;

/** What holds at a wall, in SI units. */
public interface WallCondition {
  /** Returns the input that names this condition, for messages. */
  String quantity();

  /** Closes a balance with this condition's term. */
  <T> T supply(Balance<T> balance);

  /** Writes out the balance of a body. */
  default void explainBody(BalanceWorking working) {
    working.heatFromSurface();
  }

  /** Writes out the balance of a channel. */
  default void explainChannel(BalanceWorking working) {
    explainOutside(working);
    working.overallFromResistances();
    working.outletTowardAmbient();
  }

  /** Writes out the film or soil around a channel, if its coefficient is not simply given. */
  default void explainOutside(BalanceWorking working) {}

  /** Throws if this condition makes no sense on a geometry. */
  default void requireFit(GeometrySpec geometry) {}

  /** Throws if the layers and deposits of its wall make no sense on a geometry. */
  default void requireLayersFit(GeometrySpec geometry, WallSpec wall) {
    if (!wall.isBare() && !(geometry instanceof ConduitSpec)) {
      wall.requireBare(geometry);
    }
  }

  /** Throws if this condition makes no sense with a flow under gravity. */
  default void requireFit(FlowSpec flow) {}

  /** Returns the fixed temperature that a stream tends to, or the inlet's if there is none. */
  default double farTemperature(double inletTemperature) {
    return inletTemperature;
  }

  /** Returns what is uniform along the wall, as correlations know it. */
  default Boundary boundary() {
    return Boundary.TEMPERATURE;
  }

  /** Returns false if the wall is only there for friction, so that no heat is reported. */
  default boolean passesHeat() {
    return true;
  }

  /** Returns whether a tube wall or insulation may lie behind the wetted surface. */
  default boolean takesLayers() {
    return false;
  }

  /** Returns whether the wetted surface of a body may radiate. */
  default boolean takesRadiation() {
    return true;
  }

  /** Returns whether the outermost surface of a conduit may radiate. */
  default boolean takesOuterRadiation() {
    return false;
  }

  /**
   * Returns whether the wall at one section follows from the bulk there alone, as local values and
   * a march need.
   */
  default boolean hasLocalBalance() {
    return true;
  }

  /**
   * Returns this condition as it holds the base of a heat sink.
   *
   * @throws ConvectException if it cannot
   */
  default WallCondition onHeatSink() {
    throw ConvectException.invalidWorded(
        quantity(),
        words ->
            "does not go with a heat sink; give the "
                + words.input("surface temperature")
                + " of its base, or its "
                + words.input("heat rate"));
  }

  /** Returns whether the layers lie around a body, between it and the fluid. */
  default boolean lagsBody() {
    return false;
  }
}
