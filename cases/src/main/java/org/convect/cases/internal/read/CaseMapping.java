package org.convect.cases.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.convect.cases.internal.units.UserText;
import org.jspecify.annotations.Nullable;

/**
 * One case of a YAML or JSON file, or one item of its lists, as names and values in their order.
 */
final class CaseMapping implements Written {
  /** A name and its value. */
  record Pair(String name, Written value) {}

  final long line;
  final List<Pair> pairs = new ArrayList<>();

  /**
   * The pairs of each mapping that a YAML merge key brought in. The own win, and then the first.
   */
  final List<List<Pair>> inherited = new ArrayList<>(0);

  /** What is wrong with the case's structure. */
  @Nullable String fault;

  private long size;

  CaseMapping(long line) {
    this.line = line;
  }

  @Override
  public long size() {
    return size;
  }

  void add(String name, Written value) {
    // Editors find the schema through this name.
    if (!name.equals("$schema")) {
      pairs.add(new Pair(name, value));
      size += value.size();
    }
  }

  void inherit(CaseMapping parent) {
    if (!parent.pairs.isEmpty()) {
      inherited.add(parent.pairs);
    }
    inherited.addAll(parent.inherited);
    size += parent.size;
    if (parent.fault != null) {
      refuse(parent.fault);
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
