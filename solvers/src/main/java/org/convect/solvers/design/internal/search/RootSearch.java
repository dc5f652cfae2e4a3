package org.convect.solvers.design.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.Message;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.Wording;
import org.convect.base.internal.Words;
import org.convect.solvers.design.internal.search.Crossings.Root;
import org.convect.solvers.design.internal.search.Crossings.Step;

/** Draws the answer to an inverse problem from a scan, or says why there is none. */
final class RootSearch {
  /** A response that varies by less than this part of itself is constant. */
  private static final double FLAT = 1e-8;

  private static final int MOST_NAMED = 5;

  private final SearchRange range;
  private final Label input;
  private final Label output;
  private final double target;
  private final DoubleFunction<TrialPoint> attempt;
  private final AdaptiveScan scan;
  private final List<TrialPoint> valid;

  RootSearch(SearchRange range, Label output, double target, DoubleFunction<TrialPoint> attempt) {
    this.range = range;
    this.input = range.label();
    this.output = output;
    this.target = target;
    this.attempt = attempt;
    scan = new AdaptiveScan(range, target, attempt);
    valid = scan.trials().stream().filter(TrialPoint::valid).toList();
  }

  Roots roots() {
    if (valid.isEmpty()) {
      throw nothingValid();
    }
    double first = valid.get(0).y();
    if (valid.size() > 1
        && valid.stream()
            .allMatch(trial -> Math.abs(trial.y() - first) <= FLAT * Math.abs(first))) {
      throw ConvectException.invalidWorded(
          "target",
          words ->
              "names "
                  + output.name()
                  + ", which does not depend on "
                  + words.input(input.name())
                  + " here: it is "
                  + output.amount(words, first)
                  + " throughout; find another input, or aim at another result");
    }
    if (scan.exhausted()) {
      throw noSolution(
          words ->
              output.name()
                  + " varies too irregularly with "
                  + words.input(input.name())
                  + " to be searched in "
                  + AdaptiveScan.BUDGET
                  + " solves; narrow the search with "
                  + words.input("between"));
    }
    return range.isWhole() ? smallestCount() : smallestRoot();
  }

  private Roots smallestRoot() {
    Crossings crossings = new Crossings(scan, attempt);
    List<Root> roots = crossings.roots();
    if (roots.isEmpty()) {
      throw crossings.steps().isEmpty() ? unreachable() : insideStep(crossings.steps().get(0));
    }
    return smallest(roots);
  }

  private Roots smallest(List<Root> roots) {
    List<Double> others = roots.stream().skip(1).map(root -> root.first().x()).toList();
    boolean several = roots.size() > 1 || roots.get(0).isStretch();
    return new Roots(
        roots.get(0).first(),
        others,
        several
            ? List.of(Warning.worded(WarningCode.SEVERAL_SOLUTIONS, words -> several(words, roots)))
            : List.of());
  }

  private String several(Wording words, List<Root> roots) {
    List<String> places = new ArrayList<>();
    for (Root root : roots.subList(0, Math.min(roots.size(), MOST_NAMED))) {
      String place = input.amount(words, root.first().x());
      if (root.isStretch()) {
        place = "anything from about " + place + " to " + input.amount(words, root.last().x());
      }
      List<String> doubts =
          root.first().answer().warnings().stream().map(w -> w.code().id()).distinct().toList();
      places.add(doubts.isEmpty() ? place : place + " (" + String.join(", ", doubts) + ")");
    }
    if (roots.size() > MOST_NAMED) {
      places.add(roots.size() - MOST_NAMED + " more");
    }
    return output.equation(words, target)
        + " is met by more than one "
        + words.input(input.name())
        + ": "
        + String.join(", and ", places)
        + "; this is the smallest, so use "
        + words.input("between")
        + " to choose another";
  }

  private Roots smallestCount() {
    List<Root> counts = new ArrayList<>();
    TrialPoint before = valid.get(0);
    for (TrialPoint trial : valid) {
      boolean reached = scan.meets(trial) || scan.straddle(before, trial);
      if (reached && (counts.isEmpty() || !scan.meets(before))) {
        counts.add(new Root(trial, trial));
      }
      before = trial;
    }
    if (!counts.isEmpty()) {
      return smallest(counts);
    }
    if (alreadyPast(valid.get(0))) {
      return new Roots(valid.get(0), List.of(), List.of());
    }
    throw unreachable();
  }

