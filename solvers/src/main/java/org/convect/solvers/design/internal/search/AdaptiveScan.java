package org.convect.solvers.design.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;

/**
 * Maps a response over the whole domain of an unknown. It starts from a coarse grid and keeps
 * splitting the cells that could hide a root: those at an edge of validity, across the target,
 * across a change of formula, or where the gap to the target is smaller than the response's change
 * over the neighbouring cells. A cell is the interval between two neighbouring trials.
 */
final class AdaptiveScan {
  /** No search solves more problems than this. */
  static final int BUDGET = 6000;

  /** The relative widths down to which cells are split. */
  private static final double FINEST = 1e-10;

  private static final double FINE = 1e-6;

  /** Roots on the two sides of a step are told apart if they differ by more than this. */
  private static final double COARSE = 5e-4;

  /** A response this close to the target, relatively, has met it; solvers iterate no further. */
  private static final double MET = 1e-8;

  /** How often every cell is halved while no trial has a solution. */
  private static final int HALVINGS_WITHOUT_SOLUTION = 4;

  private final SearchRange range;
  private final double target;
  private final DoubleFunction<TrialPoint> attempt;
  private List<TrialPoint> trials = new ArrayList<>();
  private boolean interpolating;

  AdaptiveScan(SearchRange range, double target, DoubleFunction<TrialPoint> attempt) {
    this.range = range;
    this.target = target;
    this.attempt = attempt;
    for (double x : range.grid()) {
      trials.add(attempt.apply(x));
    }
    if (!failsAlike()) {
      refine();
      for (int i = 0;
          i < HALVINGS_WITHOUT_SOLUTION && trials.stream().allMatch(t -> t.solution() == null);
          i++) {
        split(cell -> middleIfWider(cell, FINE));
        refine();
      }
    }
  }

  /** Returns every trial, in order of the unknown. */
  List<TrialPoint> trials() {
    return trials;
  }

  /** Returns whether the budget ran out, so that a root may have been missed. */
  boolean exhausted() {
    return trials.size() >= BUDGET;
  }

  /** Returns whether every trial gave one and the same error, which the unknown cannot cure. */
  boolean failsAlike() {
    Optional<FailureKey> first = FailureKey.of(trials.get(0));
    return first.isPresent() && trials.stream().map(FailureKey::of).allMatch(first::equals);
  }

  double miss(TrialPoint trial) {
    return trial.y() - target;
  }

  boolean meets(TrialPoint trial) {
    return Math.abs(miss(trial)) <= MET * Math.abs(target);
  }

  /** Returns whether a trial misses the target by over half of what is allowed. */
  boolean barelyMeets(TrialPoint trial) {
    return Math.abs(miss(trial)) > MET / 2 * Math.abs(target);
  }

  boolean straddle(TrialPoint a, TrialPoint b) {
    return (miss(a) < 0 && miss(b) > 0) || (miss(a) > 0 && miss(b) < 0);
  }

  /** Returns where the straight line through two trials meets the target. */
  double secant(TrialPoint a, TrialPoint b) {
    return a.x() + (b.x() - a.x()) * (miss(a) / (a.y() - b.y()));
  }

  static boolean apart(TrialPoint a, TrialPoint b, double relative) {
    double size = Math.max(Math.abs(a.x()), Math.abs(b.x()));
    return size > SearchRange.TINY && Math.abs(b.x() - a.x()) > relative * size;
  }

  /** Closes in on the lowest (−1) or the highest (1) response, and returns it. */
  TrialPoint extreme(int sign) {
    while (true) {
      int best = -1;
      for (int i = 0; i < trials.size(); i++) {
        if (trials.get(i).valid() && (best < 0 || sign * (y(i) - y(best)) > 0)) {
          best = i;
        }
      }
      int peak = best;
      if (!split(
          cell -> cell == peak || cell == peak - 1 ? middleIfWider(cell, FINE) : Double.NaN)) {
        return trials.get(peak);
      }
    }
  }

  private void refine() {
    // Interpolation is fast on a smooth root; halving every other time bounds the work on a step.
    do {
      interpolating = !interpolating;
    } while (split(this::next));
  }

  /** Tries the value that each cell asks for, NaN being none, and returns whether any did. */
  private boolean split(IntToDoubleFunction wanted) {
    List<TrialPoint> finer = new ArrayList<>(trials.size() + 32);
    int room = BUDGET - trials.size();
    for (int cell = 0; cell < trials.size() - 1; cell++) {
      finer.add(trials.get(cell));
      double x = wanted.applyAsDouble(cell);
      if (room > 0 && x > trials.get(cell).x() && x < trials.get(cell + 1).x()) {
        finer.add(attempt.apply(x));
        room--;
      }
    }
    finer.add(trials.get(trials.size() - 1));
    boolean grew = finer.size() > trials.size();
    trials = finer;
    return grew;
  }

  private double next(int cell) {
    TrialPoint a = trials.get(cell);
    TrialPoint b = trials.get(cell + 1);
    if (!a.valid() || !b.valid()) {
      if (a.valid() || b.valid()) {
        return middleIfWider(cell, FINEST);
      }
      // Between failures of two causes, such as too small and too large, valid values may lie.
      return a.kind() == b.kind() ? Double.NaN : middleIfWider(cell, FINE);
    }
    if (meets(a) && meets(b)) {
      return Double.NaN;
    }
    if (meets(a) || meets(b)) {
      return middleIfWider(cell, COARSE);
    }
    if (straddle(a, b)) {
      double x = range.rounded(secant(a, b));
      return interpolating && x > a.x() && x < b.x() && apart(a, b, FINEST)
          ? x
          : middleIfWider(cell, FINEST);
    }
    if (a.onStep() != b.onStep()) {
      return middleIfWider(cell, FINE);
    }
    double gap = Math.min(Math.abs(miss(a)), Math.abs(miss(b)));
    if (gap < 2 * Math.max(change(cell), Math.max(change(cell - 1), change(cell + 1)))) {
      return middleIfWider(cell, turnsBack(cell) || turnsBack(cell + 1) ? FINEST : COARSE);
    }
    return a.kind() == b.kind() ? Double.NaN : middleIfWider(cell, COARSE);
  }

  /** Returns whether the response comes toward the target at this trial, and leaves again. */
  private boolean turnsBack(int i) {
    double side = Math.signum(miss(trials.get(i)));
    return side * (y(i - 1) - y(i)) > 0 && side * (y(i + 1) - y(i)) > 0;
  }

  private double change(int cell) {
    double change = Math.abs(y(cell + 1) - y(cell));
    return Double.isNaN(change) ? 0 : change;
  }

  private double y(int i) {
    return i >= 0 && i < trials.size() ? trials.get(i).y() : Double.NaN;
  }

  private double middleIfWider(int cell, double relative) {
    TrialPoint a = trials.get(cell);
    TrialPoint b = trials.get(cell + 1);
    return apart(a, b, range.isWhole() ? 0 : relative) ? range.middle(a.x(), b.x()) : Double.NaN;
  }
}
