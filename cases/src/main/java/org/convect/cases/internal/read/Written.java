package org.convect.cases.internal.read;

import java.util.List;

/** A value as YAML or JSON has it. */
sealed interface Written permits Written.Text, Written.Sequence, CaseMapping {
  /** Returns how many values it holds in all, which is what an alias of it adds to a file. */
  long size();

  /** One value, which is empty for null. */
  record Text(String text) implements Written {
    @Override
    public long size() {
      return 1;
    }
  }

  /** The items of a list, the points of a curve, or the two numbers of a point. */
  record Sequence(List<Written> values, long size) implements Written {
    static Sequence of(List<Written> values) {
      return new Sequence(values, 1 + values.stream().mapToLong(Written::size).sum());
    }
  }
}
