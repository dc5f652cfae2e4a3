package org.convect.solvers.internal.resolve;

import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.internal.Words;
import org.convect.correlations.Groups;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.resolve.march.RefinedMarch;
import org.convect.solvers.internal.warning.Threshold;
import org.convect.solvers.internal.warning.WarningLog;

/** Warns where a resolved flow breaks an assumption of the laminar equations, or of their grid. */
final class LaminarChecks {
  private static final double LEAST_PECLET = 100;

  private static final Threshold TURBULENT =
      new Threshold(
          WarningCode.TRANSITIONAL,
          "reynolds",
          "the highest Re on the way",
          words ->
              "the flow turns turbulent, but was solved as laminar; lower the flow, or use a correlation");
  private static final Threshold COARSE =
      new Threshold(
          WarningCode.OUT_OF_RANGE,
          "discretisation error",
          "the discretisation error",
          "the finest grid does not resolve this flow, so the results are only that accurate");
  private static final Warning NO_COEFFICIENT =
      Warning.of(
          WarningCode.OUT_OF_RANGE,
          () ->
              "the other wall sets the difference between the heated wall and the bulk, so h and Nu are not"
                  + " positive; the temperatures and heat rates hold, but do not use h elsewhere");

  private LaminarChecks() {}

  static void run(
      GeometrySpec geometry, FilmState film, double highestReynolds, double error, WarningLog log) {
    Groups groups = film.groups();
    log.compare(TURBULENT, highestReynolds, geometry.laminarEnd(groups));
    double peclet = groups.reynolds() * groups.prandtl();
    if (peclet < LEAST_PECLET) {
      log.accept(
          Warning.of(
                  WarningCode.OUT_OF_RANGE,
                  () ->
                      "Re Pr is "
                          + Words.number(peclet, 3)
                          + ", below 100: conduction along the flow, which the"
                          + " equations leave out, changes the temperatures near the start of heating")
              .about("peclet", peclet, LEAST_PECLET, Double.POSITIVE_INFINITY)
              .from(ResolvedNusselt.ID));
    }
    log.compare(COARSE, error, RefinedMarch.TOLERANCE);
    if (!(film.h() > 0)) {
      log.accept(NO_COEFFICIENT);
    }
  }
}
