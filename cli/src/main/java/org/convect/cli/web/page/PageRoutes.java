package org.convect.cli.web.page;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.convect.base.ConvectException;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.write.Format;
import org.convect.cases.internal.write.Outcome;
import org.convect.cli.command.compare.CompareCommand;
import org.convect.cli.command.solve.SolveCommand;
import org.convect.cli.command.sweep.SweepCommand;
import org.convect.cli.question.CaseSolver;
import org.convect.cli.question.SingleCase;
import org.convect.cli.render.sheet.WorkingMarkup;
import org.convect.cli.shell.Command;
import org.convect.cli.shell.Invocation;
import org.convect.cli.web.api.CommandRunner;
import org.convect.cli.web.http.Reply;
import org.convect.cli.web.http.Request;
import org.convect.cli.web.http.Resources;
import org.convect.cli.web.http.Route;
import org.convect.solvers.Convect;

/** The page's files, and the routes under {@code /page}, which serve it alone and may change. */
public final class PageRoutes {
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");
  private static final List<String> UNITS = List.of("units");
  private static final List<String> SWEEP = List.of("units", "vary", "points", "log");
  private static final int NARROWEST_PLOT = 320;
  private static final int WIDEST_PLOT = 1000;

  /** Works out one view of a case, and writes it. */
  private interface Content {
    void write(AnswerView view, Invocation call) throws IOException;
  }

  private PageRoutes() {}

  /** Returns the routes. */
  public static List<Route> of(CommandRunner runner, Convect convect) {
    SolveCommand solve = new SolveCommand();
    SweepCommand sweep = new SweepCommand();
    CompareCommand compare = new CompareCommand();
    List<Route> routes = files();
    routes.add(Route.get("/page/form", request -> form(runner, convect)));
    routes.add(view("answer", runner, solve, UNITS, PageRoutes::answer));
    routes.add(view("working", runner, solve, UNITS, PageRoutes::working));
    routes.add(
        view("sweep", runner, sweep, SWEEP, (view, call) -> view.write(sweep.overview(call))));
    routes.add(
        view(
            "compare", runner, compare, UNITS, (view, call) -> view.write(compare.overview(call))));
    return routes;
  }

  private static List<Route> files() {
    List<Route> routes = new ArrayList<>();
    for (String name : Resources.under("static")) {
      String type = Objects.requireNonNull(TYPES.get(InputFile.extension(name)), name);
      byte[] content = Resources.text("static/" + name).getBytes(StandardCharsets.UTF_8);
      routes.add(
          Route.fixed(
              name.equals("index.html") ? "/" : "/" + name,
              Reply.of(Reply.OK, type + "; charset=utf-8", content)));
    }
    return routes;
  }

  private static Reply form(CommandRunner runner, Convect convect) {
    return Reply.object(
        json -> {
          FormModel.writeFields(json, convect);
          StartingCases.writeFields(json, runner);
        });
  }

  private static void answer(AnswerView view, Invocation call) throws IOException {
    view.write(new CaseSolver(call).answer(SingleCase.read(call, "solve")));
  }

  private static void working(AnswerView view, Invocation call) throws IOException {
    Outcome explained = new CaseSolver(call).explain(SingleCase.read(call, "solve"), Format.HTML);
    view.json().writeStringField("markup", WorkingMarkup.of(call, explained));
  }

  /** A case that fails is a usual event while someone types, so its status is 200 too. */
  private static Route view(
      String name, CommandRunner runner, Command command, List<String> options, Content content) {
    return Route.post(
        "/page/" + name,
        request -> {
          Map<String, List<String>> query = new HashMap<>(request.query());
          query.remove("width");
          Invocation call = runner.run(command, new Request(query, request.body()), options);
          try {
            return Reply.object(
                json -> content.write(new AnswerView(json, call, plotWidth(request)), call));
          } catch (ConvectException e) {
            return Reply.object(json -> AnswerView.write(json, e, call.errorWording()));
          }
        });
  }

  private static int plotWidth(Request request) {
    return request.values("width").stream()
        .filter(width -> width.matches("[0-9]{1,5}"))
        .map(width -> Math.max(NARROWEST_PLOT, Math.min(WIDEST_PLOT, Integer.parseInt(width))))
        .findFirst()
        .orElse(WIDEST_PLOT);
  }
}
