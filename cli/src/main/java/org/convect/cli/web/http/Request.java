package org.convect.cli.web.http;

import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.convect.cli.web.http.Refusal.Reason;
import org.jspecify.annotations.Nullable;

/**
 * What a route is asked.
 *
 * @param query the values of each parameter, in order; one without a value has an empty string
 */
public record Request(Map<String, List<String>> query, String body) {
  /** Decodes a request whose URI is known to be well formed. */
  static Request of(@Nullable String rawQuery, byte[] body) {
    Map<String, List<String>> query = new LinkedHashMap<>();
    for (String pair : (rawQuery == null ? "" : rawQuery).split("&", -1)) {
      if (!pair.isEmpty()) {
        String[] sides = pair.split("=", 2);
        query
            .computeIfAbsent(decoded(sides[0]), name -> new ArrayList<>())
            .add(sides.length > 1 ? decoded(sides[1]) : "");
      }
    }
    try {
      String text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(body)).toString();
      return new Request(query, text.startsWith("\uFEFF") ? text.substring(1) : text);
    } catch (CharacterCodingException e) {
      throw new Refusal(Reason.BAD_REQUEST, "the body is not UTF-8; send JSON in that encoding");
    }
  }

  private static String decoded(String text) {
    return URLDecoder.decode(text, StandardCharsets.UTF_8);
  }

  /** Returns the values of a parameter, or none. */
  public List<String> values(String name) {
    return query.getOrDefault(name, List.of());
  }
}
