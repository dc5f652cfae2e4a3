package org.convect.cli.web.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.convect.base.ConvectException;
import org.convect.base.Warning;
import org.convect.base.internal.Words;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.CaseWording;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.keys.TransientKeys;
import org.convect.cases.internal.units.Decimals;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.DataTable;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cases.internal.write.Json;
import org.convect.cases.internal.write.NamedValue;
import org.convect.cases.internal.write.Outcome;
import org.convect.cli.render.plot.Fonts;
import org.convect.cli.render.plot.Labels;
import org.convect.cli.render.plot.Plot;
import org.convect.cli.render.plot.SolutionPlot;
import org.convect.cli.render.plot.Svg;
import org.convect.cli.render.sheet.Overview;
import org.convect.cli.render.text.Assumptions;
import org.convect.cli.render.text.FlowWording;
import org.convect.cli.render.text.MainResults;
import org.convect.cli.render.text.Note;
import org.convect.cli.render.text.Remarks;
import org.convect.cli.shell.Invocation;
import org.convect.solvers.Solution;

/**
 * Writes answers as the page shows them: worded, rounded, and in the reader's units.
 *
 * @param plotWidth in pixels
 */
record AnswerView(JsonGenerator json, Invocation call, int plotWidth) {
  void write(Outcome outcome) throws IOException {
    Solution solution = Objects.requireNonNull(outcome.solution());
    Case input = Objects.requireNonNull(outcome.input());
    DisplayUnits display = outcome.displayed(call.display());
    write("answers", MainResults.answers(outcome), outcome, display);
    write("others", MainResults.others(outcome), outcome, display);
    json.writeBooleanField("transient", input.has(TransientKeys.INITIAL_TEMPERATURE));
    json.writeStringField("flow", FlowWording.of(solution));
    json.writeStringField("source", FlowWording.source(solution));
    Json.strings(
        json, "surfaces", solution.correlation().surfaces().stream().map(Words::id).toList());
    json.writeArrayFieldStart("warnings");
    for (Warning warning : outcome.warnings()) {
      json.writeStartObject();
      json.writeStringField("code", warning.code().id());
      json.writeStringField("message", warning.message(new PageWording(CaseWording.of(display))));
      json.writeEndObject();
    }
    json.writeEndArray();
    Json.strings(
        json,
        "summary",
        outcome.supplements().stream().flatMap(block -> block.lines(display).stream()).toList());
    try {
      Plot plot = SolutionPlot.of(outcome, call.display()).orElse(null);
      if (plot != null) {
        write(plot);
      }
    } catch (ConvectException e) {
      call.notice("there is no plot: " + new PageWording(call.errorWording()).message(e));
    }
    List<String> remarks = new ArrayList<>(Assumptions.of(input, solution, display));
    Assumptions.skippedChecks(solution).ifPresent(remarks::add);
    remarks.addAll(call.notices());
    Json.strings(json, "remarks", remarks);
  }

  private void write(String field, List<NamedValue> figures, Outcome outcome, DisplayUnits display)
      throws IOException {
    List<NamedValue> deviations =
        outcome.supplements().stream().flatMap(block -> block.columns().stream()).toList();
    json.writeArrayFieldStart(field);
    for (NamedValue figure : figures) {
      json.writeStartObject();
      json.writeStringField("id", figure.id());
      json.writeStringField("name", Labels.name(figure.id()));
      json.writeStringField("mean", MainResults.meanOf(figure.id()).orElse(""));
      json.writeStringField(
          "remark", Remarks.on(figure.id(), Objects.requireNonNull(outcome.solution())));
      json.writeStringField(
          "value", display.number(figure.value(), figure.dimension()).replace('-', '−'));
      json.writeStringField("unit", Labels.unit(figure.dimension(), display));
      double deviation = MainResults.value(deviations, figure.id() + "_sd");
      if (deviation > 0) {
        double shown = display.unit(figure.dimension().difference()).fromSi(deviation);
        json.writeStringField("deviation", Decimals.of(shown, 2));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  void write(Overview overview) throws IOException {
    json.writeArrayFieldStart("notes");
    for (Note note : overview.notes()) {
      json.writeStartObject();
      json.writeBooleanField("error", note.error());
      json.writeStringField("text", note.text());
      json.writeEndObject();
    }
    json.writeEndArray();
    DataTable table = overview.table();
    DisplayUnits display = overview.plot().display();
    List<List<String>> rows = table.cells(display);
    json.writeArrayFieldStart("columns");
    for (int i = 0; i < table.headings().size(); i++) {
      int at = i;
      Heading heading = table.headings().get(i);
      json.writeStartObject();
      json.writeStringField("name", Labels.name(heading.id()));
      json.writeStringField("unit", Labels.unit(heading.dimension(), display));
      json.writeBooleanField("numeric", table.holdsNumbers(i));
      Json.strings(json, "cells", rows.stream().map(row -> row.get(at)).toList());
      json.writeEndObject();
    }
    json.writeEndArray();
    Json.strings(json, "summary", overview.summary());
    write(overview.plot());
    Json.strings(json, "remarks", call.notices());
  }

  private void write(Plot plot) throws IOException {
    if (plot.panels().isEmpty()) {
      return;
    }
    try {
      Fonts.require();
    } catch (ConvectException e) {
      call.notice(e.getMessage());
      return;
    }
    String svg = Svg.of(plot, "", plotWidth);
    json.writeObjectFieldStart("plot");
    json.writeStringField("title", plot.title());
    json.writeStringField("svg", svg);
    json.writeEndObject();
  }

  /** Writes an error, with the key of the field that it belongs beside. */
  static void write(JsonGenerator json, ConvectException error, CaseWording wording)
      throws IOException {
    json.writeObjectFieldStart("error");
    json.writeStringField("message", new PageWording(wording).message(error));
    json.writeStringField(
        "key",
        error
            .quantity()
            .filter(name -> !name.startsWith("--"))
            .flatMap(Keys.ALL::find)
            .map(Key::id)
            .orElse(""));
    json.writeEndObject();
  }
}
