package org.convect.cli.web.api;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.convect.base.ConvectException;
import org.convect.cases.internal.write.Format;
import org.convect.cases.internal.write.JsonOutcomeWriter;
import org.convect.cases.internal.write.Outcome;
import org.convect.cli.command.compare.CompareCommand;
import org.convect.cli.command.fluids.FluidsCommand;
import org.convect.cli.command.schema.SchemaCommand;
import org.convect.cli.command.solve.SolveCommand;
import org.convect.cli.command.sweep.SweepCommand;
import org.convect.cli.shell.Command;
import org.convect.cli.shell.Exit;
import org.convect.cli.shell.Invocation;
import org.convect.cli.shell.Shell;
import org.convect.cli.web.http.Refusal;
import org.convect.cli.web.http.Refusal.Reason;
import org.convect.cli.web.http.Reply;
import org.convect.cli.web.http.Request;
import org.convect.cli.web.http.Resources;
import org.convect.cli.web.http.Route;

/** The routes under {@code /api}. Each gives what its command prints. */
public final class ApiRoutes {
  private static final List<String> SOLVE =
      List.of("explain", "samples", "seed", "format", "units");
  private static final List<String> SWEEP =
      List.of("vary", "points", "log", "samples", "seed", "format", "units");
  private static final List<String> COMPARE = List.of("format", "units");
  private static final List<String> FLUIDS = List.of("backend", "format", "units");

  private final CommandRunner runner;

  private ApiRoutes(CommandRunner runner) {
    this.runner = runner;
  }

  /** Returns the routes. */
  public static List<Route> of(CommandRunner runner) {
    ApiRoutes api = new ApiRoutes(runner);
    String described = Resources.text("openapi.json").replace("@VERSION@", Shell.version());
    return List.of(
        Route.post("/api/solve", api::solve),
        Route.post("/api/sweep", api::sweep),
        Route.post("/api/compare", api::compare),
        Route.get(
            "/api/schema", asked -> api.reply(new SchemaCommand(), asked, List.of(), 0, true)),
        Route.get("/api/fluids", asked -> api.reply(new FluidsCommand(), asked, FLUIDS, 0, true)),
        Route.fixed(
            "/api/openapi.json",
            Reply.of(Reply.OK, Reply.JSON, described.getBytes(StandardCharsets.UTF_8))));
  }

  private Reply solve(Request request) {
    JsonBody body = JsonBody.of(request.body());
    return reply(new SolveCommand(), request, SOLVE, body.cases(), body.lone());
  }

  private Reply sweep(Request request) {
    int cases = JsonBody.of(request.body()).cases();
    if (request.values("vary").isEmpty()) {
      throw new Refusal(
          Reason.BAD_REQUEST,
          "the parameter vary is missing; give the range in the URL, as in"
              + " /api/sweep?vary=velocity=1..20&points=10");
    }
    return reply(new SweepCommand(), request, SWEEP, cases, false);
  }

  private Reply compare(Request request) {
    return reply(new CompareCommand(), request, COMPARE, JsonBody.of(request.body()).cases(), true);
  }

  /** Runs a command. Unless its answer is {@code lone}, each case in it has its own status. */
  private Reply reply(
      Command command, Request request, List<String> allowed, int cases, boolean lone) {
    boolean unstated = allowed.contains("format") && request.values("format").isEmpty();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Invocation call =
        runner.run(command, unstated ? inJson(request) : request, cases, allowed, out);
    try {
      Format format = call.format(Format.JSON);
      boolean failed = command.run(call) != Exit.SOLVED && lone;
      if (failed && format != Format.JSON) {
        // The other formats have no place for an error that a program can read.
        return reply(command, inJson(request), allowed, cases, true);
      }
      Reply reply =
          Reply.of(failed ? Reply.CASE_FAILED : Reply.OK, contentType(format), out.toByteArray());
      for (String notice : call.notices()) {
        reply = reply.with("Convect-Notice", notice);
      }
      return reply;
    } catch (ConvectException e) {
      return Reply.json(
          Reply.CASE_FAILED,
          json -> JsonOutcomeWriter.write(json, Outcome.failed(call.errorWording().source(), e)));
    }
  }

  private static Request inJson(Request request) {
    Map<String, List<String>> query = new HashMap<>(request.query());
    query.put("format", List.of("json"));
    return new Request(query, request.body());
  }

  private static String contentType(Format format) {
    return switch (format) {
      case JSON -> Reply.JSON;
      case HTML -> "text/html; charset=utf-8";
      case CSV -> "text/csv; charset=utf-8";
      case XLSX -> "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
      default -> "text/plain; charset=utf-8";
    };
  }
}
