package org.convect.cases.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.io.InputLimits;
import org.convect.cases.internal.units.UserText;
import org.jspecify.annotations.Nullable;

/** Splits delimited text as RFC 4180 does, but with any line ending and blanks around quotes. */
final class DelimitedRows implements Rows {
  private final InputFile input;
  private final Reader text;
  private final char delimiter;
  private final char[] buffer = new char[1 << 15];
  private final char[] cell = new char[InputLimits.LINE_CHARACTERS + 1];
  private int at;
  private int end;
  private long line = 1;
  private long rowLine;
  private int rowLength;
  private int width = 10;
  private boolean afterReturn;

  DelimitedRows(InputFile input, Reader text, char delimiter) {
    this.input = input;
    this.text = text;
    this.delimiter = delimiter;
  }

  @Override
  public @Nullable Row next() {
    rowLine = line;
    rowLength = 0;
    int c = read();
    if (afterReturn && c == '\n') {
      c = read();
    }
    if (c < 0) {
      return null;
    }
    List<String> cells = new ArrayList<>(width);
    int length = 0;
    boolean blank = true;
    for (; c >= 0 && c != '\n' && c != '\r'; c = read()) {
      if (c == '"' && blank) {
        length = 0;
        blank = false;
        for (c = quoted(); c != '"' || (c = read()) == '"'; c = quoted()) {
          boolean secondHalf = c == '\n' && length > 0 && cell[length - 1] == '\r';
          line += (c == '\n' || c == '\r') && !secondHalf ? 1 : 0;
          cell[length++] = (char) c;
        }
        if (c < 0 || c == '\n' || c == '\r') {
          break;
        }
      }
      if (c == delimiter) {
        cells.add(cell(length));
        length = 0;
        blank = true;
      } else {
        cell[length++] = (char) c;
        blank &= c <= ' ';
      }
    }
    cells.add(cell(length));
    width = cells.size();
    afterReturn = c == '\r';
    line++;
    return Row.of(rowLine, cells);
  }

  private String cell(int length) {
    // A leading apostrophe is how CSV keeps a spreadsheet from taking text for a formula.
    int start = length > 1 && cell[0] == '\'' && "=+-@".indexOf(cell[1]) >= 0 ? 1 : 0;
    return length == 0 ? "" : UserText.strip(new String(cell, start, length - start));
  }

  private int quoted() {
    int c = read();
    if (c < 0) {
      throw input.error(rowLine, "a quotation mark opens a cell and is never closed; close it");
    }
    return c;
  }

  private int read() {
    if (at == end) {
      try {
        at = 0;
        end = Math.max(0, text.read(buffer));
      } catch (IOException e) {
        throw input.unreadable(e);
      }
      if (end == 0) {
        return -1;
      }
    }
    if (rowLength++ > InputLimits.LINE_CHARACTERS) {
      throw input.error(
          rowLine,
          "the row is over the limit of "
              + InputLimits.LINE_CHARACTERS
              + " characters; look for a quotation mark that is never closed");
    }
    return buffer[at++];
  }

  @Override
  public double progress() {
    return input.progress();
  }

  @Override
  public void close() {
    input.close();
  }
}
