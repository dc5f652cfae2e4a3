package org.convect.properties.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.convect.base.internal.Spelling;

/** Finds the fluid name that a user most likely meant. */
public final class NameHints {
  private static final String CONCENTRATION = "N%";

  private NameHints() {}

  /**
   * Returns the first name that starts with the typed one, or else the nearest in spelling. A name
   * with a concentration is compared only with solutions, and by its substance, which may be any
   * part of their names.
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
    return firstThat(byKey.keySet(), key, String::startsWith)
        .or(() -> firstThat(byKey.keySet(), key, (name, part) -> solution && name.contains(part)))
        .or(() -> Spelling.nearest(key, byKey.keySet()))
        .map(byKey::get);
  }

  /** A key of three letters or fewer is part of too many names to be a hint. */
  private static Optional<String> firstThat(
      Set<String> names, String key, BiPredicate<String, String> has) {
    return names.stream().filter(name -> key.length() > 3 && has.test(name, key)).findFirst();
  }
}