  /**
   * Returns whether the lowest count has passed the target, and higher counts move farther past it.
   * A target in the wrong direction is never passed, such as a heater's outlet below its inlet.
   */
  private boolean alreadyPast(TrialPoint first) {
    double rest = output.absoluteTemperature() ? first.answer().problem().flow().temperature() : 0;
    return valid.size() > 1
        && (valid.get(1).y() - first.y()) * scan.miss(first) > 0
        && (target - rest) * (first.y() - rest) > 0;
  }

  private ConvectException insideStep(Step step) {
    double reynolds = step.after().answer().reynolds();
    return noSolution(
        words ->
            "no "
                + words.input(input.name())
                + " gives "
                + output.equation(words, target)
                + ": it jumps from "
                + output.amount(words, step.before().y())
                + " to "
                + output.amount(words, step.after().y())
                + " at "
                + input.equation(words, step.after().x())
                + ", where "
                + step.after().answer().correlation().id()
                + " has a step (Re "
                + Words.number(reynolds, 3)
                + "); aim outside the step, or choose a correlation that is smooth there");
  }

  private ConvectException unreachable() {
    TrialPoint lowest = scan.extreme(-1);
    TrialPoint highest = scan.extreme(1);
    TrialPoint leastMiss =
        scan.trials().stream()
            .filter(TrialPoint::valid)
            .min(Comparator.comparingDouble(trial -> Math.abs(scan.miss(trial))))
            .orElseThrow();
    // Far from the target, rounding makes many misses equal.
    TrialPoint nearest = target > highest.y() ? highest : target < lowest.y() ? lowest : leastMiss;
    return noSolution(
        words ->
            "no "
                + words.input(input.name())
                + " "
                + range.describe(words)
                + " gives "
                + output.equation(words, target)
                + "; it can reach from "
                + output.amount(words, lowest.y())
                + " to "
                + output.amount(words, highest.y())
                + (scan.straddle(lowest, highest) ? " with a gap around the target" : "")
                + ", and comes nearest at "
                + input.equation(words, nearest.x())
                + beyond(words, nearest));
  }

  /** Returns what stops the search just past a trial, if anything does. */
  private String beyond(Wording words, TrialPoint edge) {
    for (TrialPoint other : scan.trials()) {
      ConvectException failure = other.failure();
      if (failure != null
          && !AdaptiveScan.apart(edge, other, range.isWhole() ? 1 / edge.x() : 1e-5)) {
        return ", past which " + failure.message(words);
      }
    }
    return "";
  }

  private ConvectException nothingValid() {
    List<TrialPoint> trials = scan.trials();
    if (trials.stream().anyMatch(trial -> trial.solution() != null)) {
      return ConvectException.invalidWorded(
          "target",
          words ->
              "names "
                  + output.name()
                  + ", which is not a result of this problem at any "
                  + words.input(input.name())
                  + "; aim at one that it has");
    }
    // An error that does not change with the unknown is about another input.
    Map<Optional<FailureKey>, Integer> counts = new HashMap<>();
    ConvectException commonest = Objects.requireNonNull(trials.get(0).failure());
    int most = 0;
    for (double x : range.grid()) {
      ConvectException failure = failureAt(x);
      int count = counts.merge(FailureKey.of(trialAt(x)), 1, Integer::sum);
      if (count > most && failure.code() != ErrorCode.NO_SOLUTION) {
        most = count;
        commonest = failure;
      }
    }
    if (most > 3 || scan.failsAlike()) {
      return commonest;
    }
    double ordinary = input.absoluteTemperature() ? 300 : 1;
    double example = range.holds(ordinary) ? ordinary : trials.get(trials.size() / 2).x();
    return noSolution(
        words ->
            "the problem has no solution at any "
                + words.input(input.name())
                + " tried "
                + range.describe(words)
                + "; near "
                + input.amount(words, example)
                + ", "
                + failureAt(example).message(words));
  }

  private TrialPoint trialAt(double x) {
    return scan.trials().stream().filter(trial -> trial.x() >= x).findFirst().orElseThrow();
  }

  private ConvectException failureAt(double x) {
    return Objects.requireNonNull(trialAt(x).failure());
  }

  private static ConvectException noSolution(Message message) {
    return ConvectException.worded(ErrorCode.NO_SOLUTION, message);
  }
}
