package org.convect.cases.internal.read;

import java.nio.file.Path;
import java.util.Map;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.Key;

/** The keys that a command line gives to every case. */
final class Overrides {
  private Overrides() {}

  /** Reads them once. A path in a flag is relative to the working folder, not to the file's. */
  static Case read(Map<Key, String> flags, Path folder) {
    Case.Builder shared = Case.builder(flags.containsKey(Key.FLUID_TABLE) ? Path.of("") : folder);
    for (Map.Entry<Key, String> flag : flags.entrySet()) {
      shared.read(flag.getKey(), flag.getValue());
    }
    return shared.build();
  }
}
