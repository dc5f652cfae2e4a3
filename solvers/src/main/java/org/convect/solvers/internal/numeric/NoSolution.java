package org.convect.solvers.internal.numeric;

import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;

/** The errors of a balance that no physical state closes. */
public final class NoSolution {
  /** The share of the way to 0 K that a trial wall temperature may go. */
  public static final double NEARLY_ALL = 1 - 1e-9;

  private NoSolution() {}

  /** Returns the error for a result, named by its id, that has no finite value. */
  public static ConvectException overflow(String name) {
    return ConvectException.of(
        ErrorCode.NO_SOLUTION,
        name + " has no finite value for these inputs; check their sizes and units");
  }

  /** Returns the error for a wall or fluid that would be colder than 0 K. */
  public static ConvectException belowAbsoluteZero(String what) {
    return ConvectException.of(
        ErrorCode.NO_SOLUTION,
        "the "
            + what
            + " would have to fall below absolute zero to give up that much heat; take out less"
            + " heat, or raise the flow");
  }

  /** Returns the error for a search that found no wall temperature. */
  public static ConvectException noWall(boolean heated) {
    return heated ? overflow("surface_temperature") : belowAbsoluteZero("wall");
  }
}
