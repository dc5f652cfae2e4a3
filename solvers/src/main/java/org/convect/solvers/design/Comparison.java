package org.convect.solvers.design;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Correlation;
import org.convect.correlations.Correlations;
import org.convect.correlations.Description;
import org.convect.solvers.Convect;
import org.convect.solvers.Problem;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;
import org.convect.solvers.design.internal.search.InverseProblem;
import org.jspecify.annotations.Nullable;

/**
 * One problem solved by every correlation that applies to it, each as printed and at its own
 * reference temperature. A correlation that throws fails its own entry only. Immutable.
 */
public final class Comparison {

  private final Entry stated;
  private final List<Entry> entries;
  private final Supplier<Optional<Entry>> resolved;

  private Comparison(Entry stated, List<Entry> entries, Supplier<Optional<Entry>> resolved) {
    if (stated.failure != null && entries.stream().allMatch(entry -> entry.solution == null)) {
      throw stated.failure;
    }
    this.stated = stated;
    this.entries = entries;
    this.resolved = resolved;
  }

  /**
   * Compares the correlations on a problem.
   *
   * @throws ConvectException if none of them can solve it
   */
  public static Comparison of(Convect convect, Problem problem) {
    return new Comparison(
        attempt(null, () -> Entry.of(null, convect.solve(problem))),
        convect.correlationsFor(problem).stream()
            .map(c -> attempt(c, () -> Entry.of(c, convect.solve(by(c, problem)))))
            .toList(),
        () -> resolve(convect, problem));
  }

  /**
   * Compares the correlations on an inverse problem, whose unknown each of them finds anew.
   *
   * @throws ConvectException if none of them reaches the target
   */
  public static Comparison of(Inverse inverse) {
    InverseProblem question = inverse.question();
    Entry stated = attempt(null, () -> Entry.of(null, inverse.solve()));
    Problem problem =
        stated.failure == null
            ? stated.solution().orElseThrow().problem()
            : question.anyProblem(stated.failure);
    return new Comparison(
        stated,
        question.convect().correlationsFor(problem).stream()
            .map(
                c -> attempt(c, () -> Entry.of(c, new Found(question.with(p -> by(c, p)).solve()))))
            .toList(),
        () ->
            resolve(question.convect(), problem)
                .map(
                    applies ->
                        attempt(
                            null,
                            () ->
                                Entry.of(
                                    null,
                                    new Found(question.with(Comparison::byEquations).solve())))));
  }

  private static Problem by(Correlation correlation, Problem problem) {
    boolean resolved = problem.method().equals("resolve");
    return (resolved ? problem.mean() : problem).correlation(correlation);
  }

  private static Problem byEquations(Problem problem) {
    return problem.correlation("auto").resolve();
  }

  private static Optional<Entry> resolve(Convect convect, Problem problem) {
    Entry entry = attempt(null, () -> Entry.of(null, convect.solve(byEquations(problem))));
    boolean applies = entry.failure == null || entry.failure.code() != ErrorCode.INVALID_INPUT;
    return applies ? Optional.of(entry) : Optional.empty();
  }

  private static Entry attempt(@Nullable Correlation correlation, Supplier<Entry> solver) {
    try {
      return solver.get();
    } catch (ConvectException e) {
      return new Entry(correlation, null, null, e);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      String culprit = correlation == null ? "the problem" : correlation.description().id();
      String message = culprit + " threw " + e + "; the fault is in its code, not in the input";
      return new Entry(
          correlation, null, null, ConvectException.of(ErrorCode.NO_SOLUTION, message, e));
    }
  }

  /** Returns the problem as it was stated: by {@code auto}, unless it names a correlation. */
  public Entry stated() {
    return stated;
  }

  /** Returns one entry for each registered correlation that applies. */
  public List<Entry> entries() {
    return entries;
  }

  /**
   * Returns the problem as {@link Problem#resolve() the laminar equations} answer it, if they
   * apply. It is solved on each call, and is no part of the entries or of any spread.
   */
  public Optional<Entry> resolved() {
    return resolved.get();
  }

  /** Returns how far a result differs among the entries in range, if two or more are. */
  public Optional<Band> spread(Result result) {
    return spread(Response.of(result));
  }

