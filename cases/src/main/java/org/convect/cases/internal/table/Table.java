package org.convect.cases.internal.table;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.convect.base.ConvectException;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.io.InputLimits;
import org.convect.cases.internal.units.DecimalMark;
import org.convect.cases.internal.units.UserText;
import org.jspecify.annotations.Nullable;

/**
 * A table of any subject, read as a stream. It finds the delimiter, the header and the decimal mark
 * by itself, and passes over titles, remarks and empty rows.
 */
public final class Table implements AutoCloseable {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int SAMPLE_ROWS = 200;

  private final InputFile input;
  private final Rows rows;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final List<Column> columns;
  private final DecimalMark mark;

  private Table(
      InputFile input, Rows rows, Predicate<String> known, String example, boolean semicolons) {
    this.input = input;
    this.rows = rows;
    readAhead(InputLimits.TITLE_ROWS + 1);
    Row header = header(ahead, known);
    if (header == null) {
      throw input.error(
          (ahead.isEmpty() ? "the file is empty" : "no header was found")
              + "; start with a row that names the columns, such as "
              + example);
    }
    if (header.cells().size() > InputLimits.COLUMNS) {
      throw input.error(
          header.line(), "the header is over the limit of " + InputLimits.COLUMNS + " columns");
    }
    for (Row title = ahead.remove(); title.line() < header.line(); title = ahead.remove()) {
      if (title.cells().size() >= header.cells().size()
          && header.cells().size() > 1
          && title.cells().stream().anyMatch(cell -> cell.matches("[-+]?[\\d.,]+"))) {
        throw input.error(title.line(), "this row of values is above the header; move it below");
      }
      input.notice("line " + title.line() + " is above the header, and is taken as a title");
    }
    readAhead(SAMPLE_ROWS);
    this.columns = columns(header, known);
    this.mark = mark(known, semicolons);
  }

  /**
   * Opens a table, which then owns the input.
   *
   * @param known says whether a column's snake-case name is one that the caller reads; the header
   *     is the row with most of them
   * @param example a header to suggest if none is found
   */
  public static Table open(InputFile input, Predicate<String> known, String example) {
    Rows rows;
    char delimiter = ',';
    if (input.isArchive()) {
      rows = XlsxRows.open(input, sheet -> score(sheet, known));
    } else {
      int most = 0;
      for (char candidate : DELIMITERS) {
        int names =
            score(new DelimitedRows(input, new StringReader(input.head()), candidate), known);
        delimiter = names > most ? candidate : delimiter;
        most = Math.max(most, names);
      }
      rows = new DelimitedRows(input, input.text(), delimiter);
    }
    try {
      return new Table(input, rows, known, example, delimiter == ';');
    } catch (ConvectException e) {
      rows.close();
      throw e;
    }
  }

  private static int score(Rows rows, Predicate<String> known) {
    int most = 0;
    try {
      for (int seen = 0; seen <= InputLimits.TITLE_ROWS; ) {
        Row row = rows.next();
        if (row == null) {
          break;
        }
        most = Math.max(most, names(row, known));
        seen += row.isVoid() ? 0 : 1;
      }
      return most;
    } catch (ConvectException e) {
      // The sample may end within a row. A real fault shows again when the rows are read.
      return most;
    }
  }

  private static @Nullable Row header(Iterable<Row> candidates, Predicate<String> known) {
    Row best = null;
    int most = 0;
    for (Row row : candidates) {
      int names = names(row, known);
      best = names > most ? row : best;
      most = Math.max(most, names);
    }
    return best;
  }

  private static int names(Row row, Predicate<String> known) {
    int names = 0;
    for (int i = 0; i < row.cells().size(); i++) {
      names += known.test(column(row, i, known).name()) ? 1 : 0;
    }
    return names;
  }

  private static Column column(Row header, int index, Predicate<String> known) {
    String text = header.cell(index);
    // Some programs open a header with a hash sign.
    boolean hashed = index == 0 && text.length() > 1 && text.startsWith("#") && !header.isVoid();
    return Column.of(hashed ? text.substring(1).strip() : text, known);
  }

