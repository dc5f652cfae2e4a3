package org.convect.cli.shell;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.internal.Spelling;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.keys.CaseWording;
import org.convect.cases.internal.keys.Choices;
import org.convect.cases.internal.units.UserText;
import org.convect.cases.internal.write.Json;
import org.convect.cases.internal.write.JsonOutcomeWriter;
import org.convect.cases.internal.write.Outcome;
import org.convect.cli.plugin.PluginJars;
import org.jspecify.annotations.Nullable;

/** Reads a command line, runs its command, and turns whatever goes wrong into one line. */
public final class Shell {

  private final List<Command> commands;
  private final Terminal terminal;
  private @Nullable Invocation call;

  /** Creates a shell for one run. */
  public Shell(List<Command> commands, Terminal terminal) {
    this.commands = commands;
    this.terminal = terminal;
  }

  /** Returns the version of this release. */
  public static String version() {
    String version = Shell.class.getPackage().getImplementationVersion();
    return version == null ? "(unpackaged)" : version;
  }

  /** Runs a command line and returns its exit code. */
  public int run(String... typed) {
    List<String> args = commandFirst(List.of(typed));
    List<String> options = beforeDoubleDash(args);
    try {
      return dispatch(args);
    } catch (ConvectException e) {
      return report(e, options);
    } catch (OutOfMemoryError e) {
      say("out of memory; give Java more, as with JAVA_OPTS=-Xmx2g", e, options);
    } catch (RuntimeException | LinkageError e) {
      say(
          PluginJars.thrower(e)
              .map(type -> "the plug-in class " + type + " failed (" + e + "); --debug shows where")
              .orElse("internal error (" + e + "); please report it with the output of --debug"),
          e,
          options);
    }
    return Exit.FAILED;
  }

  /** Lets {@code --plugins} stand before the command, as it does in a shell alias. */
  private static List<String> commandFirst(List<String> args) {
    int at = 0;
    while (at < args.size() && args.get(at).split("=", 2)[0].equals(Options.PLUGINS)) {
      at += args.get(at).contains("=") ? 1 : 2;
    }
    if (at == 0 || at >= args.size()) {
      return args;
    }
    List<String> moved = new ArrayList<>(args.subList(at, args.size()));
    if (!moved.get(0).startsWith("-") && !moved.get(0).equals("help")) {
      moved.addAll(1, args.subList(0, at));
    }
    return moved;
  }

  /** Whatever follows {@code --} is an argument, even if it looks like an option. */
  private static List<String> beforeDoubleDash(List<String> args) {
    return args.contains("--") ? args.subList(0, args.indexOf("--")) : args;
  }

  private int dispatch(List<String> args) {
    if (args.isEmpty()) {
      terminal.err().print(Usage.of(commands));
      return Exit.BAD_INPUT;
    }
    List<String> rest = args.subList(1, args.size());
    return switch (args.get(0)) {
      case "--version", "-V" -> print("convect " + version() + "\n");
      case Options.HELP, "-h", "help" ->
          print(rest.isEmpty() ? Usage.of(commands) : Usage.of(command(rest.get(0))));
      default -> run(command(args.get(0)), rest);
    };
  }

  private Command command(String word) {
    List<String> names = new ArrayList<>();
    for (Command command : commands) {
      if (command.name().equals(word)) {
        return command;
      }
      names.add(command.name());
    }
    throw InputErrors.invalid(
        UserText.quote(word)
            + " is not a command; "
            + Spelling.nearest(word, names)
                .map(name -> "did you mean " + name + "?")
                .orElse("start with " + Choices.either(names)));
  }

  private int run(Command command, List<String> args) {
    List<String> options = beforeDoubleDash(args);
    if (options.contains(Options.HELP) || options.contains("-h")) {
      return print(Usage.of(command));
    }
    call = new Invocation(new Arguments(Options.of(command), args), terminal);
    call.loadPlugins();
    int exit = command.run(call);
    call.noteUnusedColumns();
    return exit;
  }

  private int print(String text) {
    PrintWriter out =
        new PrintWriter(new OutputStreamWriter(terminal.out(), StandardCharsets.UTF_8));
    out.print(text);
    out.flush();
    return Exit.SOLVED;
  }

  private int report(ConvectException error, List<String> args) {
    if (error.getCause() instanceof IOException cause && "Broken pipe".equals(cause.getMessage())) {
      return Exit.FAILED; // The reader, such as head, has all that it wanted.
    }
    CaseWording wording = call == null ? CaseWording.SI : call.errorWording();
    say(wording.message(error), error, args);
    int format = args.indexOf(Options.FORMAT);
    boolean json =
        args.contains(Options.FORMAT + "=json")
            || (format >= 0
                && format + 1 < args.size()
                && args.get(format + 1).equalsIgnoreCase("json"));
    if (json && (call == null || !call.resultsStarted())) {
      try {
        Json.write(
            terminal.out(),
            out -> JsonOutcomeWriter.write(out, Outcome.failed(wording.source(), error)));
      } catch (IOException e) {
        say("cannot write standard output: " + e.getMessage(), e, args);
      }
    }
    return Exit.of(error);
  }

  private void say(String message, Throwable cause, List<String> args) {
    terminal.err().println("convect: " + UserText.line(message));
    if (args.contains(Options.DEBUG)) {
      cause.printStackTrace(terminal.err());
    }
  }
}
