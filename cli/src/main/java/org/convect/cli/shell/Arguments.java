package org.convect.cli.shell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.convect.base.ConvectException;
import org.convect.base.internal.Spelling;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.units.UserText;
import org.convect.cli.shell.Options.Arity;
import org.convect.cli.shell.Options.Option;
import org.jspecify.annotations.Nullable;

/**
 * The words of a command line, sorted by option. Picocli could do this too, but its classes are too
 * old for Java 17 to archive, and loading them would be a third of a run.
 */
final class Arguments {
  private final Options declared;
  private final Map<String, List<String>> values = new HashMap<>();
  private @Nullable String argument;

  Arguments(Options declared, List<String> words) {
    this.declared = declared;
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (word.equals("--")) {
        rest.forEachRemaining(this::setArgument);
      } else if (word.startsWith("-") && word.length() > 1) {
        readOption(word, rest);
      } else {
        setArgument(word);
      }
    }
    Options.Argument wanted = declared.declaredArgument();
    if (argument == null && wanted != null && wanted.required()) {
      throw InputErrors.invalid(wanted.label() + " is missing. " + wanted.help());
    }
  }

  private void readOption(String word, Iterator<String> rest) {
    int equals = word.indexOf('=');
    String typed = equals < 0 ? word : word.substring(0, equals);
    // A flag may be spelt as its key is in a file.
    String name = UserText.british(typed.toLowerCase(Locale.ROOT).replace('_', '-'));
    Option option = declared.byName().get(name);
    if (option == null) {
      throw unknown(typed, name);
    }
    List<String> given = values.getOrDefault(name, new ArrayList<>());
    if (!given.isEmpty() && option.arity() != Arity.MANY) {
      throw InputErrors.invalid(name + " is given twice; keep one");
    }
    if (option.arity() == Arity.NONE && equals >= 0) {
      throw InputErrors.invalid(name + " takes no value; give it alone");
    }
    if (option.arity() == Arity.NONE || equals >= 0) {
      given.add(word.substring(equals + 1));
    } else {
      String value = rest.hasNext() ? rest.next() : "--";
      if (value.startsWith("--")) {
        throw InputErrors.invalid(name + " has no value; give one after it");
      }
      given.add(value);
    }
    values.put(name, given);
  }

  private void setArgument(String word) {
    if (argument != null || declared.declaredArgument() == null) {
      throw InputErrors.invalid(
          UserText.quote(word)
              + " is one argument too many; put quotes around a value with a space, as in \"10 m/s\"");
    }
    argument = word;
  }

  private ConvectException unknown(String typed, String name) {
    Optional<String> meant =
        Keys.ALL
            .lookalike(name)
            .map(Key::flag)
            .filter(declared.byName()::containsKey)
            .or(() -> Spelling.nearest(name, declared.byName().keySet()));
    return InputErrors.invalid(
        UserText.quote(typed)
            + " is not an option; "
            + meant.map(flag -> "did you mean " + flag + "?").orElse("--help lists them"));
  }

  Optional<String> argument() {
    return Optional.ofNullable(argument);
  }

  /** Returns what was given for an option; that of a toggle is the toggle itself. */
  List<String> values(String option) {
    return values.getOrDefault(option, List.of());
  }
}
