package org.convect.cases.internal.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.convect.base.ConvectException;
import org.convect.base.FluidSide;
import org.convect.base.Warning;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.CaseWording;
import org.convect.cases.internal.units.DisplayUnits;
import org.jspecify.annotations.Nullable;

/** The parts that every JSON answer shares. */
public final class Json {
  private static final int FORMAT_VERSION = 1;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  /** Writes JSON to a generator. */
  public interface Content {
    /** Writes it. */
    void write(JsonGenerator json) throws IOException;
  }

  private Json() {}

  /** Writes one indented value and a line break. */
  public static void write(OutputStream out, Content value) throws IOException {
    try (JsonGenerator json = compact(out)) {
      DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
      Separators separators =
          Separators.createDefaultInstance()
              .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
              .withArrayEmptySeparator("")
              .withObjectEmptySeparator("");
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators)
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter));
      value.write(json);
      json.writeRaw('\n');
    }
  }

  /** Writes one answer: an object that opens with the format's version, and then these fields. */
  public static void writeAnswer(OutputStream out, Content fields) throws IOException {
    write(out, json -> answer(json, fields));
  }

  /** Writes one answer as a value within other JSON. */
  public static void answer(JsonGenerator json, Content fields) throws IOException {
    json.writeStartObject();
    json.writeNumberField("format_version", FORMAT_VERSION);
    fields.write(json);
    json.writeEndObject();
  }

  static JsonGenerator compact(OutputStream out) throws IOException {
    return FACTORY.createGenerator(out).setRootValueSeparator(null);
  }

  /** Writes the field {@code results}. */
  public static void results(JsonGenerator json, List<NamedValue> figures) throws IOException {
    json.writeObjectFieldStart("results");
    for (NamedValue figure : figures) {
      json.writeNumberField(figure.id(), figure.value());
    }
    json.writeEndObject();
  }

  /** Writes the field {@code warnings}. */
  public static void warnings(JsonGenerator json, List<Warning> warnings) throws IOException {
    json.writeArrayFieldStart("warnings");
    for (Warning warning : warnings) {
      json.writeStartObject();
      json.writeStringField("code", warning.code().id());
      json.writeStringField("message", warning.message(CaseWording.SI));
      string(json, "quantity", warning.quantity().map(Json::snakeCase));
      number(json, "value", warning.value());
      number(json, "min", warning.min());
      number(json, "max", warning.max());
      string(json, "correlation", warning.correlation());
      string(json, "side", warning.side().map(FluidSide::id));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes the fields of an error into an object that is open. */
  public static void errorFields(JsonGenerator json, ConvectException error, @Nullable Case source)
      throws IOException {
    CaseWording wording = new CaseWording(DisplayUnits.SI, source);
    json.writeStringField("code", error.code().id());
    json.writeStringField("message", wording.message(error));
    string(json, "quantity", error.quantity().map(wording::input).map(Json::snakeCase));
    number(json, "value", error.value());
    number(json, "min", error.min());
    number(json, "max", error.max());
    string(json, "side", error.side().map(FluidSide::id));
  }

  private static String snakeCase(String quantity) {
    return quantity.replace(' ', '_');
  }

  /** Writes a string, or nothing if there is none. */
  public static void string(JsonGenerator json, String name, Optional<String> text)
      throws IOException {
    if (text.isPresent()) {
      json.writeStringField(name, text.get());
    }
  }

  /** Writes a number, or nothing if there is none. */
  public static void number(JsonGenerator json, String name, OptionalDouble value)
      throws IOException {
    if (value.isPresent()) {
      json.writeNumberField(name, value.getAsDouble());
    }
  }

  /** Writes an array of strings. */
  public static void strings(JsonGenerator json, String name, List<String> values)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }
}
