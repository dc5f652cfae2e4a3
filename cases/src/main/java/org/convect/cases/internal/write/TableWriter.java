package org.convect.cases.internal.write;

import java.io.IOException;
import java.io.OutputStream;

/** A table on its way into a spreadsheet's format. */
interface TableWriter {
  /** Some rows, filled cell by cell on any thread, and then written in their turn. */
  interface Rows extends OutcomeWriter.Prepared {
    /** Adds a cell that a spreadsheet must never take for a formula. */
    void text(String text);

    /** Adds a cell that a user typed: a number if it is plainly one, and otherwise text. */
    void typed(String text);

    /** Adds a cell that a user typed, and that must look as it was typed. */
    default void label(String text) {
      typed(text);
    }

    void number(double value);

    void endRow();
  }

  static TableWriter of(Format format, OutputStream out) {
    if (format == Format.HTML) {
      throw new IllegalArgumentException("a sheet is no grid");
    }
    return format == Format.XLSX
        ? XlsxTableWriter.of(out)
        : new DelimitedTableWriter(out, format == Format.TSV ? '\t' : ',');
  }

  /** Starts more rows. The first row of all is the header. */
  Rows rows();

  void finish() throws IOException;

  /** Returns whether text is a sign, digits with at most one point, and perhaps an exponent. */
  static boolean isNumber(String text) {
    int at = afterSign(text, 0);
    int whole = afterDigits(text, at);
    int end = text.startsWith(".", whole) ? afterDigits(text, whole + 1) : whole;
    if (end - at == (end > whole ? 1 : 0)) {
      return false;
    }
    if (text.startsWith("e", end) || text.startsWith("E", end)) {
      at = afterSign(text, end + 1);
      return at < text.length() && afterDigits(text, at) == text.length();
    }
    return end == text.length();
  }

  private static int afterSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private static int afterDigits(String text, int start) {
    int at = start;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