  /** Returns how far any response differs among the entries in range, if two or more are. */
  public Optional<Band> spread(Response response) {
    return band(entry -> response.function().in(entry.solution().orElseThrow()));
  }

  /** Returns how far an inverse problem's unknown differs among the entries in range. */
  public Optional<Band> spreadOfUnknown() {
    return band(entry -> entry.found().map(Found::value).orElse(Double.NaN));
  }

  private Optional<Band> band(ToDoubleFunction<Entry> value) {
    DoubleSummaryStatistics values =
        entries.stream()
            .filter(Entry::inRange)
            .mapToDouble(value)
            .filter(Double::isFinite)
            .summaryStatistics();
    return values.getCount() < 2 ? Optional.empty() : Optional.of(new Band(values));
  }

  /** What one correlation makes of the problem: a solution or a failure. */
  public static final class Entry {
    private final @Nullable Correlation correlation;
    private final @Nullable Solution solution;
    private final @Nullable Found found;
    private final @Nullable ConvectException failure;

    private Entry(
        @Nullable Correlation correlation,
        @Nullable Solution solution,
        @Nullable Found found,
        @Nullable ConvectException failure) {
      this.correlation = correlation;
      this.solution = solution;
      this.found = found;
      this.failure = failure;
    }

    private static Entry of(@Nullable Correlation correlation, Solution solution) {
      return new Entry(correlation, solution, null, null);
    }

    private static Entry of(@Nullable Correlation correlation, Found found) {
      return new Entry(correlation, found.solution(), found, null);
    }

    /** Returns the correlation; there is none only for a stated or resolved problem that failed. */
    public Optional<Description> correlation() {
      return correlation != null
          ? Optional.of(correlation.description())
          : solution().map(Solution::correlation);
    }

    /** Returns the solution, unless there is a failure. */
    public Optional<Solution> solution() {
      return Optional.ofNullable(solution);
    }

    /** Returns the answer to an inverse problem. */
    public Optional<Found> found() {
      return Optional.ofNullable(found);
    }

    /** Returns why there is no solution. */
    public Optional<ConvectException> failure() {
      return Optional.ofNullable(failure);
    }

    /** Returns the warnings of its answer. */
    public List<Warning> warnings() {
      if (solution == null) {
        return List.of();
      }
      return found == null ? solution.warnings() : found.warnings();
    }

    /**
     * Returns whether it was solved within the correlation's ranges. Those of a drag or friction
     * formula, or of a film on the outside, do not count.
     */
    public boolean inRange() {
      return solution != null && warnings().stream().noneMatch(this::leavesItsRange);
    }

    private boolean leavesItsRange(Warning warning) {
      if (warning.code() != WarningCode.OUT_OF_RANGE || warning.side().isPresent()) {
        return false;
      }
      // Under gravity, auto may add a formula of natural convection to the one that it reports.
      if (correlation == null && solution().orElseThrow().get(Result.NATURAL_H).isPresent()) {
        return warning.correlation().filter(id -> !isResistance(id)).isPresent();
      }
      // A correlation that chooses among others reports the chosen one in its solution.
      return Stream.of(correlation().orElseThrow(), solution().orElseThrow().correlation())
          .anyMatch(used -> warning.correlation().equals(Optional.of(used.id())));
    }

    private static boolean isResistance(String id) {
      return Correlations.standard().resistances().stream().anyMatch(each -> each.id().equals(id));
    }
  }

  /** The values that the correlations in range give for one result, in its SI unit. */
  public static final class Band {
    private final double min;
    private final double max;
    private final double mean;
    private final int count;

    private Band(DoubleSummaryStatistics values) {
      min = values.getMin();
      max = values.getMax();
      mean = values.getAverage();
      count = (int) values.getCount();
    }

    /** Returns the lowest value. */
    public double min() {
      return min;
    }

    /** Returns the highest value. */
    public double max() {
      return max;
    }

    /** Returns the mean value. */
    public double mean() {
      return mean;
    }

    /** Returns how many correlations gave a value. */
    public int count() {
      return count;
    }

    /** Returns (max − min)/|mean|, unless the mean is zero. */
    public OptionalDouble relativeWidth() {
      return mean == 0 ? OptionalDouble.empty() : OptionalDouble.of((max - min) / Math.abs(mean));
    }
  }
}
