package org.convect.cli.web.api;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.convect.base.ConvectException;
import org.convect.cases.internal.keys.Choices;
import org.convect.cases.internal.units.UserText;
import org.convect.cli.shell.Command;
import org.convect.cli.shell.Invocation;
import org.convect.cli.web.http.Limits;
import org.convect.cli.web.http.Refusal;
import org.convect.cli.web.http.Refusal.Reason;
import org.convect.cli.web.http.Request;

/** Turns a request into a run of a command: its body is the file, and its query the options. */
public final class CommandRunner {
  private static final Set<String> TOGGLES = Set.of("explain", "log");
  private static final int USUAL_POINTS = 20;

  private final Invocation server;
  private final Limits limits;

  /** Creates a runner whose commands share the library of the server's own run. */
  public CommandRunner(Invocation server, Limits limits) {
    this.server = server;
    this.limits = limits;
  }

  /** Returns the run of a command that takes no case, with the server's own words. */
  public Invocation run(Command command, List<String> words, OutputStream out) {
    return server.embedded(command, words, "", out);
  }

  /**
   * Returns the run that a request asks for, once it is known to keep the limits.
   *
   * @param cases how many its body holds
   * @param allowed the parameters that it may give. None of them may name a file
   */
  Invocation run(
      Command command, Request request, int cases, List<String> allowed, OutputStream out) {
    List<String> words = words(request, allowed);
    requireWithinLimits(request, cases);
    try {
      return server.embedded(command, words, request.body(), out);
    } catch (ConvectException repeated) {
      throw new Refusal(Reason.BAD_REQUEST, repeated.getMessage());
    }
  }

  /** Returns the run that a request with cases in its body asks for, which writes nothing. */
  public Invocation run(Command command, Request request, List<String> allowed) {
    int cases = JsonBody.of(request.body()).cases();
    return run(command, request, cases, allowed, OutputStream.nullOutputStream());
  }

  private static List<String> words(Request request, List<String> allowed) {
    List<String> words = new ArrayList<>();
    for (String name : request.query().keySet()) {
      if (!allowed.contains(name)) {
        throw new Refusal(
            Reason.BAD_REQUEST,
            UserText.quote(name)
                + " is not a parameter of this route, which takes "
                + (allowed.isEmpty() ? "none" : Choices.either(allowed)));
      }
      for (String value : request.values(name)) {
        if (!TOGGLES.contains(name)) {
          words.add("--" + name + "=" + value);
        } else if (isOn(name, value)) {
          words.add("--" + name);
        }
      }
    }
    return words;
  }

  private static boolean isOn(String name, String value) {
    if (!value.matches("(?i)|1|true|0|false")) {
      throw new Refusal(
          Reason.BAD_REQUEST, name + " is " + UserText.quote(value) + "; give true or false");
    }
    return !value.matches("(?i)0|false");
  }

  private void requireWithinLimits(Request request, int listed) {
    double cases = listed;
    List<String> points = request.values("points");
    for (int range = 0; range < request.values("vary").size(); range++) {
      cases *=
          points.isEmpty()
              ? USUAL_POINTS
              : count("points", points.get(Math.min(range, points.size() - 1)));
    }
    requireAtMost(cases, limits.cases(), "cases");
    for (String samples : request.values("samples")) {
      requireAtMost(cases * count("samples", samples), limits.samples(), "samples in all");
    }
  }

  private static int count(String name, String typed) {
    if (!typed.strip().matches("[0-9]{1,9}")) {
      throw new Refusal(
          Reason.BAD_REQUEST, name + " is " + UserText.quote(typed) + "; give a whole number");
    }
    return Integer.parseInt(typed.strip());
  }

  private static void requireAtMost(double asked, int limit, String things) {
    if (asked > limit) {
      throw new Refusal(
          Reason.TOO_LARGE,
          "the request asks for %s %s, over the limit of %s; ask in parts, or use the command line"
              .formatted((long) asked, things, limit));
    }
  }
}
