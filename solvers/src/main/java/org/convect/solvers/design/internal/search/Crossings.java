package org.convect.solvers.design.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.convect.solvers.design.internal.NumericalError;

/** Sorts the places where a scanned response passes its target into roots and steps. */
final class Crossings {
  /** A jump below this part of the response is a solver's own rounding. */
  private static final double ROUNDING = 1e-6;

  /** Roots this near each other, relatively, are one. */
  private static final double SAME = 1e-4;

  /** A root; every value up to that of {@code last} meets the target too. */
  record Root(TrialPoint first, TrialPoint last) {
    boolean isStretch() {
      return AdaptiveScan.apart(first, last, 5 * SAME);
    }
  }

  /** The two sides of a jump over the target. */
  record Step(TrialPoint before, TrialPoint after) {}

  private final AdaptiveScan scan;
  private final List<TrialPoint> trials;
  private final DoubleFunction<TrialPoint> attempt;
  private final List<Root> roots = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();

  Crossings(AdaptiveScan scan, DoubleFunction<TrialPoint> attempt) {
    this.scan = scan;
    this.trials = scan.trials();
    this.attempt = attempt;
    int i = 0;
    while (i < trials.size()) {
      int last = i;
      if (scan.meets(trials.get(i))) {
        while (last + 1 < trials.size() && scan.meets(trials.get(last + 1))) {
          last++;
        }
        met(i, last);
      } else if (i + 1 < trials.size()
          && scan.straddle(trials.get(i), trials.get(i + 1))
          && !scan.meets(trials.get(i + 1))) {
        passed(i);
      }
      i = last + 1;
    }
  }

  List<Root> roots() {
    return roots;
  }

  List<Step> steps() {
    return steps;
  }

  private void met(int first, int last) {
    Root root = new Root(trials.get(first), trials.get(last));
    for (TrialPoint trial : trials.subList(first, last + 1)) {
      // If x = 0 is a root, every tiny x meets the target too. That is one root, not a stretch.
      if (trial.x() == 0 && scan.barelyMeets(root.last())) {
        roots.add(new Root(trial, trial));
        return;
      }
    }
    if (AdaptiveScan.apart(root.first(), root.last(), 100 * SAME)) {
      roots.add(root);
      return;
    }
    if (turnsBack(first, last)) {
      // It may pass the target twice within the tolerance.
      Root touch =
          new Root(
              edge(root.first(), trials.get(first - 1)), edge(root.last(), trials.get(last + 1)));
      if (touch.isStretch()) {
        roots.add(touch);
        return;
      }
    }
    TrialPoint best = trials.subList(first, last + 1).stream().reduce(root.first(), this::closer);
    for (int i = Math.max(0, first - 1); i <= last && i + 1 < trials.size(); i++) {
      if (scan.straddle(trials.get(i), trials.get(i + 1))) {
        best = closer(best, attempt.apply(scan.secant(trials.get(i), trials.get(i + 1))));
        break;
      }
    }
    add(best, first);
  }

  /** Returns whether the response lies on one side of the target both before and after these. */
  private boolean turnsBack(int first, int last) {
    return first > 0
        && last + 1 < trials.size()
        && scan.miss(trials.get(first - 1)) * scan.miss(trials.get(last + 1)) > 0;
  }

  /**
   * Returns the last trial that meets the target, on the way from one that does to one that does
   * not.
   */
  private TrialPoint edge(TrialPoint inside, TrialPoint outside) {
    if (!AdaptiveScan.apart(inside, outside, SAME)) {
      return inside;
    }
    TrialPoint middle = attempt.apply((inside.x() + outside.x()) / 2);
    return scan.meets(middle) ? edge(middle, outside) : edge(inside, middle);
  }

  /** Judges a cell that crosses the target and is too narrow to split: a root, or a step. */
  private void passed(int cell) {
    TrialPoint a = trials.get(cell);
    TrialPoint b = trials.get(cell + 1);
    double size = Math.max(Math.abs(a.y()), Math.abs(b.y()));
    for (int i = cell - 1; i >= 0 && trials.get(i).valid(); i--) {
      if (AdaptiveScan.apart(trials.get(i), a, 100 * SAME)) {
        // A nearby response gives the scale of rounding, since the target may be zero.
        size = Math.max(size, Math.abs(trials.get(i).y()));
        break;
      }
    }
    TrialPoint between = attempt.apply(scan.secant(a, b));
    TrialPoint best = closer(closer(a, b), between);
    double tolerance = Math.max(ROUNDING, NumericalError.of(best.answer()));
    if (Math.abs(scan.miss(best)) <= tolerance * size) {
      add(best, cell);
    } else {
      steps.add(new Step(a, b));
    }
  }

  private TrialPoint closer(TrialPoint known, TrialPoint other) {
    return Math.abs(scan.miss(other)) < Math.abs(scan.miss(known)) ? other : known;
  }

  private void add(TrialPoint root, int near) {
    if (root.onStep() && fillsStep(near)) {
      return;
    }
    if (roots.isEmpty() || AdaptiveScan.apart(roots.get(roots.size() - 1).last(), root, SAME)) {
      roots.add(new Root(root, root));
    }
  }

  /**
   * Where a correlation has a step, the solver reports the h between its two sides that closes the
   * balance. Over a narrow range of the unknown, the response then takes values that no formula
   * gives. That range counts as a step, unless the response has about the same slope outside it.
   */
  private boolean fillsStep(int near) {
    int low = near;
    int high = near;
    while (low > 0 && trials.get(low).onStep()) {
      low--;
    }
    do {
      high++;
    } while (high < trials.size() - 1 && trials.get(high).onStep());
    if (high >= trials.size()) {
      return false;
    }
    TrialPoint before = trials.get(low);
    TrialPoint after = trials.get(high);
    if (!scan.straddle(before, after)) {
      return false;
    }
    double outside = attempt.apply(2 * after.x() - before.x()).y() - after.y();
    if (Math.abs((after.y() - before.y()) / outside - 1) < 0.5) {
      return false;
    }
    steps.add(new Step(before, after));
    return true;
  }
}
