package org.convect.cli.command.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cli.command.compare.CompareResult.Row;
import org.convect.cli.render.explain.UnderstoodInputs;
import org.convect.cli.render.sheet.CalculationSheet;
import org.convect.cli.shell.Invocation;

/** The calculation sheet of a comparison. */
final class CompareSheet {
  private CompareSheet() {}

  static CalculationSheet of(Invocation call, CompareResult result) {
    DisplayUnits display = result.stated().outcome().displayed(call.display());
    List<Heading> shown = CompareReport.shown(result);
    CalculationSheet page =
        new CalculationSheet(
            call, "compare", result.input().text(Key.NAME).orElse("Correlations compared"));
    // That most formulas are out of range is the rule, and must not bury the doubts about the rest.
    List<Row> main = new ArrayList<>(List.of(result.stated()));
    result.rows().stream().filter(Row::inRange).forEach(main::add);
    List<Row> others = result.rows().stream().filter(row -> !row.inRange()).toList();
    List<String> notes = CompareReport.notes(result, main, display);
    if (!others.isEmpty()) {
      notes.add(
          "Out of range or failed, for the reasons below: "
              + String.join(", ", others.stream().map(Row::label).toList())
              + ".");
    }
    page.notes(notes);
    page.heading("Answer")
        .table(CompareReport.table(result, shown), display)
        .lines(CompareReport.spreadLines(result, shown, display))
        .plot(ComparePlot.of(result, call.display()))
        .inputs(
            UnderstoodInputs.shared(
                result.allRows().stream().map(Row::outcome).toList(), call.problems()));
    if (!others.isEmpty()) {
      page.heading("Out of range or failed").lines(CompareReport.notes(result, others, display));
    }
    page.formulas();
    Set<List<String>> formulas = new HashSet<>();
    for (Row row : result.allRows()) {
      Optional.ofNullable(row.outcome().solution())
          .ifPresent(solution -> page.cite(solution.problem().flow().fluid()));
      row.correlation()
          .filter(correlation -> formulas.add(correlation.formula()))
          .ifPresent(page::correlation);
    }
    return page;
  }
}
