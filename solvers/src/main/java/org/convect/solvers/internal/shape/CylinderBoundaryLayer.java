package org.convect.solvers.internal.shape;

import org.convect.base.WarningCode;
import org.convect.correlations.Groups;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.CylinderFront;
import org.convect.correlations.internal.Model;
import org.convect.solvers.Result;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.geometry.BoundaryLayer;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.warning.Threshold;
import org.convect.solvers.internal.warning.WarningLog;

/** The layer on the front of a round cylinder, up to where it separates. */
final class CylinderBoundaryLayer implements BoundaryLayer {
  private static final Threshold LAMINAR_FRONT =
      new Threshold(
          WarningCode.OUT_OF_RANGE,
          "front reynolds",
          "Re",
          "the local values at an angle are for a layer that separates laminar; take them as an"
              + " estimate");

  private final double diameter;

  CylinderBoundaryLayer(double diameter) {
    this.diameter = diameter;
  }

  @Override
  public boolean knowsLowestH(Groups groups) {
    return groups.surface() != Surface.HORIZONTAL_CYLINDER;
  }

  @Override
  public Local at(double degrees, FilmState film, Model model) {
    double nusselt = CylinderFront.nusselt(film.groups(), degrees);
    return new Local(nusselt, nusselt * film.properties().conductivity() / diameter);
  }

  @Override
  public double[] placesOfHighestH(Groups groups) {
    return new double[] {0};
  }

  @Override
  public void putResults(ResultValues values, Groups groups) {
    values.put(Result.SEPARATION_ANGLE, CylinderFront.separationAngle(groups.reynolds()));
  }

  @Override
  public void check(FilmState film, FlowSpec flow, boolean localValuesAsked, WarningLog log) {
    if (localValuesAsked) {
      log.compare(LAMINAR_FRONT, film.groups().reynolds(), CylinderFront.CRITICAL_REYNOLDS);
    }
  }
}
