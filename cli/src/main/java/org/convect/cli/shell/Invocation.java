package org.convect.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.convect.base.ConvectException;
import org.convect.cases.internal.io.ColumnNames;
import org.convect.cases.internal.io.Encodings;
import org.convect.cases.internal.io.FrontEnd;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.io.ReadOptions;
import org.convect.cases.internal.keys.CaseWording;
import org.convect.cases.internal.keys.Choices;
import org.convect.cases.internal.keys.FluidKeys;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.problem.ProblemBuilder;
import org.convect.cases.internal.read.CaseOptions;
import org.convect.cases.internal.read.CaseSource;
import org.convect.cases.internal.read.Overrides;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.units.Units;
import org.convect.cases.internal.units.UserText;
import org.convect.cases.internal.write.Format;
import org.convect.cli.plugin.CommandLineInjector;
import org.convect.cli.plugin.PluginJars;
import org.jspecify.annotations.Nullable;

/** One run of a command: what was typed, and the ways in and out. */
public final class Invocation {
  private static final int MOST_NOTICES = 100;

  /** Writes to a stream, which it leaves open. */
  public interface Content {
    /** Writes it. */
    void write(OutputStream out) throws IOException;
  }

  private final Arguments parsed;
  private final Terminal terminal;
  private final Set<Path> inputs = ConcurrentHashMap.newKeySet();
  private final Set<String> noticed = ConcurrentHashMap.newKeySet();
  private @Nullable ProblemBuilder problems;
  private List<Path> plugins = List.of();
  private @Nullable ReadOptions reading;
  private boolean resultsStarted;
  private CaseWording wording = CaseWording.SI;
  private @Nullable String embeddedCases;

  Invocation(Arguments parsed, Terminal terminal) {
    this.parsed = parsed;
    this.terminal = terminal;
  }

  /** Loads any plug-ins at once, so that every command reports a broken one before it writes. */
  void loadPlugins() {
    List<String> paths = new ArrayList<>(values(Options.PLUGINS));
    paths.add(Objects.requireNonNullElse(System.getenv("CONVECT_PLUGINS"), ""));
    plugins = PluginJars.of(paths, this::notice);
    inputs.addAll(plugins);
    if (!plugins.isEmpty()) {
      problems();
    }
  }

  /**
   * Returns a run of another command within this one, as for a request to the server. It shares
   * this run's library, takes its cases from a text, opens no fluid table by name, and keeps its
   * {@link #notices} to itself.
   */
  public Invocation embedded(Command command, List<String> words, String cases, OutputStream out) {
    PrintStream unheard = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
    Invocation inner =
        new Invocation(
            new Arguments(Options.of(command), words),
            new Terminal(InputStream.nullInputStream(), out, unheard, false, false));
    inner.embeddedCases = cases;
    inner.problems =
        new ProblemBuilder(problems().convect(), Invocation::refuseFile, inner::notice);
    return inner;
  }

  private static InputFile refuseFile(Path file) {
    throw ConvectException.invalidInput(
        FluidKeys.FLUID_TABLE.id(),
        "is "
            + UserText.quote(file.toString())
            + ", but the server reads no file; give the table itself, with a line for each row");
  }

  /** Returns the argument that is not an option. */
  public Optional<String> argument() {
    return parsed.argument();
  }

  /** Returns whether an option was given. */
  public boolean has(String option) {
    return !values(option).isEmpty();
  }

  /** Returns an option's value. */
  public Optional<String> value(String option) {
    return has(option) ? Optional.of(values(option).get(0)) : Optional.empty();
  }

  /** Returns the values of an option that may be given more than once. */
  public List<String> values(String option) {
    return parsed.values(option);
  }

  /** Returns an option's value as an exact number with its unit. */
  public Optional<Quantity> quantity(String option, Dimension dimension) {
    Optional<Quantity> quantity =
        value(option).map(text -> Quantity.parse(option, text, dimension));
    if (quantity.isPresent() && quantity.get().uncertain()) {
      throw ConvectException.invalidInput(
          option, "is " + quantity.get().typed() + "; give an exact value");
    }
    return quantity;
  }

  /** Returns an option's value as a whole number from {@code min} to {@code max}. */
  public int count(String option, int fallback, int min, int max) {
    double count =
        quantity(option, Dimension.NUMBER).map(Quantity::value).orElse((double) fallback);
    if (has(option) && (count < min || count > max || count != Math.rint(count))) {
      throw ConvectException.invalidInput(
          option,
          "is " + values(option).get(0) + "; give a whole number from " + min + " to " + max);
    }
    return (int) count;
  }

  /** Returns the keys that were given as flags, or with {@code --set}. */
  public Map<Key, String> flags() {
    Map<Key, String> flags = new LinkedHashMap<>();
    for (Key key : Keys.ALL.keys()) {
      if (has(key.flag())) {
        flags.put(key, UserText.strip(values(key.flag()).get(0)));
      }
    }
    Overrides.addSettings(values(Overrides.SET), Keys.ALL, flags);
    return flags;
  }

  /** Opens the cases that the argument and the flags state. */
  public CaseSource cases() {
    CaseOptions options = CaseOptions.of(flags(), keys -> problems().check(keys));
    if (embeddedCases != null) {
      InputFile text = InputFile.ofText("the request", embeddedCases, this::notice);
      return CaseSource.open(text, options);
    }
    if (argument().isPresent()) {
      InputFile input = open(argument().get());
      try {
        return CaseSource.open(input, options);
      } catch (ConvectException e) {
        input.close();
        throw e;
      }
    }
    if (options.flags().isEmpty()) {
      throw InputErrors.invalid(
          "no case was given; name a file (- for standard input) or give keys as flags."
              + " `convect example plate` prints a case to start from");
    }
    return CaseSource.of(options);
  }

