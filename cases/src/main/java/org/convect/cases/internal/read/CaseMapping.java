package org.convect.cases.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.convect.cases.internal.units.UserText;
import org.jspecify.annotations.Nullable;

/** One case of a YAML or JSON file, as names and texts in their order. */
final class CaseMapping {
  /** A name and its value, which is empty for null. */
  record Pair(String name, String text) {}

  final long line;
  final List<Pair> pairs = new ArrayList<>();

  /** What a YAML merge key brought in, which the case's own pairs override. */
  final List<Pair> inherited = new ArrayList<>(0);

  /** What is wrong with the case's structure. */
  @Nullable String fault;

  CaseMapping(long line) {
    this.line = line;
  }

  void add(String name, String text) {
    // Editors find the schema through this name.
    if (!name.equals("$schema")) {
      pairs.add(new Pair(name, UserText.strip(text)));
    }
  }

  void refuse(String problem) {
    fault = fault == null ? problem : fault;
  }

  void refuseNested(String name) {
    refuse(
        UserText.quote(name)
            + " holds a list or more keys; give each key one value, and several cases as a list"
            + " at the top of the file");
  }

  static CaseMapping notOne(long line) {
    CaseMapping mapping = new CaseMapping(line);
    mapping.refuse("this is not a case; give keys with their values, such as geometry: plate");
    return mapping;
  }
}
