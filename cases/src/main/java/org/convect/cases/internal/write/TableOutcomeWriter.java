package org.convect.cases.internal.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import org.convect.base.ConvectException;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.internal.Words;
import org.convect.cases.internal.keys.CaseWording;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.table.Column;
import org.convect.cases.internal.units.Decimals;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.units.Unit;
import org.convect.correlations.Regime;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;

/**
 * Outcomes as the rows of a table: the user's columns, the status, the results, and the doubts. A
 * table that is seen whole has only the results that occur. A longer one cannot know, so it has
 * them all, and one more column for any extra that its first rows did not foretell.
 */
final class TableOutcomeWriter implements OutcomeWriter {
  private record ResultColumn(Result result, String id, Unit unit) {}

  private static final Map<Regime, String> REGIMES = new EnumMap<>(Regime.class);

  static {
    for (Regime regime : Regime.values()) {
      REGIMES.put(regime, Words.id(regime));
    }
  }

  private final TableWriter grid;
  private final DisplayUnits display;
  private final List<String> headings;

  /** Which of the user's columns hold quantities, and not labels. */
  private final boolean[] quantities;

  private final Map<String, Unit> leading = new LinkedHashMap<>();
  private final List<ResultColumn> results = new ArrayList<>();
  private final Map<String, Unit> trailing = new LinkedHashMap<>();
  private boolean openEnded;

  TableOutcomeWriter(TableWriter grid, DisplayUnits display, List<String> headings) {
    this.grid = grid;
    this.display = display;
    this.headings = headings;
    this.quantities = new boolean[headings.size()];
    for (int i = 0; i < quantities.length; i++) {
      Column column = Column.of(headings.get(i), name -> Keys.ALL.find(name).isPresent());
      quantities[i] =
          !column.unitText().isEmpty()
              || Keys.ALL.find(column.name()).filter(Key::isNumber).isPresent();
    }
  }

  @Override
  public void start(List<Outcome> sample, boolean complete) throws IOException {
    openEnded = !complete;
    Set<Result> shown = complete ? EnumSet.noneOf(Result.class) : EnumSet.allOf(Result.class);
    for (Outcome outcome : sample) {
      if (outcome.solution() != null) {
        shown.addAll(outcome.solution().results().keySet());
      }
      foresee(outcome.extras(), leading);
      outcome.supplements().forEach(block -> foresee(block.columns(), trailing));
    }
    for (Result result : shown) {
      results.add(
          new ResultColumn(result, result.id(), display.unit(NamedValue.dimensionOf(result))));
      leading.remove(result.id());
    }
    TableWriter.Rows header = grid.rows();
    headings.forEach(header::text);
    header.text("status");
    leading.forEach((id, unit) -> header.text(unit.heading(id)));
    results.forEach(column -> header.text(column.unit().heading(column.id())));
    trailing.forEach((id, unit) -> header.text(unit.heading(id)));
    if (openEnded) {
      header.text("other_results");
    }
    List.of("regime", "correlation_used", "backend_used", "skipped_checks", "warnings", "error")
        .forEach(header::text);
    header.endRow();
    header.write();
  }

  private void foresee(List<NamedValue> figures, Map<String, Unit> columns) {
    for (NamedValue figure : figures) {
      columns.putIfAbsent(figure.id(), display.unit(figure.dimension()));
    }
  }

  @Override
  public Prepared prepare(List<Outcome> batch, boolean first) {
    TableWriter.Rows rows = grid.rows();
    for (Outcome outcome : batch) {
      List<String> cells = outcome.origin().cells();
      for (int i = 0; i < headings.size(); i++) {
        String cell = i < cells.size() ? cells.get(i) : "";
        if (quantities[i]) {
          rows.typed(cell);
        } else {
          rows.label(cell);
        }
      }
      rows.text(outcome.status());
      numbers(rows, outcome);
      words(rows, outcome);
      rows.endRow();
    }
    return rows;
  }

  private void numbers(TableWriter.Rows rows, Outcome outcome) {
    List<NamedValue> unplaced = new ArrayList<>(outcome.extras());
    for (ResultBlock block : outcome.supplements()) {
      unplaced.addAll(block.columns());
    }
    place(rows, leading, unplaced);
    Solution solution = outcome.solution();
    for (ResultColumn column : results) {
      OptionalDouble value =
          unplaced.isEmpty() ? OptionalDouble.empty() : take(column.id(), unplaced);
      cell(
          rows,
          value.isPresent() || solution == null ? value : solution.get(column.result()),
          column.unit());
    }
    place(rows, trailing, unplaced);
    if (openEnded) {
      rows.text(unplaced.isEmpty() ? "" : listed(unplaced));
    }
  }

  private static void place(
      TableWriter.Rows rows, Map<String, Unit> columns, List<NamedValue> unplaced) {
    for (Map.Entry<String, Unit> column : columns.entrySet()) {
      cell(rows, take(column.getKey(), unplaced), column.getValue());
    }
  }

  private static OptionalDouble take(String id, List<NamedValue> figures) {
    for (int i = 0; i < figures.size(); i++) {
      if (figures.get(i).id().equals(id)) {
        return OptionalDouble.of(figures.remove(i).value());
      }
    }
    return OptionalDouble.empty();
  }

  private static void cell(TableWriter.Rows rows, OptionalDouble value, Unit unit) {
    if (value.isPresent()) {
      rows.number(unit.fromSi(value.getAsDouble()));
    } else {
      rows.text("");
    }
  }

  private String listed(List<NamedValue> figures) {
    StringJoiner text = new StringJoiner(" | ");
    for (NamedValue figure : figures) {
      Unit unit = display.unit(figure.dimension());
      text.add(
          unit.heading(figure.id())
              + " = "
              + Decimals.of(unit.fromSi(figure.value()), Decimals.DATA));
    }
    return text.toString();
  }

  private void words(TableWriter.Rows rows, Outcome outcome) {
    Solution solution = outcome.solution();
    rows.text(solution == null ? "" : REGIMES.getOrDefault(solution.regime(), ""));
    rows.text(solution == null ? "" : solution.correlation().id());
    rows.text(solution == null ? "" : solution.backend());
    String skipped = "";
    for (WarningCode check : solution == null ? List.<WarningCode>of() : solution.skippedChecks()) {
      skipped = skipped.isEmpty() ? check.id() : skipped + " " + check.id();
    }
    rows.text(skipped);
    String warnings = "";
    for (Warning warning : outcome.warnings()) {
      String text = warning.code().id() + ": " + warning.message(CaseWording.of(display));
      warnings = warnings.isEmpty() ? text : warnings + " | " + text;
    }
    rows.text(warnings);
    ConvectException error = outcome.error();
    long line = outcome.origin().line();
    rows.text(
        error == null
            ? ""
            : error.code().id()
                + ": "
                + (line > 0 ? "line " + line + ": " : "")
                + outcome.errorMessage(display));
  }

  @Override
  public void finish() throws IOException {
    grid.finish();
  }
}
