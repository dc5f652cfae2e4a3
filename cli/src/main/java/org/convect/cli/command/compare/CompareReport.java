package org.convect.cli.command.compare;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.convect.base.WarningCode;
import org.convect.base.internal.Words;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.units.Decimals;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.units.UserText;
import org.convect.cases.internal.write.DataTable;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cases.internal.write.Format;
import org.convect.cases.internal.write.Json;
import org.convect.cases.internal.write.JsonOutcomeWriter;
import org.convect.cases.internal.write.Outcome;
import org.convect.cases.internal.write.OutcomeWriter;
import org.convect.cases.internal.write.PlainText;
import org.convect.cli.command.compare.CompareResult.Row;
import org.convect.cli.command.compare.CompareResult.Spread;
import org.convect.cli.render.text.Assumptions;
import org.convect.cli.render.text.FlowWording;
import org.convect.cli.render.text.MainResults;
import org.convect.cli.render.text.Note;
import org.convect.correlations.Description;
import org.convect.solvers.Result;
import org.convect.solvers.design.Comparison.Band;

/** Prints a comparison. */
final class CompareReport {
  /** Results that hardly depend on the correlation, and so get no column in text. */
  private static final List<String> INCIDENTAL =
      List.of(
          Result.REYNOLDS.id(),
          Result.RAYLEIGH.id(),
          Result.DRAG_FORCE.id(),
          Result.PRESSURE_DROP.id());

  private static final String DEPARTURE = "h_vs_resolve";

  private CompareReport() {}

  static void write(
      CompareResult result, Format format, DisplayUnits display, boolean all, OutputStream out)
      throws IOException {
    switch (format) {
      case TEXT ->
          PlainText.write(out, lines(result, all, result.stated().outcome().displayed(display)));
      case JSON -> Json.writeAnswer(out, json -> writeFields(result, json));
      default -> {
        List<Outcome> outcomes = new ArrayList<>();
        for (Row row : result.allRows()) {
          List<String> cells = List.of(row.label(), range(row), reference(row), accuracy(row));
          outcomes.add(row.outcome().from(new Outcome.Origin("", 0, cells)));
        }
        List<String> headings = List.of("correlation", "in_range", "reference", "stated_accuracy");
        OutcomeWriter.of(format, out, display, false, headings).writeAll(outcomes);
      }
    }
  }

