package org.convect.cases.internal.read;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.convect.base.ConvectException;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.CaseBuilder;
import org.convect.cases.internal.keys.FluidKeys;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Vocabulary;
import org.convect.cases.internal.units.UserText;
import org.jspecify.annotations.Nullable;

/** The keys that a command line gives to every case. */
public final class Overrides {
  /** The option that gives a key by its path. */
  public static final String SET = "--set";

  private final Map<Key, String> flags;
  private final Case shared;

  /** These wait for each case, whose items they may name. */
  private final Map<Key, String> paths = new LinkedHashMap<>();

  /** Reads them once. A file in a flag is relative to the working folder, not to the case's. */
  Overrides(CaseOptions options, Path folder) {
    flags = options.flags();
    Case empty =
        Case.empty(
            options.vocabulary(), flags.containsKey(FluidKeys.FLUID_TABLE) ? Path.of("") : folder);
    CaseBuilder builder = empty.toBuilder();
    for (Map.Entry<Key, String> flag : flags.entrySet()) {
      if (flag.getKey().path() == null) {
        builder.replace(flag.getKey(), flag.getValue());
      } else {
        paths.put(flag.getKey(), flag.getValue());
        if (!flag.getValue().isEmpty()) {
          // A value that cannot be read stops the run, and does not fail each case in turn.
          empty.toBuilder().replace(flag.getKey(), flag.getValue());
        }
      }
    }
    shared = builder.build();
  }

  /** Adds to flags the values of {@code --set}, each {@code PATH=VALUE}. */
  public static void addSettings(
      List<String> settings, Vocabulary vocabulary, Map<Key, String> flags) {
    for (String setting : settings) {
      String[] sides = setting.split("=", 2);
      if (sides.length < 2) {
        throw ConvectException.invalidInput(
            SET,
            "is "
                + UserText.quote(setting)
                + "; give a key, = and its value, as in \"length=2 m\"");
      }
      Key key = vocabulary.get(UserText.strip(sides[0]));
      if (flags.put(key, UserText.strip(sides[1])) != null) {
        throw ConvectException.invalidInput(key.id(), "is given twice; keep one");
      }
    }
  }

  /** Returns the flag that takes the place of a file's key or path, or null. */
  @Nullable Key overriding(Key key) {
    for (Key flag : flags.keySet()) {
      if (key.isWithin(flag)) {
        return flag;
      }
    }
    return null;
  }

  /** Returns what a case starts from. */
  Case shared() {
    return shared;
  }

  /** Returns a case, once the file's own values are in its builder. */
  Case finish(CaseBuilder builder) {
    for (Map.Entry<Key, String> path : paths.entrySet()) {
      builder.replace(path.getKey(), path.getValue());
    }
    return builder.build();
  }
}
