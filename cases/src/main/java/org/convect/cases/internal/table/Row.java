package org.convect.cases.internal.table;

import java.util.List;

/**
 * One row of a table.
 *
 * @param line where it starts in the file, from 1
 * @param cells without the blanks around them, and without the empty ones that end the row
 */
public record Row(long line, List<String> cells) {
  static Row of(long line, List<String> cells) {
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return new Row(line, cells);
  }

  /** Returns a cell, which is empty if the row ends before it. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Returns whether the row is empty, a lone remark after a hash sign, or a Markdown fence. */
  boolean isVoid() {
    return cells.isEmpty()
        || (cells.size() == 1 && (cells.get(0).startsWith("#") || cells.get(0).startsWith("```")));
  }
}
