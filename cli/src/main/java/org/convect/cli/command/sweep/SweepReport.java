package org.convect.cli.command.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.keys.CaseWording;
import org.convect.cases.internal.units.Decimals;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.units.UserText;
import org.convect.cases.internal.write.DataTable;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cases.internal.write.Format;
import org.convect.cases.internal.write.NamedValue;
import org.convect.cases.internal.write.Outcome;
import org.convect.cases.internal.write.OutcomeWriter;
import org.convect.cases.internal.write.PlainText;
import org.convect.cli.command.sweep.SweepResult.Point;
import org.convect.cli.render.text.Assumptions;
import org.convect.cli.render.text.FlowWording;
import org.convect.cli.render.text.MainResults;
import org.convect.cli.render.text.Note;
import org.convect.solvers.Solution;

/** Prints a sweep: its main results for a reader, and all of them in the other formats. */
final class SweepReport {
  /** Text has room for the deviations of this many results. */
  private static final int MOST_DEVIATIONS = 2;

  private SweepReport() {}

  static void write(SweepResult sweep, Format format, DisplayUnits display, OutputStream out)
      throws IOException {
    if (format == Format.TEXT) {
      PlainText.write(out, lines(sweep, sweep.displayed(display)));
      return;
    }
    String name = sweep.input().text(CaseKeys.NAME).orElse("");
    List<Outcome> outcomes = new ArrayList<>();
    for (Point point : sweep.points()) {
      List<String> cells =
          point.inputs().stream()
              .map(x -> Decimals.of(display.unit(x.dimension()).fromSi(x.value()), Decimals.DATA))
              .toList();
      outcomes.add(point.outcome().with(point).from(new Outcome.Origin(name, 0, cells)));
    }
    List<String> headings =
        sweep.variations().stream()
            .map(varied -> display.unit(varied.dimension()).heading(varied.key().id()))
            .toList();
    OutcomeWriter.of(format, out, display, false, headings).writeAll(outcomes);
  }

  private static List<String> lines(SweepResult sweep, DisplayUnits display) {
    List<String> lines = new ArrayList<>();
    sweep.input().text(CaseKeys.NAME).ifPresent(name -> lines.add(UserText.line(name)));
    lines.addAll(table(sweep).lines(display));
    List<String> notes = new ArrayList<>(Note.texts(notes(sweep, display)));
    notes.addAll(assumptions(sweep, display));
    if (!notes.isEmpty()) {
      lines.add("");
    }
    lines.addAll(notes);
    return lines;
  }

  /** Returns what was assumed at the first and the last point that were solved. */
  static List<String> assumptions(SweepResult sweep, DisplayUnits display) {
    List<Point> solved =
        sweep.points().stream().filter(point -> point.outcome().error() == null).toList();
    if (solved.isEmpty()) {
      return List.of();
    }
    Point first = solved.get(0);
    Point last = solved.get(solved.size() - 1);
    List<String> atFirst = Assumptions.of(first.outcome(), display);
    List<String> atLast = Assumptions.of(last.outcome(), display);
    List<String> lines = new ArrayList<>();
    for (String sentence : atFirst) {
      lines.add(
          atLast.contains(sentence) ? sentence : "At " + place(first, display) + ": " + sentence);
    }
    atLast.stream()
        .filter(sentence -> !atFirst.contains(sentence))
        .forEach(sentence -> lines.add("At " + place(last, display) + ": " + sentence));
    return lines;
  }

  private static String place(Point point, DisplayUnits display) {
    return point.inputs().stream()
        .map(input -> input.id() + " = " + display.amount(input.value(), input.dimension()))
        .collect(Collectors.joining(", "));
  }

  /** Returns a note for each code of warning or error. */
  static List<Note> notes(SweepResult sweep, DisplayUnits display) {
    record Kind(boolean error, String code) {}
    Map<Kind, List<Point>> byKind = new LinkedHashMap<>();
    for (Point point : sweep.points()) {
      for (String code : MainResults.codes(point.outcome())) {
        byKind
            .computeIfAbsent(
                new Kind(point.outcome().error() != null, code), unused -> new ArrayList<>())
            .add(point);
      }
    }
    List<Note> notes = new ArrayList<>();
    byKind.forEach(
        (kind, points) -> notes.add(new Note(kind.error(), note(kind.code(), points, display))));
    return notes;
  }

  static DataTable table(SweepResult sweep) {
    List<Heading> results = new ArrayList<>();
    int room = MOST_DEVIATIONS;
    for (Heading result : MainResults.of(sweep.outcomes())) {
      results.add(result);
      String deviation = result.id() + "_sd";
      if (room > 0
          && sweep.outcomes().stream()
              .anyMatch(o -> MainResults.value(deviations(o), deviation) > 0)) {
        room--;
        results.add(new Heading(deviation, result.dimension().difference()));
      }
    }
    List<Heading> headings = new ArrayList<>();
    sweep.variations().forEach(v -> headings.add(new Heading(v.key().id(), v.dimension())));
    headings.addAll(results);
    headings.add(Heading.of("regime"));
    headings.add(Heading.of("status"));
    DataTable table = new DataTable(headings);
    for (Point point : sweep.points()) {
      Outcome outcome = point.outcome();
      List<NamedValue> figures = new ArrayList<>(outcome.figures());
      figures.addAll(deviations(outcome));
      List<Object> cells = new ArrayList<>();
      point.inputs().forEach(input -> cells.add(input.value()));
      results.forEach(result -> cells.add(MainResults.value(figures, result.id())));
      Solution solution = outcome.solution();
      cells.add(solution == null ? "" : FlowWording.regime(solution));
      List<String> codes = MainResults.codes(outcome);
      cells.add(outcome.status() + (codes.isEmpty() ? "" : ": " + String.join(", ", codes)));
      table.add(cells);
    }
    return table;
  }

  private static List<NamedValue> deviations(Outcome outcome) {
    return outcome.supplements().stream().flatMap(block -> block.columns().stream()).toList();
  }

  private static String note(String code, List<Point> points, DisplayUnits display) {
    Point first = points.get(0);
    String message =
        first.outcome().warnings().stream()
            .filter(warning -> warning.code().id().equals(code))
            .map(warning -> warning.message(CaseWording.of(display)))
            .findFirst()
            .orElse(first.outcome().errorMessage(display));
    return (first.outcome().error() == null ? "Warning (" : "Error (")
        + code
        + ") at "
        + (points.size() == 1 ? "" : points.size() + " points, first at ")
        + place(first, display)
        + ": "
        + message;
  }
}
