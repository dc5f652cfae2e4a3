package org.convect.solvers.internal.model.geometry;

import org.convect.correlations.Groups;
import org.convect.correlations.internal.Model;
import org.convect.correlations.internal.Resistance;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.warning.WarningLog;
import org.jspecify.annotations.Nullable;

/**
 * What is known of h from place to place on a body. A place is x/L on a plate, and degrees from the
 * front of a cylinder. By default nothing is known.
 */
public interface BoundaryLayer {
  BoundaryLayer UNKNOWN = new BoundaryLayer() {};

  /** The extremes leave out this share of a heated length, where h tends to infinity. */
  double START_OF_EXTREMES = 0.01;

  /** Nu and h at one place. */
  record Local(double nusselt, double h) {}

  /** Returns whether the formulas give the lowest local h of a film with those groups. */
  default boolean knowsLowestH(Groups groups) {
    return false;
  }

  /** Returns whether that lowest h is only an estimate. */
  default boolean estimatesLowestH() {
    return true;
  }

  /** Returns the values at a place in forced flow, with the properties of the mean film. */
  default Local at(double place, FilmState film, Model model) {
    throw new IllegalStateException("this body has no local values");
  }

  /** Returns the places among which h is highest in forced flow; none if they are not known. */
  default double[] placesOfHighestH(Groups groups) {
    return new double[0];
  }

  /** Returns whether the values along its length make a profile. */
  default boolean hasProfile() {
    return false;
  }

  /** Returns the places of that profile. */
  default double[] stations(Groups groups) {
    return new double[0];
  }

  /** Adds the results that only this kind of layer has, in forced flow. */
  default void putResults(ResultValues values, Groups groups) {}

  /**
   * Adds those of one place.
   *
   * @param drag the formula for the drag, if there is one
   */
  default void putLocalResults(
      ResultValues values,
      double place,
      FilmState film,
      @Nullable Resistance drag,
      double velocity) {}

  /**
   * Returns how much a liquid's viscosity may change across a laminar layer, as a ratio; infinity
   * if no limit is known.
   */
  default double mostViscosityRatio(Groups groups) {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Warns where the formulas take the layer to be in another state than it is.
   *
   * @param localValuesAsked whether the answer has the values at a place
   */
  default void check(FilmState film, FlowSpec flow, boolean localValuesAsked, WarningLog log) {}
}
