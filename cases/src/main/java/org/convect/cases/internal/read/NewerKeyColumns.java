package org.convect.cases.internal.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.convect.base.internal.Spelling;
import org.convect.cases.internal.keys.CaseWording;
import org.convect.cases.internal.keys.Release;
import org.convect.cases.internal.read.RowTrial.Misfit;
import org.convect.cases.internal.units.UserText;

/**
 * Decides which of the columns that are named like newer keys give those keys. A table that was
 * written for an older release may use such a name for something else, and must still be solved.
 *
 * <p>A column is the user's own if one of the first rows is valid without it and invalid with it.
 * But a wrong cell fails only its row if the column works in another row, and either the table
 * needs a key at least as new, or the cell is a slip in one of the key's words. In a table that
 * needs such a key, a number with a wrong unit or size always fails its row.
 */
final class NewerKeyColumns {
  private final List<RowTrial> rows;
  private final Map<NamedColumn, String> own = new LinkedHashMap<>();
  private final List<NamedColumn> keys;

  /** Judges some columns by the first rows of their table. */
  NewerKeyColumns(List<NamedColumn> candidates, List<RowTrial> rows) {
    this.rows = rows;
    this.keys = new ArrayList<>(candidates);
    // First the columns that are too new for the table, which settles all that an older release
    // solved. Then those that no valid row uses, which can only mend rows.
    Release needed = needed(row -> keys);
    dropWhile(
        (row, misfit) ->
            misfit.dispensable()
                && needed.isBefore(misfit.column().key().since())
                && !(isMisspelt(misfit.column(), row) && isUsed(misfit.column())));
    dropWhile((row, misfit) -> !isUsed(misfit.column()) && !wouldBeAKey(misfit.column(), row));
  }

  /** Returns the columns that give their keys. */
  List<NamedColumn> keys() {
    return keys;
  }

  /** Returns the columns that are the user's own, each with the reason. */
  Map<NamedColumn, String> own() {
    return own;
  }

  /** One key may depend on another, so every row is tried again after a column is dropped. */
  private void dropWhile(BiPredicate<RowTrial, Misfit> isOwn) {
    int next = 0;
    while (next < rows.size()) {
      RowTrial row = rows.get(next++);
      Misfit misfit = row.judge(keys).misfit();
      if (misfit != null && isOwn.test(row, misfit)) {
        keys.remove(misfit.column());
        own.put(
            misfit.column(), "line " + row.line() + ": " + CaseWording.SI.message(misfit.fault()));
        next = 0;
      }
    }
  }

  /** Returns the newest release that a row needs, if each is read with some of its columns. */
  private Release needed(Function<RowTrial, List<NamedColumn>> columns) {
    return rows.stream()
        .map(row -> row.needs(columns.apply(row)))
        .max(Comparator.naturalOrder())
        .orElse(Release.FIRST);
  }

  private boolean isUsed(NamedColumn column) {
    return rows.stream().anyMatch(row -> !row.cell(column).isEmpty() && row.isValid(keys));
  }

  /** Returns whether a column would stay a key if the other columns spoilt no row. */
  private boolean wouldBeAKey(NamedColumn column, RowTrial spoilt) {
    boolean works =
        rows.stream()
            .anyMatch(
                row -> !row.cell(column).isEmpty() && row.judge(keys).fitting().contains(column));
    boolean tableIsAsNew = !needed(row -> row.judge(keys).fitting()).isBefore(column.key().since());
    return works
        ? tableIsAsNew || isMisspelt(column, spoilt)
        : tableIsAsNew && spoilt.hasMistypedNumber(column);
  }

  private static boolean isMisspelt(NamedColumn column, RowTrial row) {
    String typed = UserText.squeeze(row.cell(column));
    int distance =
        column.key().choices().stream()
            .mapToInt(choice -> Spelling.distance(typed, UserText.squeeze(choice)))
            .min()
            .orElse(0);
    return distance > 0 && distance <= Math.min(2, typed.length() / 4);
  }

  /**
   * Returns whether a column gives a key of the current release to rows that are all valid without
   * it. The last release may then have solved the same table to other numbers.
   */
  boolean mayChangeOlderAnswers(NamedColumn column) {
    return column.key().since() == Release.CURRENT
        && isUsed(column)
        && rows.stream()
            .filter(row -> row.isValid(keys))
            .allMatch(
                row ->
                    row.needs(keys) != Release.CURRENT
                        || row.isValid(RowTrial.without(keys, column)));
  }
}
