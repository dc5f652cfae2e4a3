package org.convect.cases.internal.read;

import org.convect.base.ConvectException;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.table.Column;
import org.jspecify.annotations.Nullable;

/** A column of a table that is named like a key, which it may or may not give. */
record NamedColumn(int index, Column column, Key key) {
  /** Returns it as a source of its key, whose unit its heading must then suit. */
  KeyColumn source() {
    return KeyColumn.of(index, column, key);
  }

  boolean hasWrongUnit() {
    try {
      source();
      return false;
    } catch (ConvectException e) {
      return true;
    }
  }

  /** Within one table the index tells columns apart, and sets of them are compared very often. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NamedColumn that && index == that.index;
  }

  @Override
  public int hashCode() {
    return index;
  }
}
