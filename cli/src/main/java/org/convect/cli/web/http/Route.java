package org.convect.cli.web.http;

import java.util.function.Function;

/**
 * One path of the server.
 *
 * @param computes whether its answer takes work, and so counts against the {@link Limits}
 * @param answer may throw a {@link Refusal}
 */
public record Route(String method, String path, boolean computes, Function<Request, Reply> answer) {
  /** Returns a route whose reply is ready. */
  public static Route fixed(String path, Reply reply) {
    return new Route("GET", path, false, request -> reply);
  }

  /** Returns a route that works out its reply. */
  public static Route get(String path, Function<Request, Reply> answer) {
    return new Route("GET", path, true, answer);
  }

  /** Returns a route that works out its reply from a body. */
  public static Route post(String path, Function<Request, Reply> answer) {
    return new Route("POST", path, true, answer);
  }
}
