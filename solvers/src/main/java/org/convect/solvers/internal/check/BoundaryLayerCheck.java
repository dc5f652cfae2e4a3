package org.convect.solvers.internal.check;

import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Groups;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.CylinderFront;
import org.convect.correlations.internal.PlateLayer;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.Threshold;
import org.convect.solvers.internal.state.WarningLog;

/** Warns of a formula that takes the boundary layer to be in another state than it is. */
final class BoundaryLayerCheck implements Check {
  private static final String TRIPPED = "plate-turbulent";

  private static final Warning NOT_TRIPPED =
      Warning.worded(
              WarningCode.OUT_OF_RANGE,
              words ->
                  TRIPPED
                      + " is for a layer tripped at the leading edge, but this one starts laminar,"
                      + " as its regime and drag show; to trip it, give "
                      + words.setting("transition reynolds", "0"))
          .from(TRIPPED);

  private static final Threshold LAMINAR_FRONT =
      new Threshold(
          WarningCode.OUT_OF_RANGE,
          "front reynolds",
          "Re",
          "the local values at an angle are for a layer that separates laminar; take them as an"
              + " estimate");

  private static final Warning FLUX_OUT_OF_REACH =
      Warning.of(
          WarningCode.OUT_OF_RANGE,
          () ->
              "where h is lowest, the fluid cannot give up this flux at any wall temperature, so only the mean is given; it holds for a wall that spreads its heat");

  @Override
  public void check(SolvedBody solved, WarningLog log) {
    if (solved.fluxOutOfReach()) {
      log.accept(FLUX_OUT_OF_REACH);
    }
    Groups groups = solved.film().groups();
    if (groups.surface() == Surface.PLATE) {
      if (PlateLayer.transition(groups) > 0
          && solved.film().evaluation().description().id().equals(TRIPPED)) {
        log.accept(NOT_TRIPPED);
      }
    } else if (solved.point() != null) {
      log.compare(LAMINAR_FRONT, groups.reynolds(), CylinderFront.CRITICAL_REYNOLDS);
    }
  }
}
