package org.convect.cli.web.api;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.convect.cli.web.http.Refusal;
import org.convect.cli.web.http.Refusal.Reason;

/**
 * The outline of a request's JSON, known before any case is read.
 *
 * @param lone whether it is one case with no list around it
 */
record JsonBody(boolean lone, int cases) {
  /** Python writes NaN for an empty cell, which should fail its own case and not the whole list. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .build();

  /** Returns the outline of one object or one array, and refuses anything else. */
  static JsonBody of(String text) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      JsonToken first = parser.nextToken();
      if (first == null || !first.isStructStart()) {
        throw unreadable("holds no case");
      }
      int cases = 0;
      if (first == JsonToken.START_OBJECT) {
        parser.skipChildren();
        cases++;
      } else {
        for (; parser.nextToken() != JsonToken.END_ARRAY; cases++) {
          parser.skipChildren();
        }
      }
      if (parser.nextToken() != null) {
        throw unreadable("holds more than one JSON value");
      }
      return new JsonBody(first == JsonToken.START_OBJECT, cases);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw unreadable(
          "is not valid JSON"
              + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Refusal unreadable(String problem) {
    return new Refusal(
        Reason.BAD_REQUEST,
        "the body " + problem + "; send a case as a JSON object of its keys, or an array of cases");
  }
}
