package org.convect.solvers.internal.check;

import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.internal.Words;
import org.convect.solvers.internal.model.geometry.BedSpec;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.WarningLog;

/** Warns of a packed bed that is only a few particles wide. */
final class NarrowBedCheck implements Check {
  private static final double LEAST_PARTICLES = 10;

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    // A width of ten particles on paper may round to just below it.
    if (solved.channel() instanceof BedSpec bed
        && bed.particlesAcross() < 0.999 * LEAST_PARTICLES) {
      double across = bed.particlesAcross();
      log.accept(
          Warning.worded(
                  WarningCode.OUT_OF_RANGE,
                  words ->
                      "the bed is "
                          + Words.number(across, 3)
                          + " particles wide, and the formulas need 10: the packing is looser at the wall and the flow bypasses there, so h and the pressure drop are estimates; check the "
                          + words.input("flow area")
                          + ", or measure them")
              .about("particles across", across, LEAST_PARTICLES, Double.POSITIVE_INFINITY));
    }
  }
}
