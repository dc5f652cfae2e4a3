package org.convect.properties.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.convect.base.internal.Spelling;

/** Finds the fluid name that a user most likely meant. */
public final class NameHints {
  private static final String CONCENTRATION = "N%";
  private static final Pattern GRADED = Pattern.compile("([a-zA-Z]{5,})[®™]?[ -]+.{1,5}");

  /** A shorter word is part of too many names to be a hint. */
  private static final int SHORTEST_PART = 4;

  private NameHints() {}

  /**
   * Returns the known grades of a product line, if the text names another grade of it. The nearest
   * in spelling would be a different fluid: Therminol 55 is no slip for Therminol 66.
   */
  public static List<String> otherGrades(String text, List<String> names) {
    Matcher product = GRADED.matcher(FluidName.parse(text).substance());
    List<String> grades = new ArrayList<>();
    if (product.matches() && solutionWithin(text, names).isEmpty()) {
      String line = product.group(1).toLowerCase(Locale.ROOT) + "-";
      for (String name : names) {
        // A second source has the name of the first, and an ending.
        if (name.startsWith(line) && grades.stream().noneMatch(name::startsWith)) {
          grades.add(name);
        }
      }
    }
    return grades;
  }

  /**
   * Returns a solution that the text names, or else the first name that starts with it, or holds
   * it, or is nearest in spelling. A name with a concentration is compared only with solutions.
   */
  public static Optional<String> nearest(String text, List<String> names) {
    return solutionWithin(text, names).or(() -> similar(text, names));
  }

  /** Finds a solution beside a number that cannot be read, as in EG50 or 50/50 ethylene glycol. */
  private static Optional<String> solutionWithin(String text, List<String> names) {
    String typed = Synonyms.key(text);
    return names.stream()
        .filter(name -> name.endsWith(CONCENTRATION) && standsBesideNumber(substance(name), typed))
        .max(Comparator.comparing(name -> substance(name).length()));
  }

  private static boolean standsBesideNumber(String substance, String typed) {
    String rest = typed.replace(substance, "");
    return typed.contains(substance)
        && rest.matches(substance.length() < SHORTEST_PART ? "[0-9.]+" : ".*[0-9].*");
  }

  private static String substance(String solution) {
    return Synonyms.key(solution.replace(CONCENTRATION, ""));
  }

  private static Optional<String> similar(String text, List<String> names) {
    FluidName typed = FluidName.parse(text);
    boolean solution = typed.fraction().isPresent();
    Map<String, String> byKey = new LinkedHashMap<>();
    for (String name : names) {
      if (!solution || name.endsWith(CONCENTRATION)) {
        byKey.putIfAbsent(solution ? substance(name) : Synonyms.key(name), name);
      }
    }
    String prefix = typed.library().isEmpty() ? "" : typed.library() + "::";
    String key = Synonyms.key(prefix + typed.substance());
    return firstThat(byKey.keySet(), key, String::startsWith)
        .or(() -> firstThat(byKey.keySet(), key, String::contains))
        .or(() -> Spelling.nearest(key, byKey.keySet()))
        .map(byKey::get);
  }

  private static Optional<String> firstThat(
      Set<String> names, String key, BiPredicate<String, String> has) {
    return names.stream()
        .filter(name -> key.length() >= SHORTEST_PART && has.test(name, key))
        .findFirst();
  }
}
