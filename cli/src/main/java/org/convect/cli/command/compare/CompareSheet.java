package org.convect.cli.command.compare;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cli.command.compare.CompareResult.Row;
import org.convect.cli.render.explain.UnderstoodInputs;
import org.convect.cli.render.sheet.CalculationSheet;
import org.convect.cli.render.text.Note;
import org.convect.cli.shell.Invocation;

/** The calculation sheet of a comparison. */
final class CompareSheet {
  private CompareSheet() {}

  static CalculationSheet of(Invocation call, CompareResult result) {
    DisplayUnits display = result.stated().outcome().displayed(call.display());
    List<Heading> shown = CompareReport.shown(result);
    CalculationSheet page =
        new CalculationSheet(
            call, "compare", result.input().text(CaseKeys.NAME).orElse("Correlations compared"));
    // The many warnings of formulas out of range come last, so as not to hide the others.
    List<Row> others = result.outOfRange();
    List<Note> notes = CompareReport.notes(result, result.statedAndInRange(), display);
    if (!others.isEmpty()) {
      notes.add(
          new Note(
              false,
              "Out of range or failed, for the reasons below: "
                  + CompareReport.labels(others)
                  + "."));
    }
    page.notes(notes);
    page.heading("Answer")
        .table(CompareReport.table(result, result.allRows(), shown), display)
        .lines(CompareReport.summary(result, shown, display))
        .plot(ComparePlot.of(result, call.display()))
        .inputs(
            UnderstoodInputs.shared(
                result.allRows().stream().map(Row::outcome).toList(), call.problems()));
    if (!others.isEmpty()) {
      page.heading("Out of range or failed")
          .lines(Note.texts(CompareReport.notes(result, others, display)));
    }
    page.formulas();
    Set<List<String>> formulas = new HashSet<>();
    for (Row row : result.allRows()) {
      Optional.ofNullable(row.outcome().solution())
          .ifPresent(solution -> page.cite(solution.problem().flow()));
      row.correlation()
          .filter(correlation -> formulas.add(correlation.formula()))
          .ifPresent(page::correlation);
    }
    return page;
  }
}
