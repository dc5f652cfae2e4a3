package org.convect.cli.command.sweep;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.QuestionKeys;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.Outcome;
import org.convect.cli.render.explain.UnderstoodInputs;
import org.convect.cli.render.explain.UnderstoodInputs.Entry;
import org.convect.cli.render.explain.UnderstoodInputs.Origin;
import org.convect.cli.render.sheet.CalculationSheet;
import org.convect.cli.shell.Invocation;
import org.convect.solvers.Solution;

/** The calculation sheet of a sweep. */
final class SweepSheet {
  private SweepSheet() {}

  static CalculationSheet of(Invocation call, SweepResult sweep) {
    DisplayUnits display = sweep.displayed(call.display());
    CalculationSheet page =
        new CalculationSheet(call, "sweep", sweep.input().text(CaseKeys.NAME).orElse("Sweep"));
    page.notes(SweepReport.notes(sweep, display));
    page.heading("Answer")
        .table(SweepReport.table(sweep), display)
        .lines(SweepReport.assumptions(sweep, display))
        .plot(SweepPlot.of(sweep, call.display()));
    List<Entry> inputs = UnderstoodInputs.shared(sweep.outcomes(), call.problems());
    for (Variation varied : sweep.variations()) {
      double[] values = varied.axis().values();
      String range =
          display.number(values[0], varied.dimension())
              + " to "
              + display.amount(values[values.length - 1], varied.dimension())
              + ", "
              + values.length
              + (varied.logarithmic() ? " points, logarithmic" : " points");
      Key key = sweep.input().numbered(varied.key());
      inputs.removeIf(entry -> entry.key().equals(key) && !key.equals(QuestionKeys.TARGET));
      inputs.add(new Entry(varied.key(), Origin.VARIED, range, Optional.empty()));
    }
    inputs.sort(Comparator.comparing(Entry::key, sweep.input().vocabulary()));
    page.inputs(inputs).formulas();
    Set<List<String>> shown = new HashSet<>();
    for (Outcome outcome : sweep.outcomes()) {
      Solution solution = outcome.solution();
      if (solution != null && shown.add(solution.correlation().formula())) {
        page.cite(solution.problem().flow()).correlation(solution.correlation());
      }
    }
    return page;
  }
}
