package org.convect.cli.command.correlations;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.convect.base.internal.Words;
import org.convect.cases.internal.keys.Choices;
import org.convect.cases.internal.keys.GeometryKind;
import org.convect.cases.internal.units.Decimals;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.DataTable;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cases.internal.write.Format;
import org.convect.cases.internal.write.Json;
import org.convect.cases.internal.write.PlainText;
import org.convect.cli.render.sheet.CalculationSheet;
import org.convect.cli.shell.Command;
import org.convect.cli.shell.Exit;
import org.convect.cli.shell.Invocation;
import org.convect.cli.shell.Options;
import org.convect.correlations.Correlation;
import org.convect.correlations.Correlations;
import org.convect.correlations.Description;
import org.convect.correlations.Range;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Catalog;

/** {@code convect correlations}. */
public final class CorrelationsCommand implements Command {
  private static final String GEOMETRY = "--geometry";
  private static final List<String> COLUMNS =
      List.of(
          "id",
          "gives",
          "geometry",
          "surfaces",
          "formula",
          "range",
          "reference_temperature",
          "accuracy",
          "source");

  private static final String NUSSELT = "nusselt";

  /** A formula, and what it gives: a Nusselt number, friction or drag, or a part of auto. */
  private record Entry(Description of, String gives) {

    List<String> geometries() {
      return of.surfaces().stream().map(Surface::geometry).distinct().toList();
    }

    /** A heat sink's grooves are rectangular ducts, so it uses their formulas too. */
    boolean answersTo(String name) {
      return of.id().equals(name)
          || geometries().contains(name)
          || (name.equals(GeometryKind.HEAT_SINK.id())
              && of.surfaces().contains(Surface.RECTANGLE));
    }

    List<String> surfaces() {
      return of.surfaces().stream().map(Surface::id).toList();
    }

    String ranges() {
      return String.join("; ", of.ranges().stream().map(Range::toString).toList());
    }
  }

  @Override
  public String name() {
    return "correlations";
  }

  @Override
  public String summary() {
    return "List the correlations, with formula, range, accuracy and source.";
  }

  @Override
  public void declare(Options options) {
    options
        .argument("NAME", false, "One correlation's id, or a geometry.")
        .value(
            GEOMETRY,
            "WORD",
            "List those of one geometry.",
            GeometryKind.ids().toArray(new String[0]))
        .results();
  }

  @Override
  public int run(Invocation call) {
    Format format = call.format(Format.TEXT);
    Correlations correlations = call.problems().convect().correlations();
    List<Entry> entries = new ArrayList<>();
    for (Correlation correlation : correlations.all()) {
      entries.add(new Entry(correlation.description(), NUSSELT));
    }
    correlations
        .resistances()
        .forEach(description -> entries.add(new Entry(description, "friction or drag")));
    Catalog.partsOfAuto()
        .forEach(part -> entries.add(new Entry(part.description(), "a part of auto")));
    List<String> names = new ArrayList<>(GeometryKind.ids());
    entries.forEach(entry -> names.add(entry.of().id()));
    call.argument().ifPresent(name -> keep(entries, Choices.choose("the name", name, names)));
    call.value(GEOMETRY)
        .ifPresent(name -> keep(entries, Choices.choose(GEOMETRY, name, GeometryKind.ids())));
    switch (format) {
      case TEXT -> call.write(out -> PlainText.write(out, lines(entries)));
      case JSON -> call.write(out -> Json.write(out, json -> write(json, entries)));
      case HTML -> {
        CalculationSheet page = new CalculationSheet(call, name(), "Correlations");
        entries.forEach(entry -> page.correlation(entry.of()));
        call.write(page::write);
      }
      default -> call.write(out -> table(entries).write(format, DisplayUnits.SI, out));
    }
    return Exit.SOLVED;
  }

  private static void keep(List<Entry> entries, String name) {
    entries.removeIf(entry -> !entry.answersTo(name));
  }

  private static List<String> lines(List<Entry> entries) {
    List<String> lines = new ArrayList<>();
    for (Entry entry : entries) {
      Description of = entry.of();
      lines.add(
          of.id()
              + " ("
              + String.join(", ", entry.geometries())
              + (entry.gives().equals(NUSSELT) ? ")" : "; " + entry.gives() + ")"));
      of.formula().forEach(equation -> lines.add("    " + equation));
      List<List<String>> facts = new ArrayList<>();
      facts.add(List.of("surfaces", String.join(", ", entry.surfaces())));
      facts.add(List.of("range", of.ranges().isEmpty() ? "none stated" : entry.ranges()));
      facts.add(List.of("properties", "at the " + Words.id(of.reference()) + " temperature"));
      facts.add(
          List.of(
              "accuracy",
              of.accuracy().isEmpty()
                  ? "none stated"
                  : "±" + Decimals.of(100 * of.accuracy().getAsDouble(), 3) + " %"));
      facts.add(List.of("source", of.source()));
      lines.addAll(PlainText.aligned("  ", facts));
      lines.add("");
    }
    lines.add(
        "A case may also have correlation: auto, the default, or power-law with constants of its own.");
    return lines;
  }

  private static DataTable table(List<Entry> entries) {
    DataTable table = new DataTable(COLUMNS.stream().map(Heading::of).toList());
    for (Entry entry : entries) {
      Description of = entry.of();
      table.add(
          List.of(
              of.id(),
              entry.gives(),
              String.join(" ", entry.geometries()),
              String.join(" ", entry.surfaces()),
              String.join("; ", of.formula()),
              entry.ranges(),
              Words.id(of.reference()),
              of.accuracy().orElse(Double.NaN),
              of.source()));
    }
    return table;
  }

  private static void write(JsonGenerator json, List<Entry> entries) throws IOException {
    json.writeStartArray();
    for (Entry entry : entries) {
      Description of = entry.of();
      json.writeStartObject();
      json.writeStringField("id", of.id());
      json.writeStringField("gives", entry.gives());
      Json.strings(json, "geometries", entry.geometries());
      Json.strings(json, "surfaces", entry.surfaces());
      Json.strings(json, "formula", of.formula());
      json.writeArrayFieldStart("ranges");
      for (Range range : of.ranges()) {
        json.writeStartObject();
        json.writeStringField("quantity", range.quantity().replace(' ', '_'));
        Json.number(json, "min", range.min());
        Json.number(json, "max", range.max());
        if (range.surface().isPresent()) {
          json.writeStringField("surface", range.surface().get().id());
        }
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeStringField("reference_temperature", Words.id(of.reference()));
      Json.number(json, "accuracy", of.accuracy());
      json.writeStringField("source", of.source());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
