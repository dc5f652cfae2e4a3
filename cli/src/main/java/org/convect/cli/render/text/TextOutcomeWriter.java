package org.convect.cli.render.text;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.convect.base.Warning;
import org.convect.base.internal.Words;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.keys.TransientKeys;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.units.UserText;
import org.convect.cases.internal.write.NamedValue;
import org.convect.cases.internal.write.Outcome;
import org.convect.cases.internal.write.OutcomeWriter;
import org.convect.cases.internal.write.PlainText;
import org.convect.cases.internal.write.ResultBlock;
import org.convect.properties.Phase;
import org.convect.solvers.Solution;

/** Outcomes for a reader, each on one screen: the answer, the doubts, and then the rest. */
public final class TextOutcomeWriter implements OutcomeWriter {
  private final OutputStream out;
  private final DisplayUnits display;
  private final boolean lone;

  /** Creates a writer; {@code lone} says that there is one case and no list around it. */
  public TextOutcomeWriter(OutputStream out, DisplayUnits display, boolean lone) {
    this.out = out;
    this.display = display;
    this.lone = lone;
  }

  @Override
  public Prepared prepare(List<Outcome> batch, boolean first) {
    List<String> lines = new ArrayList<>();
    for (Outcome outcome : batch) {
      // The error of a lone case goes to standard error alone.
      if (!lone || outcome.error() == null) {
        if (!first || !lines.isEmpty()) {
          lines.add("");
        }
        lines.addAll(lines(outcome, display, lone));
      }
    }
    return () -> PlainText.write(out, lines);
  }

  /**
   * Returns the lines of one outcome; unless it is alone, one with no name is called by its line.
   */
  public static List<String> lines(Outcome outcome, DisplayUnits units, boolean lone) {
    DisplayUnits display = outcome.displayed(units);
    List<String> lines = new ArrayList<>();
    Outcome.Origin origin = outcome.origin();
    if (!origin.name().isEmpty()) {
      lines.add(UserText.line(origin.name()));
    } else if (!lone && origin.line() > 0) {
      lines.add("Line " + origin.line());
    }
    Solution solution = outcome.solution();
    Case input = outcome.input();
    if (solution == null || input == null) {
      lines.add("  Error: " + outcome.errorMessage(display));
      return lines;
    }
    lines.addAll(answerLines(MainResults.answers(outcome), solution, display));
    Assumptions.of(input, solution, display).forEach(sentence -> lines.add("  " + sentence));
    if (!outcome.warnings().isEmpty()) {
      lines.add("");
    }
    for (Warning warning : outcome.warnings()) {
      lines.add(PlainText.warning(warning, display));
    }
    lines.add("");
    lines.add(method(solution, input));
    lines.addAll(twoColumns(MainResults.others(outcome), display));
    Assumptions.skippedChecks(solution).ifPresent(lines::add);
    for (ResultBlock block : outcome.supplements()) {
      lines.add("");
      lines.addAll(block.lines(display));
    }
    return lines;
  }

  private static List<String> answerLines(
      List<NamedValue> answers, Solution solution, DisplayUnits display) {
    List<List<String>> rows = new ArrayList<>();
    for (NamedValue figure : answers) {
      List<String> row = new ArrayList<>(PlainText.cells(figure, display));
      row.add(Remarks.on(figure.id(), solution));
      rows.add(row);
    }
    return PlainText.aligned("  ", rows);
  }

  private static String method(Solution solution, Case input) {
    return FlowWording.of(solution)
        + " ("
        + (solution.phase() == Phase.UNSTATED ? "" : Words.id(solution.phase()) + ", ")
        + solution.backend()
        + "), "
        + input.typed(CaseKeys.GEOMETRY)
        + (FlowWording.isResolved(solution) ? ", by " : ", correlation ")
        + FlowWording.source(solution)
        + (input.has(TransientKeys.INITIAL_TEMPERATURE) ? "; at the start:" : ":");
  }

  private static List<String> twoColumns(List<NamedValue> figures, DisplayUnits display) {
    int height = (figures.size() + 1) / 2;
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < height; i++) {
      List<String> row = new ArrayList<>(PlainText.cells(figures.get(i), display));
      if (i + height < figures.size()) {
        row.addAll(PlainText.cells(figures.get(i + height), display));
      }
      rows.add(row);
    }
    return PlainText.aligned("  ", rows);
  }
}
