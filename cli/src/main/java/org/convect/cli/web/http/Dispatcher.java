package org.convect.cli.web.http;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.convect.cases.internal.units.UserText;
import org.convect.cli.plugin.PluginJars;
import org.convect.cli.web.http.Refusal.Reason;

/** Checks each request, hands it to its route, and sends the reply or the refusal. */
public final class Dispatcher implements HttpHandler {
  /** So much of a refused body is read and dropped; a client that is cut off sees no reply. */
  private static final int MOST_DROPPED = 64 << 20;

  private final Map<String, Route> routes = new HashMap<>();
  private final OriginCheck origins;
  private final Workers workers;
  private final Limits limits;
  private final Consumer<String> log;

  /** Creates a dispatcher; {@code log} hears of internal errors. */
  public Dispatcher(
      List<Route> routes,
      OriginCheck origins,
      Workers workers,
      Limits limits,
      Consumer<String> log) {
    routes.forEach(route -> this.routes.put(route.path(), route));
    this.origins = origins;
    this.workers = workers;
    this.limits = limits;
    this.log = log;
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply;
      try {
        reply = answer(exchange);
      } catch (Refusal refusal) {
        reply = refusal.reply();
      } catch (CompletionException e) {
        reply = failure(e.getCause() == null ? e : e.getCause()).reply();
      }
      dropRest(exchange.getRequestBody());
      reply.send(exchange);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt(); // The server is closing.
    }
  }

  private Reply answer(HttpExchange exchange) throws IOException, InterruptedException {
    Headers headers = exchange.getRequestHeaders();
    origins.require(headers.getFirst("Host"), headers.getFirst("Origin"));
    String path = exchange.getRequestURI().getPath();
    Route route = routes.get(path);
    if (route == null) {
      throw new Refusal(
          Reason.NOT_FOUND,
          "there is nothing at " + UserText.quote(path) + "; /api/openapi.json lists the routes");
    }
    String method = exchange.getRequestMethod();
    if (!route.method().equals(method.equals("HEAD") ? "GET" : method)) {
      return new Refusal(Reason.WRONG_METHOD, path + " takes only " + route.method())
          .reply()
          .with("Allow", route.method());
    }
    Request request = Request.of(exchange.getRequestURI().getRawQuery(), body(exchange));
    return route.computes()
        ? workers.run(() -> route.answer().apply(request))
        : route.answer().apply(request);
  }

  private byte[] body(HttpExchange exchange) throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(limits.bodyBytes() + 1);
    if (body.length > limits.bodyBytes()) {
      throw new Refusal(
          Reason.TOO_LARGE,
          "the body is over the limit of "
              + limits.bodyBytes()
              + " bytes; send it in parts, or use the command line");
    }
    return body;
  }

  private Refusal failure(Throwable cause) {
    String message =
        PluginJars.thrower(cause)
            .map(type -> "the plug-in class " + type + " failed (" + cause + ")")
            .orElse("internal error (" + cause + "); please report it with the request");
    log.accept(message);
    return new Refusal(Reason.INTERNAL_ERROR, message);
  }

  private static void dropRest(InputStream body) throws IOException {
    if (body.read() < 0) {
      return;
    }
    byte[] buffer = new byte[1 << 13];
    for (int dropped = 0, read = 0; read >= 0 && dropped < MOST_DROPPED; dropped += read) {
      read = body.read(buffer);
    }
  }
}
