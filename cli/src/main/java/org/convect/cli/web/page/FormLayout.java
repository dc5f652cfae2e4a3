package org.convect.cli.web.page;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convect.cases.internal.keys.GeometryKind;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;

/** Where each key stands on the page's form, as {@code form-layout.txt} says. */
final class FormLayout {
  /** The page has controls of its own for these. */
  static final Set<Key> ELSEWHERE = Set.of(Key.GEOMETRY, Key.FIND, Key.TARGET, Key.BETWEEN);

  private static final Set<String> SETTINGS = Set.of("if", "label", "hint", "offers", "default");

  /** A test of a case: that it has a key, or if there are words, that the key is one of them. */
  record Term(Key key, List<String> words, boolean negated) {}

  /**
   * The field of one key.
   *
   * @param when it shows if all the terms of any one list hold, or if there are no lists
   * @param settingsOn replace the settings on some geometries
   */
  record Field(
      Key key,
      List<List<Term>> when,
      Map<String, String> settings,
      Map<GeometryKind, Map<String, String>> settingsOn) {}

  /** Fields of which a case gives one. */
  record Row(boolean rare, List<Field> fields) {}

  private final Map<String, List<Row>> sections = new LinkedHashMap<>();
  private final Map<Key, List<Row>> homes = new EnumMap<>(Key.class);

  private final Map<String, String> abbreviations = new HashMap<>();

  private FormLayout() {}

  /**
   * Returns the rows of each section. A key that the text leaves out is rare, and goes to the
   * section of the key that is declared before it.
   */
  static Map<String, List<Row>> of(String text) {
    FormLayout layout = new FormLayout();
    List<Row> section = new ArrayList<>();
    for (String line : text.lines().map(String::strip).toList()) {
      if (line.startsWith("[")) {
        section = new ArrayList<>();
        layout.sections.put(line.substring(1, line.length() - 1), section);
      } else if (line.startsWith("$")) {
        String[] sides = line.split(" ", 2);
        layout.abbreviations.put(sides[0], sides[1]);
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        layout.place(layout.spelledOut(line), section);
      }
    }
    for (Key key : Key.ALL) {
      section = layout.homes.getOrDefault(key, section);
      if (!layout.homes.containsKey(key) && !ELSEWHERE.contains(key)) {
        section.add(new Row(true, List.of(new Field(key, List.of(), Map.of(), Map.of()))));
      }
    }
    return layout.sections;
  }

  private String spelledOut(String line) {
    return Stream.of(line.split(" ", -1))
        .map(word -> abbreviations.getOrDefault(word, word))
        .collect(Collectors.joining(" "));
  }

  private void place(String line, List<Row> section) {
    String[] parts = line.split(" *\\| *", -1);
    String[] words = parts[0].split(" ", -1);
    String subject = words[words.length - 1];
    Map<String, String> settings = settings(parts, line);
    if (!words[0].equals("or") && !words[0].equals("on")) {
      section.add(new Row(words[0].equals("rare"), new ArrayList<>()));
    }
    List<Field> row = section.get(section.size() - 1).fields();
    if (words[0].equals("on")) {
      for (String geometry : subject.split(",", -1)) {
        row.get(row.size() - 1).settingsOn().put(GeometryKind.of(geometry), settings);
      }
    } else if (homes.put(Keys.get(subject), section) == null) {
      row.add(field(Keys.get(subject), settings));
    } else {
      throw new IllegalArgumentException(subject + " is placed twice");
    }
  }

  private static Map<String, String> settings(String[] parts, String line) {
    Map<String, String> settings = new HashMap<>();
    for (int i = 1; i < parts.length; i++) {
      String[] setting = parts[i].split(" ", 2);
      if (!SETTINGS.contains(setting[0])) {
        throw new IllegalArgumentException("unknown setting in: " + line);
      }
      settings.put(setting[0], setting[1]);
    }
    return settings;
  }

  private static Field field(Key key, Map<String, String> settings) {
    List<List<Term>> when = new ArrayList<>();
    for (String all : Objects.requireNonNullElse(settings.remove("if"), "").split(" or ", -1)) {
      if (!all.isEmpty()) {
        when.add(List.of(all.split(" and ", -1)).stream().map(FormLayout::term).toList());
      }
    }
    return new Field(key, when, settings, new EnumMap<>(GeometryKind.class));
  }

  private static Term term(String text) {
    String[] sides = text.replaceFirst("^not ", "").split("=", 2);
    Key key = Keys.get(sides[0]);
    List<String> words = sides.length == 1 ? List.of() : List.of(sides[1].split(",", -1));
    if (!key.choices().isEmpty() && !key.choices().containsAll(words)) {
      throw new IllegalArgumentException("unknown word in: " + text);
    }
    return new Term(key, words, text.startsWith("not "));
  }
}
