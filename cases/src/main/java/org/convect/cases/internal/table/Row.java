package org.convect.cases.internal.table;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.convect.base.ConvectException;
import org.convect.cases.internal.units.UserText;

/**
 * One row of a table.
 *
 * @param line where it starts in the file, from 1
 * @param cells without the blanks around them, and without the empty ones that end the row
 * @param uncomputed the columns whose cell is a formula that was saved without its value
 * @param merged the columns whose cell repeats the one to its left, with which it is merged
 */
public record Row(long line, List<String> cells, Set<Integer> uncomputed, Set<Integer> merged) {
  static Row of(long line, List<String> cells) {
    return of(line, cells, Set.of(), Set.of());
  }

  static Row of(long line, List<String> cells, Set<Integer> uncomputed, Set<Integer> merged) {
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return new Row(line, cells, uncomputed, merged);
  }

  /** Returns a header for a table that has none. */
  static Row blank(int width) {
    return new Row(0, Collections.nCopies(width, ""), Set.of(), Set.of());
  }

  /** Returns a cell, which is empty if the row ends before it. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Returns a cell as the value of some name, which a formula that was never computed is not. */
  public String value(int column, String name) {
    if (!uncomputed.isEmpty() && uncomputed.contains(column)) {
      throw ConvectException.invalidInput(
          name,
          "is the formula "
              + UserText.quote(cell(column))
              + ", which was never computed; open the workbook in a spreadsheet, recalculate and save it");
    }
    return cell(column);
  }

  /** Returns a cell, or an empty string if it only repeats its neighbour. */
  String ownCell(int column) {
    return merged.contains(column) ? "" : cell(column);
  }

  /**
   * Returns whether the row is empty, a lone remark after a hash sign, a Markdown fence, or a rule
   * of dashes.
   */
  boolean isVoid() {
    if (cells.isEmpty()) {
      return true;
    }
    if (cells.size() == 1 && (cells.get(0).startsWith("#") || cells.get(0).startsWith("```"))) {
      return true;
    }
    return cells.get(cells.size() - 1).contains("---")
        && cells.stream().allMatch(cell -> cell.matches("[-:+ ]*"));
  }

  /** Returns whether the row is a note, such as {@code Source: Dow, 2019}, and holds no values. */
  public boolean holdsOnlyWords() {
    return uncomputed.isEmpty()
        && IntStream.range(0, cells.size())
            .allMatch(
                i ->
                    !opensWithFigure(i)
                        || (i > 0 && cells.get(0).matches(".*\\p{L}{3}.*") && cells.size() < 4));
  }

  /** Returns whether a cell opens with a figure, as a value does and a name does not. */
  boolean opensWithFigure(int column) {
    String cell = UserText.narrow(cell(column));
    int at = 0;
    while (at < cell.length() && "+-−–.,".indexOf(cell.charAt(at)) >= 0) {
      at++;
    }
    return at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9';
  }
}
