package org.convect.cli.command.schema;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.convect.cases.internal.io.InputLimits;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.keys.ConditionText;
import org.convect.cases.internal.keys.Domain;
import org.convect.cases.internal.keys.GeometryKind;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.VersionKeys;
import org.convect.cases.internal.keys.Vocabulary;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.write.Json;

/** Writes the JSON Schema of case files. */
final class CaseSchema {
  /** Text that starts with a number. The schema does not check the unit. */
  private static final String NUMBER = "^\\s*\\(?[-+−]?[0-9.,¼-¾⅐-⅞]";

  private CaseSchema() {}

  static void write(JsonGenerator json, Vocabulary vocabulary) throws IOException {
    json.writeStartObject();
    json.writeStringField("$schema", "http://json-schema.org/draft-07/schema#");
    json.writeStringField("title", "A Convect case, or a list of them");
    json.writeArrayFieldStart("oneOf");
    reference(json);
    json.writeStartObject();
    json.writeStringField("type", "array");
    json.writeFieldName("items");
    reference(json);
    json.writeEndObject();
    json.writeEndArray();
    json.writeObjectFieldStart("definitions");
    json.writeObjectFieldStart("case");
    Json.strings(json, "required", List.of(CaseKeys.GEOMETRY.id()));
    object(json, vocabulary);
    json.writeEndObject();
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void reference(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("$ref", "#/definitions/case");
    json.writeEndObject();
  }

  /** Writes the rules of a case, or of an item of a list. */
  private static void object(JsonGenerator json, Vocabulary vocabulary) throws IOException {
    json.writeStringField("type", "object");
    json.writeBooleanField("additionalProperties", false);
    json.writeObjectFieldStart("properties");
    json.writeBooleanField("$schema", true);
    for (Key key : vocabulary.keys()) {
      json.writeObjectFieldStart(key.id());
      property(json, key);
      json.writeEndObject();
    }
    json.writeEndObject();
    List<String> lists = vocabulary.keys().stream().filter(Key::isList).map(Key::id).toList();
    if (!lists.isEmpty()) {
      json.writeObjectFieldStart("patternProperties");
      json.writeBooleanField("^(" + String.join("|", lists) + ")[.]", true);
      json.writeEndObject();
    }
    if (vocabulary.keys().contains(CaseKeys.GEOMETRY)) {
      json.writeArrayFieldStart("allOf");
      for (GeometryKind geometry : GeometryKind.values()) {
        keysOf(json, vocabulary, geometry);
      }
      json.writeEndArray();
    }
    new ConditionSchema(json, vocabulary).writeFields();
  }

  private static void property(JsonGenerator json, Key key) throws IOException {
    String where = ConditionText.of(key.condition());
    String unit = key.isNumber() ? key.dimension().si().symbol() : "";
    boolean temperature = key.isNumber() && key.dimension() == Dimension.TEMPERATURE;
    String bare =
        temperature
            ? " (with its unit)"
            : unit.isEmpty() ? "" : " (a bare number is in " + unit + ")";
    json.writeStringField(
        "description", key.help() + bare + (where.isEmpty() ? "" : ". Applies: " + where));
    if (!key.fallback().isEmpty()) {
      json.writeStringField("default", key.fallback());
    }
    if (key.isList()) {
      Json.strings(json, "type", List.of("array", "null"));
      json.writeNumberField("maxItems", InputLimits.LIST_ITEMS);
      json.writeObjectFieldStart("items");
      object(json, key.itemKeys());
      json.writeEndObject();
    } else if (key.curve().isPresent()) {
      curve(json, key);
    } else if (!key.choices().isEmpty()) {
      choices(json, key.choices(), !key.equals(CaseKeys.GEOMETRY));
    } else if (key.equals(VersionKeys.FORMAT_VERSION)) {
      json.writeArrayFieldStart("enum");
      json.writeNumber(1);
      json.writeString("1");
      json.writeNull();
      json.writeEndArray();
    } else if (temperature) {
      Json.strings(json, "type", List.of("string", "null"));
      json.writeStringField("pattern", NUMBER + ".*[A-Za-z℃℉K]");
    } else if (key.isNumber()) {
      Json.strings(json, "type", List.of(key.isWhole() ? "integer" : "number", "string", "null"));
      json.writeStringField("pattern", NUMBER);
      bounds(json, key.domain());
    } else {
      Json.strings(
          json,
          "type",
          key.equals(CaseKeys.NAME)
              ? List.of("string", "number", "null")
              : List.of("string", "null"));
    }
  }

  private static void curve(JsonGenerator json, Key key) throws IOException {
    Json.strings(
        json,
        "type",
        key.isNumber()
            ? List.of("array", "number", "string", "null")
            : List.of("array", "string", "null"));
    json.writeNumberField("minItems", 2);
    json.writeNumberField("maxItems", key.curve().orElseThrow().mostPoints());
    json.writeObjectFieldStart("items");
    json.writeStringField("type", "array");
    json.writeNumberField("minItems", 2);
    json.writeNumberField("maxItems", 2);
    json.writeObjectFieldStart("items");
    Json.strings(json, "type", List.of("number", "string"));
    json.writeStringField("pattern", NUMBER);
    json.writeEndObject();
    json.writeEndObject();
  }

  /** Null means not given, which every key but the geometry may be. */
  static void choices(JsonGenerator json, List<String> words, boolean orNull) throws IOException {
    json.writeArrayFieldStart("enum");
    for (String word : words) {
      json.writeString(word);
    }
    if (orNull) {
      json.writeNull();
    }
    json.writeEndArray();
  }

  private static void bounds(JsonGenerator json, Domain domain) throws IOException {
    if (Double.isFinite(domain.min())) {
      json.writeNumberField(domain.open() ? "exclusiveMinimum" : "minimum", domain.min());
    }
    if (Double.isFinite(domain.max())) {
      json.writeNumberField(domain.open() ? "exclusiveMaximum" : "maximum", domain.max());
    }
  }

  /** Writes: if the geometry is this one, then the keys of the others are ruled out. */
  private static void keysOf(JsonGenerator json, Vocabulary vocabulary, GeometryKind geometry)
      throws IOException {
    json.writeStartObject();
    json.writeObjectFieldStart("if");
    Json.strings(json, "required", List.of(CaseKeys.GEOMETRY.id()));
    json.writeObjectFieldStart("properties");
    json.writeObjectFieldStart(CaseKeys.GEOMETRY.id());
    json.writeStringField("const", geometry.id());
    json.writeEndObject();
    json.writeEndObject();
    json.writeEndObject();
    json.writeObjectFieldStart("then");
    json.writeObjectFieldStart("properties");
    for (Key key : vocabulary.keys()) {
      if (!key.geometries().contains(geometry)) {
        json.writeObjectFieldStart(key.id());
        json.writeStringField("type", "null");
        json.writeEndObject();
      } else if (!key.choices(geometry).equals(key.choices())) {
        json.writeObjectFieldStart(key.id());
        choices(json, key.choices(geometry), true);
        json.writeEndObject();
      }
    }
    json.writeEndObject();
    json.writeEndObject();
    json.writeEndObject();
  }
}
