package org.convect.cases.internal.table;

/** A block of cells. Rows count from 1, and columns from 0. */
record CellRange(long top, int left, long bottom, int right) {
  private static final int SHEET_COLUMNS = 16_384;

  /** Reads {@code B2:C4} or {@code B2}. */
  static CellRange of(String reference) {
    int colon = reference.indexOf(':');
    String first = colon < 0 ? reference : reference.substring(0, colon);
    String last = reference.substring(colon + 1);
    return new CellRange(row(first), column(first), row(last), column(last));
  }

  static int column(String cell) {
    int column = 0;
    for (int at = 0; at < cell.length() && cell.charAt(at) >= 'A'; at++) {
      column = 26 * column + cell.charAt(at) - 'A' + 1;
      if (column > SHEET_COLUMNS) {
        throw new IllegalArgumentException("no sheet has the cell " + cell);
      }
    }
    return column - 1;
  }

  private static long row(String cell) {
    return Long.parseLong(cell.replaceAll("\\D", ""));
  }

  boolean contains(long row, int column) {
    return row >= top && row <= bottom && column >= left && column <= right;
  }
}
