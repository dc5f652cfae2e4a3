package org.convect.solvers.design.internal.search;

import java.util.List;
import java.util.stream.Stream;
import org.convect.base.Warning;

/**
 * The values of an unknown that meet a target.
 *
 * @param others the larger ones, in order
 * @param searchWarnings those about the search, without those of the solution
 */
public record Roots(TrialPoint smallest, List<Double> others, List<Warning> searchWarnings) {
  /** Returns the warnings about the search, and then those of the smallest root's solution. */
  public List<Warning> warnings() {
    return Stream.concat(searchWarnings.stream(), smallest.answer().warnings().stream()).toList();
  }
}
