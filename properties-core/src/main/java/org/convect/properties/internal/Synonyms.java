package org.convect.properties.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names and aliases that mean the same fluid on each standard backend. */
public final class Synonyms {
  private static final String[][] NAMES = {
    {"air", "dry-air", "R729"},
    {"water", "H2O", "R718"},
    {"steam", "water-vapour", "water-vapor"},
    {"nitrogen", "N2", "R728"},
    {"oxygen", "O2", "R732"},
    {"argon", "Ar", "R740"},
    {"helium", "He", "R704"},
    {"hydrogen", "H2", "R702"},
    {"methane", "CH4", "R50"},
    {"carbon-dioxide", "CO2", "R744"},
    {"ethylene-glycol", "monoethylene-glycol"},
    {"propylene-glycol", "MPG", "PG"},
    {"engine-oil", "unused-engine-oil"},
    {"glycerin", "glycerine", "glycerol"},
    {"mercury", "Hg"},
    {"sodium", "Na"},
    {"lead", "Pb"},
    {"lead-bismuth", "LBE", "lead-bismuth-eutectic"},
    {"humid-air", "moist-air"},
  };

  private static final Map<String, String[]> BY_KEY = new HashMap<>();

  static {
    for (String[] names : NAMES) {
      for (String name : names) {
        BY_KEY.put(key(name), names);
      }
    }
  }

  private Synonyms() {}

  /**
   * Returns a name without what may vary: letter case, spaces, hyphens, underscores, trade mark
   * signs, and whether the figures of a formula are lowered.
   */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (char letter : name.toLowerCase(Locale.ROOT).toCharArray()) {
      if (letter >= '₀' && letter <= '₉') {
        key.append(letter - '₀');
      } else if (" -_®™".indexOf(letter) < 0) {
        key.append(letter);
      }
    }
    return key.toString();
  }

  /** Returns the main name for an alias, or else the text as it is. */
  public static String mainName(String text) {
    String[] names = BY_KEY.get(key(text));
    return names == null ? text : names[0];
  }

  /** Returns the other names for a main name. */
  public static List<String> aliases(String mainName) {
    String[] names = BY_KEY.get(key(mainName));
    return names == null ? List.of() : List.of(names).subList(1, names.length);
  }
}
