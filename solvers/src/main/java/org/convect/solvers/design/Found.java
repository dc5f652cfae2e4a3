package org.convect.solvers.design;

import java.util.List;
import org.convect.base.Warning;
import org.convect.solvers.Solution;
import org.convect.solvers.design.internal.search.Roots;

/** The answer to an {@link Inverse}. Immutable. */
public final class Found {
  private final double value;
  private final Solution solution;
  private final List<Double> otherValues;
  private final List<Warning> warnings;

  Found(Roots roots) {
    this.value = roots.smallest().x();
    this.solution = roots.smallest().answer();
    this.otherValues = roots.others();
    this.warnings = roots.warnings();
  }

  /** Returns the smallest value of the unknown that meets the target, in SI. */
  public double value() {
    return value;
  }

  /** Returns the solution at that value. */
  public Solution solution() {
    return solution;
  }

  /** Returns the larger values that also meet the target, in order. */
  public List<Double> otherValues() {
    return otherValues;
  }

  /** Returns {@code several-solutions} if it applies, and then the solution's own warnings. */
  public List<Warning> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return value + (warnings.isEmpty() ? "" : " " + warnings);
  }
}
