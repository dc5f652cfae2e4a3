package org.convect.cli.command.schema;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.convect.cases.internal.keys.Domain;
import org.convect.cases.internal.keys.GeometryKind;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.write.Json;
import org.convect.cli.shell.Command;
import org.convect.cli.shell.Exit;
import org.convect.cli.shell.Invocation;
import org.convect.cli.shell.Options;

/** {@code convect schema}. */
public final class SchemaCommand implements Command {
  /** Text that starts with a number. The schema does not check the unit. */
  private static final String NUMBER = "^\\s*\\(?[-+−]?[0-9.,¼-¾⅐-⅞]";

  @Override
  public String name() {
    return "schema";
  }

  @Override
  public String summary() {
    return "Print a JSON Schema of case files, for an editor.";
  }

  @Override
  public void declare(Options options) {
    options.output();
  }

  @Override
  public int run(Invocation call) {
    call.write(out -> Json.write(out, SchemaCommand::schema));
    return Exit.SOLVED;
  }

  private static void schema(JsonGenerator json) throws IOException {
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
    oneCase(json);
    json.writeEndObject();
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void reference(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("$ref", "#/definitions/case");
    json.writeEndObject();
  }

  private static void oneCase(JsonGenerator json) throws IOException {
    json.writeStringField("type", "object");
    Json.strings(json, "required", List.of(Key.GEOMETRY.id()));
    json.writeBooleanField("additionalProperties", false);
    json.writeObjectFieldStart("properties");
    json.writeBooleanField("$schema", true);
    for (Key key : Key.ALL) {
      json.writeObjectFieldStart(key.id());
      property(json, key);
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeArrayFieldStart("allOf");
    for (GeometryKind geometry : GeometryKind.values()) {
      keysOf(json, geometry);
    }
    json.writeEndArray();
  }

  private static void property(JsonGenerator json, Key key) throws IOException {
    String condition = key.condition().isEmpty() ? "" : "; only " + key.condition();
    String unit = key.isNumber() ? key.dimension().si().symbol() : "";
    boolean temperature = key.isNumber() && key.dimension() == Dimension.TEMPERATURE;
    String bare =
        temperature
            ? " (with its unit)"
            : unit.isEmpty() ? "" : " (a bare number is in " + unit + ")";
    json.writeStringField("description", key.help() + condition + bare);
    if (!key.fallback().isEmpty()) {
      json.writeStringField("default", key.fallback());
    }
    if (!key.choices().isEmpty()) {
      choices(json, key, key.choices());
    } else if (key == Key.FORMAT_VERSION) {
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
          key == Key.NAME ? List.of("string", "number", "null") : List.of("string", "null"));
    }
  }

  /** Null means not given, which every key but the geometry may be. */
  private static void choices(JsonGenerator json, Key key, List<String> words) throws IOException {
    json.writeArrayFieldStart("enum");
    for (String word : words) {
      json.writeString(word);
    }
    if (key != Key.GEOMETRY) {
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
  private static void keysOf(JsonGenerator json, GeometryKind geometry) throws IOException {
    json.writeStartObject();
    json.writeObjectFieldStart("if");
    Json.strings(json, "required", List.of(Key.GEOMETRY.id()));
    json.writeObjectFieldStart("properties");
    json.writeObjectFieldStart(Key.GEOMETRY.id());
    json.writeStringField("const", geometry.id());
    json.writeEndObject();
    json.writeEndObject();
    json.writeEndObject();
    json.writeObjectFieldStart("then");
    json.writeObjectFieldStart("properties");
    for (Key key : Key.ALL) {
      if (!key.geometries().contains(geometry)) {
        json.writeObjectFieldStart(key.id());
        json.writeStringField("type", "null");
        json.writeEndObject();
      } else if (!key.choices(geometry).equals(key.choices())) {
        json.writeObjectFieldStart(key.id());
        choices(json, key, key.choices(geometry));
        json.writeEndObject();
      }
    }
    json.writeEndObject();
    json.writeEndObject();
    json.writeEndObject();
  }
}