  /** Opens a file, or standard input for {@code -}. */
  public InputFile open(String file) {
    if (file.equals("-")) {
      inputs.add(Path.of("/dev/stdin"));
      return InputFile.of(terminal.in(), this::notice).with(reading());
    }
    if (!Files.exists(path(file)) && Units.isUnit(file)) {
      throw InputErrors.invalid(
          "there is no file "
              + UserText.quote(file)
              + "; if it is a unit, put quotes around it and its number, as in \"10 m/s\"");
    }
    return open(path(file));
  }

  private InputFile open(Path file) {
    ReadOptions options = reading();
    InputFile input = InputFile.of(file, this::notice).with(options);
    inputs.add(file);
    return input;
  }

  private synchronized ReadOptions reading() {
    if (reading == null) {
      reading =
          new ReadOptions(
              has(Options.ENCODING)
                  ? Encodings.named(Options.ENCODING, values(Options.ENCODING).get(0))
                  : null,
              new ColumnNames(
                  values(Options.COLUMN),
                  flags().containsKey(FluidKeys.FLUID_TABLE),
                  FrontEnd.COMMAND_LINE));
    }
    return reading;
  }

  /** Says which {@code --column} had no effect, once all tables are read. */
  void noteUnusedColumns() {
    if (has(Options.COLUMN)) {
      reading().columns().noteUnused(this::notice);
    }
  }

  private static Path path(String file) {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw InputErrors.invalid(UserText.quote(file) + " is no path: " + e.getReason());
    }
  }

  /** Returns the builder of problems, and through it the library. */
  public synchronized ProblemBuilder problems() {
    if (problems == null) {
      problems = new ProblemBuilder(CommandLineInjector.start(plugins), this::open, this::notice);
    }
    return problems;
  }

  /** Returns the format that {@code --format} names, or the name of {@code --output} implies. */
  public Format format(Format fallback) {
    String ending = InputFile.extension(value(Options.OUTPUT).orElse(""));
    String name = value(Options.FORMAT).orElse(Options.formats().contains(ending) ? ending : "");
    if (name.isEmpty()) {
      return ending.equals("txt") ? Format.TEXT : fallback;
    }
    Format format =
        Format.valueOf(
            Choices.choose(Options.FORMAT, name, Options.formats()).toUpperCase(Locale.ROOT));
    if (format == Format.XLSX && resultsOnScreen()) {
      throw InputErrors.invalid("xlsx cannot be shown on a terminal; add --output results.xlsx");
    }
    if (format == Format.JSON && display() != DisplayUnits.SI) {
      notice("JSON is always in SI, so --units does not apply");
    }
    return format;
  }

  /** Returns the units that {@code --units} names. */
  public DisplayUnits display() {
    String system =
        Choices.choose(Options.UNITS, value(Options.UNITS).orElse("si"), Options.SYSTEMS);
    return system.equals("us") ? DisplayUnits.us() : DisplayUnits.SI;
  }

  /** Returns the exit code of a run that was solved, with warnings or without. */
  public int solved(boolean warned) {
    if (warned && has(Options.STRICT)) {
      say("there is a warning, and --strict allows none");
      return Exit.FAILED;
    }
    return Exit.SOLVED;
  }

  /** Writes the results, to the file of {@code --output} or else to standard output. */
  public void write(Content results) {
    write(value(Options.OUTPUT).orElse("-"), results);
  }

  /** Writes a file, whole or not at all, and never over an input; {@code -} is standard output. */
  public void write(String file, Content content) {
    boolean standard = file.equals("-");
    resultsStarted |= standard;
    requireNotAnInput(file);
    try (OutputFile output = standard ? OutputFile.of(terminal.out()) : OutputFile.of(path(file))) {
      content.write(output.stream());
      // Writing the results may have opened another input: a fluid table.
      requireNotAnInput(file);
      output.commit();
    } catch (IOException e) {
      throw InputErrors.cannot("write " + (standard ? "standard output" : file), e);
    }
  }

  private void requireNotAnInput(String file) {
    if (file.equals("-") || !Files.isRegularFile(path(file))) {
      return;
    }
    for (Path input : inputs) {
      try {
        if (Files.exists(input) && Files.isSameFile(input, path(file))) {
          throw InputErrors.invalid("cannot write " + file + ": it is an input; name another file");
        }
      } catch (IOException e) {
        throw InputErrors.cannot("write " + file, e);
      }
    }
  }

  /** Says something on standard error, once however often it is asked. Thread-safe. */
  public void notice(String message) {
    if (!noticed.contains(message) && noticed.size() < MOST_NOTICES && noticed.add(message)) {
      say("note: " + message);
    }
  }

  /** Sets the units and the case in which an error that ends the run is worded. */
  public void wordErrors(CaseWording inTheseTerms) {
    wording = inTheseTerms;
  }

  /** Returns the terms in which an error that ends the run is worded. */
  public CaseWording errorWording() {
    return wording;
  }

  /** Returns what {@link #notice} has said, in alphabetical order. */
  public List<String> notices() {
    return noticed.stream().map(UserText::line).sorted().toList();
  }

  /** Prints one line on standard error. */
  public void say(String message) {
    terminal.err().println("convect: " + UserText.line(message));
  }

  Terminal terminal() {
    return terminal;
  }

  boolean resultsOnScreen() {
    return terminal.outOnScreen() && value(Options.OUTPUT).orElse("-").equals("-");
  }

  boolean resultsStarted() {
    return resultsStarted;
  }
}
