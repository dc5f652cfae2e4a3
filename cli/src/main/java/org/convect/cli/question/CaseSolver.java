package org.convect.cli.question;

import java.util.List;
import java.util.Objects;
import org.convect.base.ConvectException;
import org.convect.base.Warning;
import org.convect.base.Wording;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.CaseWording;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.problem.ProblemBuilder;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.write.Format;
import org.convect.cases.internal.write.Outcome;
import org.convect.cli.render.explain.WorkedSolution;
import org.convect.cli.shell.Invocation;
import org.convect.cli.shell.Options;
import org.convect.solvers.Explanation;
import org.convect.solvers.Solution;
import org.convect.solvers.design.Found;
import org.convect.solvers.design.Propagation;
import org.convect.solvers.design.Uncertainty;
import org.jspecify.annotations.Nullable;

/** Answers a case, with whatever it asks through {@code find} and ±. Thread-safe. */
public final class CaseSolver {
  private static final String SAMPLES = "--samples";
  private static final String SEED = "--seed";

  private final Invocation call;
  private final ProblemBuilder problems;
  private final int samples;
  private final int seed;

  /** Reads the options that {@link #declare} added. */
  public CaseSolver(Invocation call) {
    this.call = call;
    problems = call.problems();
    samples = call.count(SAMPLES, 0, 100, 1_000_000);
    seed = call.count(SEED, 1, 0, Integer.MAX_VALUE);
    if (call.has(SEED) && samples == 0) {
      throw InputErrors.invalid("--seed goes only with --samples; add that, or leave it out");
    }
  }

  /** Declares the options of a Monte Carlo run. */
  public static void declare(Options options) {
    options
        .value(SAMPLES, "N", "Propagate ± by Monte Carlo with so many samples, not to first order.")
        .value(SEED, "N", "The seed of those samples [1].");
  }

  /**
   * Returns the outcome of a case; its solution is at the nominal inputs and the value found.
   *
   * @throws ConvectException if the case is wrong or has no solution
   */
  public Outcome answer(Case input) {
    return answer(input, FindGoal.of(input).orElse(null));
  }

  /** Returns the outcome of a case with its working, which is that of the nominal solution. */
  public Outcome explain(Case input, Format format) {
    FindGoal goal = FindGoal.of(input).orElse(null);
    if (goal == null && input.uncertainKeys().isEmpty() && samples == 0) {
      Explanation explanation =
          problems.convect().explain(problems.of(input), wording(input, format));
      return WorkedSolution.added(
          Outcome.solved(input, explanation.solution()), explanation, problems);
    }
    // A search or a propagation solves many problems. Only the final one is explained.
    Outcome outcome = answer(input, goal);
    Solution nominal = Objects.requireNonNull(outcome.solution());
    return WorkedSolution.added(
        outcome,
        problems
            .convect()
            .explain(nominal.problem(), wording(Objects.requireNonNull(outcome.input()), format)),
        problems);
  }

  private Wording wording(Case input, Format format) {
    return new CaseWording(
        format == Format.JSON ? DisplayUnits.SI : call.display().following(input.temperatureUnit()),
        input);
  }

  /** Returns the outcome of a case whose goal has been read already. */
  public Outcome answer(Case input, @Nullable FindGoal goal) {
    List<Key> uncertain = input.uncertainKeys();
    if (!uncertain.isEmpty() || (goal != null && goal.target().uncertain())) {
      return propagated(input, goal, uncertain);
    }
    if (samples > 0) {
      call.notice("--samples does nothing to a case with no uncertain input, such as 10 ± 0.5 m/s");
    }
    if (goal == null) {
      return Outcome.solved(input, problems.solve(input));
    }
    Found found = goal.inverse(problems, input, goal.target().value()).solve();
    return found(input, goal, found, found.warnings());
  }

  private static Outcome found(Case input, FindGoal goal, Found found, List<Warning> warnings) {
    return Outcome.solved(
        goal.shown(input, found.value()),
        found.solution(),
        List.of(goal.figure(found.value())),
        warnings);
  }

  private Outcome propagated(Case input, @Nullable FindGoal goal, List<Key> keys) {
    Uncertainty uncertainty =
        goal == null
            ? Uncertainty.of(problems.convect(), x -> problems.of(moved(input, keys, x)))
            : Uncertainty.ofInverse(
                x ->
                    goal.inverse(
                        problems,
                        moved(input, keys, x),
                        x.length > keys.size() ? x[keys.size()] : goal.target().value()));
    for (Key key : keys) {
      Quantity given = input.quantity(key).orElseThrow();
      if (key.isWhole()) {
        throw ConvectException.invalidInput(
            key.id(), "is " + given.typed() + "; a count is exact, so drop the ± or sweep it");
      }
      uncertainty = uncertainty.input(key.id(), given.value(), given.deviation());
    }
    if (goal != null && goal.target().uncertain()) {
      uncertainty = uncertainty.input("target", goal.target().value(), goal.target().deviation());
    }
    Propagation spreads =
        samples == 0 ? uncertainty.firstOrder() : uncertainty.monteCarlo(samples, seed);
    Outcome nominal =
        goal == null
            ? Outcome.solved(input, spreads.solution(), List.of(), spreads.warnings())
            : found(input, goal, spreads.found().orElseThrow(), spreads.warnings());
    return nominal.with(UncertaintyBlock.of(spreads, nominal, seed));
  }

  private static Case moved(Case input, List<Key> keys, double[] values) {
    Case moved = input;
    for (int i = 0; i < keys.size(); i++) {
      moved = moved.with(keys.get(i), values[i]);
    }
    return moved;
  }
}
