package org.convect.cli.web.page;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.keys.GeometryKind;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.keys.QuestionKeys;
import org.convect.cases.internal.keys.VersionKeys;

/** Where each key stands on the page's form, as {@code form-layout.txt} says. */
final class FormLayout {
  /** The page has controls of its own for these, and shows a version only if a link gives one. */
  static final Set<Key> ELSEWHERE =
      Set.of(
          CaseKeys.GEOMETRY,
          QuestionKeys.FIND,
          QuestionKeys.TARGET,
          QuestionKeys.BETWEEN,
          VersionKeys.FORMAT_VERSION);

  private static final Set<String> SETTINGS = Set.of("label", "hint", "offers", "default");

  /**
   * The field of one key.
   *
   * @param settingsOn replace the settings on some geometries
   */
  record Field(
      Key key, Map<String, String> settings, Map<GeometryKind, Map<String, String>> settingsOn) {}

  /** Fields of which a case gives one. */
  record Row(boolean rare, List<Field> fields) {}

  private final Map<String, List<Row>> sections = new LinkedHashMap<>();
  private final Map<Key, List<Row>> homes = new HashMap<>();

  private FormLayout() {}

  /**
   * Returns the rows of each section. A key that the text leaves out is rare, and goes to the
   * section of the key that is declared before it. A list has no field.
   */
  static Map<String, List<Row>> of(String text) {
    FormLayout layout = new FormLayout();
    List<Row> section = new ArrayList<>();
    for (String line : text.lines().map(String::strip).toList()) {
      if (line.startsWith("[")) {
        section = new ArrayList<>();
        layout.sections.put(line.substring(1, line.length() - 1), section);
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        layout.place(line, section);
      }
    }
    for (Key key : Keys.ALL.keys()) {
      section = layout.homes.getOrDefault(key, section);
      if (!layout.homes.containsKey(key) && !ELSEWHERE.contains(key) && !key.isList()) {
        section.add(new Row(true, List.of(new Field(key, Map.of(), Map.of()))));
      }
    }
    return layout.sections;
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
    } else if (homes.put(Keys.ALL.get(subject), section) == null) {
      row.add(new Field(Keys.ALL.get(subject), settings, new EnumMap<>(GeometryKind.class)));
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
}
