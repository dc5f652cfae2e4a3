package org.convect.cases.internal.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.io.InputLimits;

/** Reads cases from JSON: one object, an array of them, or one after another. */
final class JsonCases {
  private final JsonParser parser;
  private final CaseDocuments found;

  private JsonCases(JsonParser parser, CaseDocuments found) {
    this.parser = parser;
    this.found = found;
  }

  static void read(String text, InputFile input, CaseDocuments found) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    try (JsonParser parser = factory.createParser(text)) {
      try {
        new JsonCases(parser, found).roots();
      } catch (JsonProcessingException e) {
        JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
        // What follows these words is advice for programmers.
        String problem =
            e.getOriginalMessage().split(" \\((for|start marker|Feature|consider)|, from `", 2)[0];
        throw input.error(at.getLineNr(), "this is not valid JSON: " + problem);
      }
    } catch (IOException e) {
      throw input.unreadable(e);
    }
  }

  private void roots() throws IOException {
    while (parser.nextToken() != null) {
      if (parser.currentToken() == JsonToken.START_ARRAY) {
        found.startList();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          found.add(mapping());
        }
      } else {
        found.add(mapping());
      }
    }
  }

  private CaseMapping mapping() throws IOException {
    long line = parser.currentTokenLocation().getLineNr();
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      skip();
      return CaseMapping.notOne(line);
    }
    return object(false);
  }

  /** Reads a case, or if {@code inner} an object within one. */
  private CaseMapping object(boolean inner) throws IOException {
    CaseMapping mapping = new CaseMapping(parser.currentTokenLocation().getLineNr());
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      if (parser.nextToken().isScalarValue() || inner || found.nests(name)) {
        mapping.add(name, value());
      } else {
        skip();
        mapping.refuseNested(name);
      }
    }
    return mapping;
  }

  private Written value() throws IOException {
    JsonToken start = parser.currentToken();
    if (start.isScalarValue()) {
      return new Written.Text(start == JsonToken.VALUE_NULL ? "" : parser.getText());
    }
    requireShallow();
    if (start == JsonToken.START_OBJECT) {
      return object(true);
    }
    List<Written> values = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      values.add(value());
    }
    return Written.Sequence.of(values);
  }

  private void skip() throws IOException {
    for (int open = parser.currentToken().isStructStart() ? 1 : 0; open > 0; ) {
      JsonToken token = parser.nextToken();
      open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      requireShallow();
    }
  }

  private void requireShallow() {
    if (parser.getParsingContext().getNestingDepth() > InputLimits.NESTING) {
      throw found.tooDeep(parser.currentTokenLocation().getLineNr());
    }
  }
}
