package org.convect.solvers.internal.resolve.march;

/**
 * The rule for a derivative along the flow at one step: dφ/dx = rate × (φ − base), where the base
 * comes from the last two values of φ.
 *
 * @param memory 0 for Euler's implicit rule, and 1/3 for the backward rule of second order (BDF2)
 */
record BackwardDifference(double rate, double memory) {
  /** A profile changes abruptly where a length starts, and only Euler's rule is safe there. */
  static final int EULER_STEPS = 2;

  /** For a flow that no longer changes. */
  static final BackwardDifference STEADY = new BackwardDifference(0, 0);

  /**
   * BDF2 is applied in the step number, to x as well as to φ. So whatever is linear in x is exact,
   * and the steps may grow as fast as they like.
   */
  static BackwardDifference at(Grid grid, int step, double length) {
    double memory = step <= EULER_STEPS ? 0 : 1.0 / 3;
    double last = grid.progress(step - 1);
    double base = last + memory * (last - grid.progress(step - 2));
    return new BackwardDifference(1 / (length * (grid.progress(step) - base)), memory);
  }

  double base(double last, double beforeLast) {
    return last + memory * (last - beforeLast);
  }
}
