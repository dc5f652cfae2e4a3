package org.convect.cases.internal.units;

/** What a file has shown of how it writes numbers. It settles {@code 1,250} and {@code 1.250}. */
public enum DecimalMark {
  /** No evidence: a point is decimal, and {@code 1,250} is refused. */
  UNKNOWN,
  /** Other numbers have decimal points, so {@code 1,250} is 1250. */
  POINT,
  /** Other numbers have decimal commas, so {@code 1,250} is 1.25, and {@code 1.250} is refused. */
  COMMA,
  /** Either is likely, so both are refused. */
  DOUBTFUL;

  /** Returns the mark that a cell proves by itself, or {@link #UNKNOWN}. */
  public static DecimalMark shownBy(String cell) {
    return NumberScanner.markShownBy(cell);
  }
}