  private void readAhead(int count) {
    while (ahead.size() < count) {
      Row row = read();
      if (row == null) {
        return;
      }
      ahead.add(row);
    }
  }

  private List<Column> columns(Row header, Predicate<String> known) {
    List<Column> found = new ArrayList<>();
    for (int i = 0; i < header.cells().size(); i++) {
      found.add(column(header, i, known));
    }
    if (!ahead.isEmpty() && givesUnits(ahead.element(), found, known)) {
      Row units = ahead.remove();
      for (int i = 0; i < found.size(); i++) {
        found.set(i, found.get(i).above(units.cell(i)));
      }
    }
    return List.copyOf(found);
  }

  /** A data sheet often gives its units in a row of their own. */
  private static boolean givesUnits(Row row, List<Column> columns, Predicate<String> known) {
    int units = 0;
    for (int i = 0; i < columns.size(); i++) {
      if (known.test(columns.get(i).name()) && !row.cell(i).isEmpty()) {
        if (!columns.get(i).mayStandAbove(row.cell(i))) {
          return false;
        }
        units++;
      }
    }
    return units > 1;
  }

  private DecimalMark mark(Predicate<String> known, boolean semicolons) {
    boolean point = false;
    boolean comma = false;
    String grouped = null;
    for (int i = 0; i < columns.size(); i++) {
      String name = columns.get(i).name();
      if (known.test(name) && !name.equals("name")) {
        for (Row row : ahead) {
          DecimalMark shown = DecimalMark.shownBy(row.cell(i));
          point |= shown == DecimalMark.POINT;
          comma |= shown == DecimalMark.COMMA;
          if (grouped == null
              && row.cell(i).contains(",")
              && row.cell(i).matches("-?[1-9]\\d{0,2},\\d{3}( .*)?")) {
            grouped = row.cell(i);
          }
        }
      }
    }
    if (rows instanceof XlsxRows) {
      // A sheet's numbers are stored with points, whatever its text cells use.
      return DecimalMark.UNKNOWN;
    }
    if (point == comma) {
      return point || semicolons ? DecimalMark.DOUBTFUL : DecimalMark.UNKNOWN;
    }
    if (point && grouped != null) {
      input.notice(
          UserText.quote(grouped)
              + " is read as thousands, since other numbers have decimal points");
    }
    return point ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  /** Returns the columns in order. */
  public List<Column> columns() {
    return columns;
  }

  /** Returns how the first rows write numbers, for {@code Quantity.parse}. */
  public DecimalMark mark() {
    return mark;
  }

  /** Returns the first rows, up to 200, and leaves them to be read again. */
  public List<Row> sample() {
    return List.copyOf(ahead);
  }

  /** Returns the next row that holds anything, or null at the end. */
  public @Nullable Row next() {
    return ahead.isEmpty() ? read() : ahead.remove();
  }

  private @Nullable Row read() {
    Row row = rows.next();
    while (row != null && row.isVoid()) {
      row = rows.next();
    }
    return row;
  }

  /** Returns all the rows that are left, each checked by {@link #checkWidth}. */
  public List<Row> remaining() {
    List<Row> all = new ArrayList<>();
    for (Row row = next(); row != null; row = next()) {
      if (all.size() == InputLimits.HELD_ROWS) {
        throw input.error("the table is over the limit of " + InputLimits.HELD_ROWS + " rows");
      }
      try {
        checkWidth(row);
      } catch (ConvectException e) {
        throw input.error(row.line(), e.getMessage());
      }
      all.add(row);
    }
    return all;
  }

  /** Refuses a row with more cells than the header has, since its values may have shifted. */
  public void checkWidth(Row row) {
    if (row.cells().size() > columns.size()) {
      throw InputErrors.invalid(
          "the row has "
              + row.cells().size()
              + " cells but the header has "
              + columns.size()
              + "; name every column, and put quotes around a value that holds the delimiter");
    }
  }

  /** Returns the share that has been read, or NaN if that is unknown. */
  public double progress() {
    return rows.progress();
  }

  @Override
  public void close() {
    rows.close();
  }
}