  private static void writeFields(CompareResult result, JsonGenerator json) throws IOException {
    Optional<String> name = result.input().text(CaseKeys.NAME);
    if (name.isPresent()) {
      json.writeStringField("name", name.get());
    }
    json.writeStringField("status", result.stated().outcome().status());
    json.writeFieldName("stated");
    write(result, result.stated(), json);
    json.writeArrayFieldStart("correlations");
    for (Row row : result.rows()) {
      write(result, row, json);
    }
    for (Row row : result.references()) {
      write(result, row, json);
    }
    json.writeEndArray();
    json.writeObjectFieldStart("spread");
    for (Spread spread : result.spreads()) {
      json.writeObjectFieldStart(spread.result().id());
      json.writeNumberField("min", spread.band().min());
      json.writeNumberField("max", spread.band().max());
      json.writeNumberField("mean", spread.band().mean());
      Json.number(json, "relative", relative(spread));
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static void write(CompareResult result, Row row, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", row.label());
    json.writeBooleanField("in_range", row.inRange());
    if (row.correlation().isPresent()) {
      json.writeStringField("reference", reference(row));
      Json.number(json, "correlation_accuracy", row.correlation().get().accuracy());
    }
    Json.number(json, DEPARTURE, result.departure(row));
    JsonOutcomeWriter.writeFields(json, row.outcome());
    json.writeEndObject();
  }

  static List<Heading> shown(CompareResult result) {
    List<Heading> shown = MainResults.of(result.allRows().stream().map(Row::outcome).toList());
    // The laminar equations have a friction of their own.
    boolean resolved = result.hasDepartures();
    shown.removeIf(
        heading ->
            resolved
                ? heading.id().equals(Result.REYNOLDS.id())
                : INCIDENTAL.contains(heading.id()));
    boolean still =
        result.allRows().stream()
            .map(row -> row.outcome().solution())
            .anyMatch(solution -> solution != null && FlowWording.isStill(solution));
    shown.add(Heading.of(still ? Result.RAYLEIGH.id() : Result.REYNOLDS.id()));
    shown.add(Heading.of(Result.NUSSELT.id()));
    return shown;
  }

  private static List<String> lines(CompareResult result, boolean all, DisplayUnits display) {
    List<Heading> shown = shown(result);
    List<Row> rows = all ? result.allRows() : result.statedAndInRange();
    List<String> lines = new ArrayList<>();
    result.input().text(CaseKeys.NAME).ifPresent(name -> lines.add(UserText.line(name)));
    lines.addAll(table(result, rows, shown).lines(display));
    if (!all && !result.outOfRange().isEmpty()) {
      lines.add(
          "Out of range or failed ("
              + CompareCommand.ALL
              + " shows them): "
              + labels(result.outOfRange()));
    }
    lines.add("");
    lines.addAll(summary(result, shown, display));
    List<String> notes = Note.texts(notes(result, rows, display));
    if (!notes.isEmpty()) {
      lines.add("");
    }
    lines.addAll(notes);
    return lines;
  }

  static String labels(List<Row> rows) {
    return String.join(", ", rows.stream().map(Row::label).toList());
  }

  /** Returns each warning or error once, after the names of the rows that have it. */
  static List<Note> notes(CompareResult result, List<Row> rows, DisplayUnits display) {
    Map<Note, List<String>> labels = new LinkedHashMap<>();
    for (Row row : rows) {
      List<Note> own = new ArrayList<>();
      // A row that is out of range shows only the reason for that.
      boolean whole = row.inRange() || !result.rows().contains(row);
      row.outcome().warnings().stream()
          .filter(warning -> whole || warning.code() == WarningCode.OUT_OF_RANGE)
          .forEach(warning -> own.add(new Note(false, PlainText.warning(warning, display))));
      if (row.outcome().error() != null) {
        own.add(new Note(true, "Error: " + row.outcome().errorMessage(display)));
      }
      own.forEach(
          note -> labels.computeIfAbsent(note, unused -> new ArrayList<>()).add(row.label()));
    }
    List<Note> notes = new ArrayList<>();
    labels.forEach(
        (note, names) ->
            notes.add(new Note(note.error(), "[" + String.join(", ", names) + "] " + note.text())));
    return notes;
  }

  static DataTable table(CompareResult result, List<Row> rows, List<Heading> shown) {
    List<Heading> headings =
        new ArrayList<>(List.of(Heading.of("correlation"), Heading.of("in_range")));
    boolean departures = result.hasDepartures();
    if (departures) {
      headings.add(Heading.of(DEPARTURE));
    }
    headings.addAll(shown);
    headings.add(Heading.of("reference"));
    headings.add(Heading.of("stated_accuracy"));
    DataTable table = new DataTable(headings);
    for (Row row : rows) {
      String used = row.correlation().map(Description::id).orElse(row.label());
      List<Object> cells = new ArrayList<>();
      cells.add(used.equals(row.label()) ? used : row.label() + " (" + used + ")");
      cells.add(range(row));
      if (departures) {
        cells.add(signed(result.departure(row)));
      }
      shown.forEach(heading -> cells.add(MainResults.value(row.outcome(), heading.id())));
      cells.add(reference(row));
      cells.add(accuracy(row));
      table.add(cells);
    }
    return table;
  }

  /** Returns the spreads, and then what was assumed for the case as it stands. */
  static List<String> summary(CompareResult result, List<Heading> shown, DisplayUnits display) {
    List<String> lines = new ArrayList<>(spreadLines(result, shown, display));
    lines.addAll(Assumptions.of(result.stated().outcome(), display));
    return lines;
  }

  private static List<String> spreadLines(
      CompareResult result, List<Heading> shown, DisplayUnits display) {
    long inRange = result.rows().stream().filter(Row::inRange).count();
    if (inRange < 2) {
      return List.of(
          (inRange == 0 ? "No correlation is" : "Only one correlation is")
              + " in range, so there is no spread.");
    }
    List<List<String>> rows = new ArrayList<>();
    List<Spread> ordered = new ArrayList<>(result.spreads());
    ordered.sort(Comparator.comparingInt(spread -> shown.indexOf(spread.result())));
    for (Spread spread : ordered) {
      Heading heading = spread.result();
      Band band = spread.band();
      String low = display.number(band.min(), heading.dimension());
      if (shown.contains(heading)
          && !INCIDENTAL.contains(heading.id())
          && (heading.id().equals(Result.H.id())
              || !low.equals(display.number(band.max(), heading.dimension())))) {
        OptionalDouble relative = relative(spread);
        rows.add(
            List.of(
                heading.id(),
                low + " to " + display.amount(band.max(), heading.dimension()),
                relative.isPresent()
                    ? Decimals.percent(relative.getAsDouble()) + " of the mean"
                    : ""));
      }
    }
    List<String> lines = new ArrayList<>(PlainText.aligned("  ", rows));
    lines.add(0, "Spread of the " + inRange + " correlations in range:");
    return lines;
  }

  private static OptionalDouble relative(Spread spread) {
    return spread.result().dimension() == Dimension.TEMPERATURE
        ? OptionalDouble.empty()
        : spread.band().relativeWidth();
  }

  private static String signed(OptionalDouble share) {
    return share.isEmpty()
        ? ""
        : (share.getAsDouble() > 0 ? "+" : "") + Decimals.percent(share.getAsDouble());
  }

  private static String range(Row row) {
    return row.outcome().error() != null ? "failed" : row.inRange() ? "yes" : "no";
  }

  private static String reference(Row row) {
    return row.correlation().map(correlation -> Words.id(correlation.reference())).orElse("");
  }

  private static String accuracy(Row row) {
    OptionalDouble accuracy =
        row.correlation().map(Description::accuracy).orElse(OptionalDouble.empty());
    return accuracy.isPresent() ? "±" + Decimals.percent(accuracy.getAsDouble()) : "";
  }
}
