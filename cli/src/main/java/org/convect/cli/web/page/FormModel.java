package org.convect.cli.web.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.convect.base.internal.Words;
import org.convect.cases.internal.keys.Condition.Term;
import org.convect.cases.internal.keys.FluidKeys;
import org.convect.cases.internal.keys.GeometryKind;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.write.Json;
import org.convect.cli.render.plot.Labels;
import org.convect.cli.web.http.Resources;
import org.convect.cli.web.page.FormLayout.Field;
import org.convect.cli.web.page.FormLayout.Row;
import org.convect.correlations.Correlation;
import org.convect.properties.Material;
import org.convect.properties.Materials;
import org.convect.properties.PropertyBackend;
import org.convect.solvers.Convect;
import org.convect.solvers.Result;

/** Writes the key table for the page, with the names that this run's library knows. */
final class FormModel {
  private FormModel() {}

  static void writeFields(JsonGenerator json, Convect convect) throws IOException {
    json.writeArrayFieldStart("sections");
    for (Map.Entry<String, List<Row>> section :
        FormLayout.of(Resources.text("form-layout.txt")).entrySet()) {
      json.writeStartObject();
      json.writeStringField("title", section.getKey());
      json.writeArrayFieldStart("rows");
      for (Row row : section.getValue()) {
        write(json, row);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();

    json.writeObjectFieldStart("results");
    for (Result result : Result.values()) {
      json.writeStringField(result.id(), Labels.name(result.id()));
    }
    json.writeEndObject();
    json.writeObjectFieldStart("correlations");
    for (Correlation each : convect.correlations().all()) {
      List<String> surfaces = each.description().surfaces().stream().map(Words::id).toList();
      Json.strings(json, each.description().id(), surfaces);
    }
    json.writeEndObject();
    Json.strings(json, "materials", Materials.all().stream().map(Material::name).toList());
    Json.strings(
        json, "backends", convect.fluids().backends().stream().map(PropertyBackend::name).toList());
  }

  private static void write(JsonGenerator json, Row row) throws IOException {
    json.writeStartObject();
    json.writeBooleanField("rare", row.rare());
    json.writeArrayFieldStart("fields");
    for (Field field : row.fields()) {
      write(json, field, row);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, Field field, Row row) throws IOException {
    Key key = field.key();
    Map<String, String> settings = field.settings();
    json.writeStartObject();
    json.writeStringField("key", key.id());
    json.writeStringField("label", settings.getOrDefault("label", Labels.name(key.id())));
    json.writeStringField("hint", settings.getOrDefault("hint", key.help()));
    json.writeStringField("offers", settings.getOrDefault("offers", ""));
    json.writeStringField("default", settings.getOrDefault("default", key.fallback()));
    json.writeBooleanField("number", key.isNumber());
    json.writeBooleanField("lines", key.curve().isPresent() || key.equals(FluidKeys.FLUID_TABLE));
    json.writeBooleanField("whole", key.isWhole());
    json.writeBooleanField(
        "temperature", key.isNumber() && key.dimension() == Dimension.TEMPERATURE);
    json.writeStringField("unit", key.isNumber() ? Labels.unit(key.dimension().si().symbol()) : "");
    json.writeObjectFieldStart("on");
    for (GeometryKind geometry : key.condition().geometries()) {
      json.writeObjectFieldStart(geometry.id());
      Json.strings(json, "choices", key.choices(geometry));
      json.writeArrayFieldStart("when");
      for (List<Term> way : key.condition().ways(geometry)) {
        write(json, way.stream().filter(term -> !rulesOutRival(term, row)).toList());
      }
      json.writeEndArray();
      Map<String, String> here = new TreeMap<>(field.settingsOn().getOrDefault(geometry, Map.of()));
      if (!key.fallback(geometry).equals(key.fallback())) {
        here.put("default", key.fallback(geometry));
      }
      for (Map.Entry<String, String> own : here.entrySet()) {
        json.writeStringField(own.getKey(), own.getValue());
      }
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  /** To choose one field of a row takes the others away, so they cannot stand in its way. */
  private static boolean rulesOutRival(Term term, Row row) {
    return term.negated()
        && term.words().isEmpty()
        && row.fields().stream().anyMatch(field -> field.key().id().equals(term.key()));
  }

  private static void write(JsonGenerator json, List<Term> terms) throws IOException {
    json.writeStartArray();
    for (Term term : terms) {
      json.writeStartObject();
      json.writeStringField("key", term.key());
      Json.strings(json, "words", term.words());
      json.writeBooleanField("negated", term.negated());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
