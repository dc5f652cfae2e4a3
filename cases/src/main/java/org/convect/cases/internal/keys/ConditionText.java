package org.convect.cases.internal.keys;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.convect.cases.internal.keys.Condition.Term;
import org.jspecify.annotations.Nullable;

/** Puts a condition into words, for errors, help and the schema. */
public final class ConditionText {
  private ConditionText() {}

  /**
   * Returns where a condition holds, such as {@code plate; jet with slot_width}, or an empty string
   * if it always does.
   */
  public static String of(Condition condition) {
    Map<String, List<String>> places = new LinkedHashMap<>();
    for (GeometryKind geometry : condition.geometries()) {
      places.computeIfAbsent(on(geometry, condition), text -> new ArrayList<>()).add(geometry.id());
    }
    List<String> parts = new ArrayList<>();
    places.forEach(
        (text, ids) ->
            parts.add(
                ids.size() == GeometryKind.values().length
                    ? text
                    : text.isEmpty() ? String.join(", ", ids) : Choices.either(ids) + " " + text));
    return String.join("; ", parts);
  }

  /**
   * Returns what a condition asks on one geometry, such as {@code with diameter and pitch}, or an
   * empty string if it asks nothing more.
   *
   * @param geometry or null for any
   */
  public static String on(@Nullable GeometryKind geometry, Condition condition) {
    List<List<Term>> ways = condition.ways(geometry);
    List<Term> shared = new ArrayList<>(ways.size() > 1 ? ways.get(0) : List.of());
    ways.forEach(shared::retainAll);
    if (shared.isEmpty()) {
      return any(ways);
    }
    List<List<Term>> rests =
        ways.stream()
            .map(way -> way.stream().filter(term -> !shared.contains(term)).toList())
            .toList();
    return all(shared) + (rests.contains(List.of()) ? "" : ", and then " + any(rests));
  }

  private static String any(List<List<Term>> ways) {
    if (ways.stream().allMatch(way -> way.size() == 1 && !way.get(0).negated())) {
      List<String> settings = ways.stream().map(way -> setting(way.get(0))).toList();
      return settings.isEmpty() ? "" : "with " + Choices.either(settings);
    }
    return String.join(", or ", ways.stream().map(ConditionText::all).toList());
  }

  private static String all(List<Term> terms) {
    List<String> with = new ArrayList<>();
    List<String> without = new ArrayList<>();
    for (Term term : terms) {
      (term.negated() ? without : with).add(setting(term));
    }
    List<String> parts = new ArrayList<>();
    if (!with.isEmpty()) {
      parts.add("with " + String.join(" and ", with));
    }
    if (!without.isEmpty()) {
      parts.add("without " + Choices.either(without));
    }
    return String.join(" and ", parts);
  }

  private static String setting(Term term) {
    return term.key() + (term.words().isEmpty() ? "" : ": " + Choices.either(term.words()));
  }
}
