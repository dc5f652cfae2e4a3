package org.convect.properties.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.convect.base.internal.Spelling;

/** Finds the fluid name that a user most likely meant. */
public final class NameHints {
  private static final String CONCENTRATION = "N%";

  private NameHints() {}

  /**
   * Returns the first name that starts with the typed one, or else the nearest in spelling. A name
   * with a concentration is compared only with solutions, and by its substance.
   */
  public static Optional<String> nearest(String text, List<String> names) {
    if (text.matches(".*[ -][0-9.]+")) {
      // The number may be a concentration that lacks its per cent sign.
      String meant = Synonyms.key(FluidName.parse(text + "%").substance() + CONCENTRATION);
      for (String name : names) {
        if (Synonyms.key(name).equals(meant)) {
          return Optional.of(name);
        }
      }
    }
    FluidName typed = FluidName.parse(text);
    boolean solution = typed.fraction().isPresent();
    Map<String, String> byKey = new LinkedHashMap<>();
    for (String name : names) {
      if (!solution || name.endsWith(CONCENTRATION)) {
        byKey.putIfAbsent(Synonyms.key(solution ? name.replace(CONCENTRATION, "") : name), name);
      }
    }
    String prefix = typed.library().isEmpty() ? "" : typed.library() + "::";
    String key = Synonyms.key(prefix + typed.substance());
    return byKey.keySet().stream()
        .filter(name -> key.length() > 3 && name.startsWith(key))
        .findFirst()
        .or(() -> Spelling.nearest(key, byKey.keySet()))
        .map(byKey::get);
  }
}
