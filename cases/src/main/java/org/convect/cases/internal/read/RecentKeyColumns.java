package org.convect.cases.internal.read;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.internal.Spelling;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.CaseWording;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.table.Row;
import org.convect.cases.internal.table.Table;
import org.convect.cases.internal.units.UserText;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a column that is named like a {@linkplain Key#isRecent recent key} gives that
 * key. A table that was written for release 0.1.0 may use the name for something else, and must
 * still be solved.
 *
 * <p>Such a column is the user's own if one of the first rows is valid without it and invalid with
 * it. It stays a key if some row needs the recent keys, since the table is then a new one.
 */
final class RecentKeyColumns {
  private final Table table;
  private final Function<Row, Case> olderKeys;
  private final Consumer<Case> check;

  /**
   * Creates the test for one table.
   *
   * @param olderKeys reads a row without the columns in question
   * @param check throws the error of a case whose keys do not go together
   */
  RecentKeyColumns(Table table, Function<Row, Case> olderKeys, Consumer<Case> check) {
    this.table = table;
    this.olderKeys = olderKeys;
    this.check = check;
  }

  /** Returns the columns that are the user's own, by index, each with the reason. */
  Map<Integer, String> own(Map<Integer, Key> candidates) {
    List<Row> valid = new ArrayList<>();
    for (Row row : table.sample()) {
      if (fault(row, Map.of()) == null) {
        valid.add(row);
      } else if (fault(row, candidates) == null) {
        return Map.of();
      }
    }
    Map<Integer, Key> kept = new LinkedHashMap<>(candidates);
    Map<Integer, String> own = new LinkedHashMap<>();
    // One key may depend on another, so every row is tried again after a column is dropped.
    int next = 0;
    while (next < valid.size()) {
      Row row = valid.get(next++);
      ConvectException fault = fault(row, kept);
      if (fault != null) {
        int index = blame(row, kept, fault);
        if (!isMisspelt(row, index, kept, valid)) {
          kept.remove(index);
          own.put(index, "line " + row.line() + ": " + CaseWording.SI.message(fault));
          next = 0;
        }
      }
    }
    return own;
  }

  /**
   * Returns the column that the error names, or else one without which the row is valid, or else
   * the last.
   */
  private int blame(Row row, Map<Integer, Key> columns, ConvectException fault) {
    Key named = fault.quantity().flatMap(Keys::find).orElse(null);
    List<Integer> filled =
        columns.keySet().stream().filter(index -> !row.cell(index).isEmpty()).toList();
    List<Integer> suspects = filled.isEmpty() ? List.copyOf(columns.keySet()) : filled;
    for (int index : suspects) {
      if (columns.get(index) == named) {
        return index;
      }
    }
    for (int index : suspects) {
      Map<Integer, Key> others = new LinkedHashMap<>(columns);
      others.remove(index);
      if (fault(row, others) == null) {
        return index;
      }
    }
    return suspects.get(suspects.size() - 1);
  }

  /** A typing error in a column that works in other rows fails its own row, and not the column. */
  private boolean isMisspelt(Row row, int index, Map<Integer, Key> columns, List<Row> rows) {
    String typed = UserText.squeeze(row.cell(index));
    int distance =
        Objects.requireNonNull(columns.get(index)).choices().stream()
            .mapToInt(choice -> Spelling.distance(typed, UserText.squeeze(choice)))
            .min()
            .orElse(0);
    return distance > 0
        && distance <= Math.min(2, typed.length() / 4)
        && rows.stream()
            .anyMatch(other -> !other.cell(index).isEmpty() && fault(other, columns) == null);
  }

  /** Returns the error in a row's input if these columns are read as keys, or null. */
  private @Nullable ConvectException fault(Row row, Map<Integer, Key> columns) {
    try {
      Case.Builder builder = olderKeys.apply(row).toBuilder();
      Set<Key> seen = EnumSet.noneOf(Key.class);
      columns.forEach(
          (index, key) -> {
            if (!seen.add(key)) {
              throw TableCases.twice(key);
            }
            KeyColumn.of(index, table.columns().get(index), key).read(row, table.mark(), builder);
          });
      check.accept(builder.build());
      return null;
    } catch (ConvectException e) {
      return e.code() == ErrorCode.INVALID_INPUT || e.code() == ErrorCode.UNKNOWN_FLUID ? e : null;
    }
  }
}
