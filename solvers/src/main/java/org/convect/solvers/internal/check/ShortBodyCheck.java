package org.convect.solvers.internal.check;

import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.internal.Words;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.warning.WarningLog;

/** Warns of conduction in one dimension, in a body whose ends would pass much heat. */
final class ShortBodyCheck implements Check {
  private static final double LEAST_DIAMETERS = 5;

  @Override
  public void check(SolvedBody solved, WarningLog log) {
    double ratio = solved.body().slenderness();
    if (ratio < LEAST_DIAMETERS && solved.context().problem().asksMethod(SolveOptions.CONDUCTION)) {
      String body = solved.body().surface().geometry();
      log.accept(
          Warning.of(
                  WarningCode.OUT_OF_RANGE,
                  () ->
                      "the "
                          + body
                          + " is "
                          + Words.number(ratio, 3)
                          + " diameters long, less than 5: its ends are left out, so it changes temperature faster than this unless they are insulated")
              .about("length ratio", ratio, LEAST_DIAMETERS, Double.POSITIVE_INFINITY));
    }
  }
}
