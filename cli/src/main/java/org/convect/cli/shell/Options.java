package org.convect.cli.shell;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.keys.Choices;
import org.convect.cases.internal.keys.FluidKeys;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.read.Overrides;
import org.convect.cases.internal.write.Format;
import org.jspecify.annotations.Nullable;

/** Declares what a command takes. Every value arrives as text, through {@link Invocation}. */
public final class Options {
  static final String FORMAT = "--format";
  static final String OUTPUT = "--output";
  static final String UNITS = "--units";
  static final String ENCODING = "--encoding";
  static final String COLUMN = "--column";
  static final String STRICT = "--strict";
  static final String DEBUG = "--debug";
  static final String HELP = "--help";
  static final String PLUGINS = "--plugins";
  static final List<String> SYSTEMS = List.of("si", "us");

  /** How many values an option takes in all. */
  enum Arity {
    NONE,
    ONE,
    MANY
  }

  record Option(
      String name, Arity arity, String label, Supplier<String> help, List<String> choices) {}

  record Argument(String label, boolean required, String help, List<String> choices) {}

  private final Map<String, Option> byName = new LinkedHashMap<>();
  private @Nullable Argument argument;
  private List<String> footer = List.of();

  Options() {}

  static Options of(Command command) {
    Options options =
        new Options()
            .toggle(HELP, "Show this help.")
            .toggle(DEBUG, "Show the stack trace of an error.")
            .values(
                PLUGINS,
                "PATH",
                "Load a plug-in jar, or a folder of them, as CONVECT_PLUGINS does.");
    command.declare(options);
    return options;
  }

  /** Declares the one argument that is not an option. */
  public Options argument(String label, boolean required, String help, String... choices) {
    argument = new Argument(label, required, help, List.of(choices));
    return this;
  }

  /** Declares an option with a value. */
  public Options value(String name, String label, String help, String... choices) {
    return add(new Option(name, Arity.ONE, label, () -> help, List.of(choices)));
  }

  /** Declares an option with a value, which may be given more than once. */
  public Options values(String name, String label, String help) {
    return add(new Option(name, Arity.MANY, label, () -> help, List.of()));
  }

  /** Declares an option without a value. */
  public Options toggle(String name, String help) {
    return add(new Option(name, Arity.NONE, "", () -> help, List.of()));
  }

  /** Declares {@code --output} alone, for a command with one format. */
  public Options output() {
    return value(OUTPUT, "FILE", "Write to this file, whole or not at all.");
  }

  /** Declares {@code --format}, {@code --output} and {@code --units}. */
  public Options results() {
    value(
        FORMAT,
        "FORMAT",
        "One of " + Choices.either(formats()) + ". The ending of --output implies it.",
        formats().toArray(new String[0]));
    value(
        UNITS, "si|us", "Units of the results. JSON is always SI.", SYSTEMS.toArray(new String[0]));
    return output();
  }

  /** Declares {@code --strict}. */
  public Options strict() {
    return toggle(STRICT, "Exit with 1 if there is a warning.");
  }

  /** Declares a flag for every key of a case. */
  public Options keys() {
    return keys(Keys.ALL.keys());
  }

  /** Declares a flag for each of these keys, and how to read files if a key names one. */
  public Options keys(Collection<Key> keys) {
    if (keys.contains(FluidKeys.FLUID_TABLE)) {
      value(ENCODING, "NAME", "Of the text files, such as GBK or Windows-1251 [detected].");
      values(
          COLUMN,
          "COLUMN=NAME",
          "Name a table's column, by its heading or number, as in \"u=viscosity [cP]\".");
    }
    if (keys.contains(CaseKeys.GEOMETRY)) {
      values(Overrides.SET, "KEY=VALUE", "Give a key as a file names it, as in \"length=2 m\".");
    }
    for (Key key : keys) {
      add(
          new Option(
              key.flag(), Arity.ONE, KeyHelp.label(key), () -> KeyHelp.text(key), key.choices()));
    }
    return this;
  }

  /** Adds lines to the end of the help. */
  public Options footer(String... lines) {
    footer = List.of(lines);
    return this;
  }

  List<String> footerLines() {
    return footer;
  }

  @Nullable Argument declaredArgument() {
    return argument;
  }

  Map<String, Option> byName() {
    return byName;
  }

  static List<String> formats() {
    List<String> formats = new ArrayList<>();
    for (Format format : Format.values()) {
      formats.add(format.name().toLowerCase(Locale.ROOT));
    }
    return formats;
  }

  private Options add(Option option) {
    if (byName.put(option.name(), option) != null) {
      throw new IllegalStateException(option.name() + " is declared twice");
    }
    return this;
  }
}
