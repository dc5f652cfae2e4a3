package org.convect.properties.internal.coolprop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.convect.properties.internal.FluidName;
import org.convect.properties.internal.Resources;
import org.convect.properties.internal.Synonyms;
import org.jspecify.annotations.Nullable;

/**
 * The names of CoolProp's pure fluids and ready-made mixtures. They are known without the library,
 * and in any letter case.
 */
final class FluidIndex {
  enum Kind {
    PURE,
    MIXTURE
  }

  record Entry(Kind kind, String name, List<String> aliases) {}

  static final List<Entry> ENTRIES = read();

  private static final Map<String, Entry> BY_KEY = byKey();

  private FluidIndex() {}

  private static List<Entry> read() {
    List<Entry> entries = new ArrayList<>();
    for (String line : Resources.lines(FluidIndex.class, "names.txt")) {
      List<String> fields = List.copyOf(Resources.split(line, "|"));
      entries.add(
          new Entry(Kind.valueOf(fields.get(0)), fields.get(1), fields.subList(2, fields.size())));
    }
    return List.copyOf(entries);
  }

  private static Map<String, Entry> byKey() {
    Map<String, Entry> byKey = new HashMap<>();
    for (Entry entry : ENTRIES) {
      byKey.put(Synonyms.key(entry.name()), entry);
      entry.aliases().forEach(alias -> byKey.putIfAbsent(Synonyms.key(alias), entry));
    }
    return byKey;
  }

  /** Returns the entry of a name's substance, whatever its prefix and concentration. */
  static @Nullable Entry ofSubstance(FluidName typed) {
    String name = typed.mainName();
    return BY_KEY.get(Synonyms.key(name.equals("steam") ? "water" : name));
  }

  /** Returns the entry that a whole name means, if any. */
  static @Nullable Entry find(FluidName typed) {
    boolean prefixed = typed.library().equals("HEOS");
    if (typed.fraction().isPresent() || !(prefixed || typed.library().isEmpty())) {
      return null;
    }
    Entry listed = ofSubstance(typed);
    // A later version may have fluids that the index lacks.
    return listed == null && prefixed ? new Entry(Kind.PURE, typed.substance(), List.of()) : listed;
  }
}
