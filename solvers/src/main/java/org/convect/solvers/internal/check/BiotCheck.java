package org.convect.solvers.internal.check;

import org.convect.base.WarningCode;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedTransient;
import org.convect.solvers.internal.warning.Threshold;
import org.convect.solvers.internal.warning.WarningLog;

/** Warns of a lumped body that is not at one temperature throughout. */
final class BiotCheck implements Check {
  private static final Threshold BIOT =
      new Threshold(
          WarningCode.BIOT,
          "biot",
          "the Biot number",
          words ->
              "the inside of the body lags its surface, so it takes longer than this; for a plate, a round cylinder or a sphere, use "
                  + words.setting("method", "conduction"));

  @Override
  public void check(SolvedBody solved, WarningLog log) {
    SolvedTransient later = solved.later();
    if (later != null && !Double.isNaN(later.greatestBiot())) {
      log.compare(BIOT, later.greatestBiot(), 0.1);
    }
  }
}
