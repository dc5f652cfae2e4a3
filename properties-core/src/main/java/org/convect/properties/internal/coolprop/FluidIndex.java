package org.convect.properties.internal.coolprop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.convect.properties.internal.FluidName;
import org.convect.properties.internal.Resources;
import org.convect.properties.internal.Synonyms;
import org.jspecify.annotations.Nullable;

/** The names that CoolProp has. They are known without the library, and in any letter case. */
final class FluidIndex {
  enum Kind {
    PURE,
    MIXTURE,
    LIQUID,
    BY_MASS,
    BY_VOLUME
  }

  record Entry(Kind kind, String name, List<String> aliases) {}

  static final List<Entry> ENTRIES = read();

  /** CoolProp's incompressible liquids, by their everyday names. */
  private static final Map<String, String> LIQUIDS =
      Map.of("therminol66", "T66", "sodium", "LiqNa");

  /** CoolProp's solutions in water, by their solutes. */
  private static final Map<String, String> SOLUTIONS =
      Map.of(
          "ethyleneglycol", "MEG",
          "propyleneglycol", "MPG",
          "seawater", "MITSW",
          "glycerin", "MGL",
          "ethanol", "MEA",
          "methanol", "MMA",
          "calciumchloride", "MCA",
          "sodiumchloride", "MNA");

  private static final Map<String, Entry> HEOS = byKey(Kind.PURE, Kind.MIXTURE);
  private static final Map<String, Entry> PURE_INCOMP = byKey(Kind.LIQUID);
  private static final Map<String, Entry> MIXED_INCOMP = byKey(Kind.BY_MASS, Kind.BY_VOLUME);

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

  private static Map<String, Entry> byKey(Kind... kinds) {
    Map<String, Entry> byKey = new HashMap<>();
    for (Entry entry : ENTRIES) {
      if (List.of(kinds).contains(entry.kind())) {
        byKey.put(Synonyms.key(entry.name()), entry);
        entry.aliases().forEach(alias -> byKey.putIfAbsent(Synonyms.key(alias), entry));
      }
    }
    return byKey;
  }

  /** Returns the pure fluid or ready-made mixture of a name, whatever its concentration. */
  static @Nullable Entry compressible(FluidName typed) {
    String name = typed.mainName();
    return HEOS.get(Synonyms.key(name.equals("steam") ? "water" : name));
  }

  /** Returns what a name stands for. Without a prefix, a pure fluid comes first. */
  static @Nullable Entry find(FluidName typed) {
    boolean whole = typed.fraction().isEmpty();
    if (typed.library().equals("HEOS")) {
      Entry listed = compressible(typed);
      // A later version may have fluids that the index lacks.
      return !whole
          ? null
          : listed != null ? listed : new Entry(Kind.PURE, typed.substance(), List.of());
    }
    boolean bare = typed.library().isEmpty();
    if (!bare && !typed.library().equals("INCOMP")) {
      return null;
    }
    String key = Synonyms.key(typed.mainName());
    Entry entry = bare && whole ? compressible(typed) : null;
    if (entry == null && whole) {
      entry = PURE_INCOMP.get(Synonyms.key(LIQUIDS.getOrDefault(key, key)));
    }
    return entry != null ? entry : MIXED_INCOMP.get(Synonyms.key(SOLUTIONS.getOrDefault(key, key)));
  }
}
