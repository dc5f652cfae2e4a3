package org.convect.cli.web.http;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.convect.cases.internal.write.Json;

/** A status, headers and a body, whole before any of it is sent. Immutable. */
public final class Reply {
  /** The status of a request that was answered. */
  public static final int OK = 200;

  /** The status of a request that was understood, but whose case fails. */
  public static final int CASE_FAILED = 422;

  /** The content type of JSON. */
  public static final String JSON = "application/json; charset=utf-8";

  /** The page may load its own files and call its own server, and nothing else. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:;"
          + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private final int status;
  private final byte[] body;
  private final List<Map.Entry<String, String>> headers;

  private Reply(int status, byte[] body, List<Map.Entry<String, String>> headers) {
    this.status = status;
    this.body = body;
    this.headers = headers;
  }

  /** Returns a reply, which now owns the bytes. */
  public static Reply of(int status, String contentType, byte[] body) {
    return new Reply(status, body, List.of(Map.entry("Content-Type", contentType)));
  }

  /** Returns a reply of one JSON value. */
  public static Reply json(int status, Json.Content value) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      Json.write(out, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return of(status, JSON, out.toByteArray());
  }

  /** Returns a successful reply of one JSON object with these fields. */
  public static Reply object(Json.Content fields) {
    return json(OK, json -> Json.answer(json, fields));
  }

  /** Returns a copy with one more header. Whatever a header cannot hold becomes a question mark. */
  public Reply with(String name, String value) {
    List<Map.Entry<String, String>> more = new ArrayList<>(headers);
    more.add(Map.entry(name, value.replaceAll("[^ -~]", "?")));
    return new Reply(status, body, more);
  }

  void send(HttpExchange exchange) throws IOException {
    Headers sent = exchange.getResponseHeaders();
    headers.forEach(header -> sent.add(header.getKey(), header.getValue()));
    sent.set("Content-Security-Policy", POLICY);
    sent.set("X-Content-Type-Options", "nosniff");
    sent.set("Cache-Control", "no-cache");
    boolean bodiless = exchange.getRequestMethod().equals("HEAD") || body.length == 0;
    exchange.sendResponseHeaders(status, bodiless ? -1 : body.length);
    if (!bodiless) {
      exchange.getResponseBody().write(body);
    }
  }
}
