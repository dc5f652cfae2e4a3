package org.convect.cli.command.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.convect.base.ConvectException;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.MethodKeys;
import org.convect.cases.internal.problem.ProblemBuilder;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cases.internal.write.NamedValue;
import org.convect.cases.internal.write.Outcome;
import org.convect.cli.question.FindGoal;
import org.convect.cli.render.text.FlowWording;
import org.convect.correlations.Description;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;
import org.convect.solvers.design.Comparison;
import org.convect.solvers.design.Comparison.Band;
import org.jspecify.annotations.Nullable;

/**
 * A case, answered by each correlation that applies.
 *
 * @param stated the case as it stands, which is no part of the spreads
 * @param references the laminar equations where they apply, or {@code auto} if the case itself is
 *     by them; no part of the spreads either
 * @param spreads of the correlations in range; none unless two or more are
 */
public record CompareResult(
    Case input, Row stated, List<Row> references, List<Row> rows, List<Spread> spreads) {
  private static final String RESOLVE = "resolve";

  /**
   * What one correlation gives.
   *
   * @param label its id; {@code auto} or {@code as-stated} for the case as it stands
   */
  public record Row(
      String label, Optional<Description> correlation, boolean inRange, Outcome outcome) {}

  /** How far the correlations differ on one result. */
  public record Spread(Heading result, Band band) {}

  static CompareResult of(ProblemBuilder problems, Case input, @Nullable FindGoal goal) {
    Comparison comparison = compare(problems, input, goal);
    List<Row> rows = new ArrayList<>();
    for (Comparison.Entry entry : comparison.entries()) {
      rows.add(row(entry.correlation().orElseThrow().id(), entry, input, goal));
    }
    List<Spread> spreads = new ArrayList<>();
    if (goal != null) {
      Heading found = new Heading(goal.key().id(), goal.key().dimension());
      comparison.spreadOfUnknown().ifPresent(band -> spreads.add(new Spread(found, band)));
    }
    for (Result result : Result.values()) {
      if (goal == null || !goal.key().id().equals(result.id())) {
        Heading heading = new Heading(result.id(), NamedValue.dimensionOf(result));
        comparison.spread(result).ifPresent(band -> spreads.add(new Spread(heading, band)));
      }
    }
    boolean resolved = input.text(MethodKeys.METHOD).orElse("").equals(RESOLVE);
    boolean auto =
        !resolved
            && !input.has(MethodKeys.POWER_LAW_C)
            && input.text(MethodKeys.CORRELATION).orElse("auto").equalsIgnoreCase("auto");
    return new CompareResult(
        input,
        row(auto ? "auto" : "as-stated", comparison.stated(), input, goal),
        resolved
            ? byAuto(problems, input, goal)
            : comparison.resolved().stream()
                .map(entry -> row(RESOLVE, entry, input, goal))
                .toList(),
        rows,
        spreads);
  }

  private static Comparison compare(ProblemBuilder problems, Case input, @Nullable FindGoal goal) {
    return goal == null
        ? Comparison.of(problems.convect(), problems.of(input))
        : Comparison.of(goal.inverse(problems, input, goal.target().value()));
  }

  private static List<Row> byAuto(ProblemBuilder problems, Case input, @Nullable FindGoal goal) {
    Case plain = input.without(MethodKeys.METHOD);
    try {
      return List.of(row("auto", compare(problems, plain, goal).stated(), plain, goal));
    } catch (ConvectException e) {
      return List.of(new Row("auto", Optional.empty(), false, Outcome.failed(plain, e)));
    }
  }

  private static Row row(
      String label, Comparison.Entry entry, Case input, @Nullable FindGoal goal) {
    List<NamedValue> found =
        goal == null ? List.of() : entry.found().stream().map(f -> goal.figure(f.value())).toList();
    Outcome outcome =
        entry
            .solution()
            .map(solution -> Outcome.solved(input, solution, found, entry.warnings()))
            .orElseGet(() -> Outcome.failed(input, entry.failure().orElseThrow()));
    return new Row(label, entry.correlation(), entry.inRange(), outcome);
  }

  /** Returns the case as it stands, the references, and then each correlation. */
  public List<Row> allRows() {
    List<Row> all = new ArrayList<>(rows);
    all.addAll(0, references);
    all.add(0, stated);
    return all;
  }

  /** Returns the case as it stands, the references, and each correlation that is in range. */
  List<Row> statedAndInRange() {
    return allRows().stream().filter(row -> row.inRange() || !rows.contains(row)).toList();
  }

  /** Returns a row's h over that of the laminar equations, less 1, if there are both. */
  OptionalDouble departure(Row row) {
    Optional<Solution> exact =
        allRows().stream()
            .flatMap(each -> Stream.ofNullable(each.outcome().solution()))
            .filter(solution -> FlowWording.isResolved(solution) && solution.h() > 0)
            .findFirst();
    Solution own = row.outcome().solution();
    return exact.isEmpty() || own == null || FlowWording.isResolved(own)
        ? OptionalDouble.empty()
        : OptionalDouble.of(own.h() / exact.get().h() - 1);
  }

  boolean hasDepartures() {
    return allRows().stream().anyMatch(row -> departure(row).isPresent());
  }

  /** Returns the correlations that are out of range or failed. */
  List<Row> outOfRange() {
    return rows.stream().filter(row -> !row.inRange()).toList();
  }
}
