package org.convect.cases.internal.table;

import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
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
  /** Blanks come last, and serve only a data sheet. */
  private static final String DELIMITERS = ",;\t| ";

  /** The same, for a table without a header, in which a comma may as well mark decimals. */
  private static final String DELIMITERS_OF_VALUES = "\t;|, ";

  private static final int SAMPLE_ROWS = 200;

  private final InputFile input;
  private final Rows rows;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final List<Column> columns;
  private final DecimalMark mark;

  private Table(InputFile input, Rows rows, Subject subject, boolean semicolons) {
    this.input = input;
    this.rows = rows;
    readAhead(InputLimits.TITLE_ROWS + 2);
    List<Row> first = new ArrayList<>(ahead);
    this.columns = new HeaderReader(input, subject).read(first);
    ahead.clear();
    ahead.addAll(first);
    readAhead(SAMPLE_ROWS);
    this.mark = mark(subject, semicolons);
  }

  /**
   * Opens a table, which then owns the input.
   *
   * @param known says whether a column's snake-case name is one that the caller reads; the header
   *     is the row with most of them
   * @param example a header to suggest if none is found
   */
  public static Table open(InputFile input, Predicate<String> known, String example) {
    return open(input, new Subject(known, false, example));
  }

  /**
   * Opens a table of numbers alone. Its header may take several rows, which are joined with commas.
   *
   * @param known says whether a whole heading is one that the caller reads
   */
  public static Table openDataSheet(InputFile input, Predicate<String> known, String example) {
    return open(input, new Subject(known, true, example));
  }

  private static Table open(InputFile input, Subject subject) {
    HeaderReader header = new HeaderReader(input, subject);
    boolean workbook = input.isArchive();
    char delimiter = workbook ? ',' : delimiter(input, subject, header);
    Rows rows =
        workbook
            ? XlsxRows.open(input, sheet -> mostNames(sheet, header))
            : rows(input, input.text(), delimiter);
    try {
      return new Table(input, rows, subject, delimiter == ';');
    } catch (ConvectException e) {
      rows.close();
      throw e;
    }
  }

  private static Rows rows(InputFile input, Reader text, char delimiter) {
    return delimiter == ' '
        ? new SpacedRows(new DelimitedRows(input, text, '\0'))
        : new DelimitedRows(input, text, delimiter);
  }

  private static char delimiter(InputFile input, Subject subject, HeaderReader header) {
    char best = best(input, subject, DELIMITERS, rows -> mostNames(rows, header));
    int width = header.leastWidth();
    if (width > 1 && (best == 0 || wideRows(head(input, best), width) == 0)) {
      best = best(input, subject, DELIMITERS_OF_VALUES, rows -> wideRows(rows, width));
    }
    return best == 0 ? ',' : best;
  }

  /** Returns the first delimiter with the highest score, or 0 if none has any. */
  private static char best(
      InputFile input, Subject subject, String candidates, ToIntFunction<Rows> score) {
    char best = 0;
    int most = 0;
    for (int i = 0; i < candidates.length(); i++) {
      char candidate = candidates.charAt(i);
      // Any title has blanks, so they count only where nothing else makes columns.
      if (candidate != ' ' || (subject.isDataSheet() && most < 2)) {
        int points = score.applyAsInt(head(input, candidate));
        best = points > most ? candidate : best;
        most = Math.max(most, points);
      }
    }
    return best;
  }

  private static Rows head(InputFile input, char delimiter) {
    return rows(input, new StringReader(input.head()), delimiter);
  }

  private static int mostNames(Rows rows, HeaderReader header) {
    int most = 0;
    for (Row row : firstRows(rows)) {
      most = Math.max(most, header.names(row));
    }
    return most;
  }

  private static int wideRows(Rows rows, int width) {
    return (int) firstRows(rows).stream().filter(row -> row.cells().size() >= width).count();
  }

  private static List<Row> firstRows(Rows rows) {
    List<Row> first = new ArrayList<>();
    try {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (!row.isVoid()) {
          first.add(row);
        }
        if (first.size() > InputLimits.TITLE_ROWS) {
          break;
        }
      }
      return first;
    } catch (ConvectException e) {
      // The sample may end within a row. A real fault shows again when the rows are read.
      return first;
    }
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

  private DecimalMark mark(Subject subject, boolean semicolons) {
    boolean point = false;
    boolean comma = false;
    String grouped = null;
    for (int i = 0; i < columns.size(); i++) {
      if (subject.knows(columns.get(i)) && !columns.get(i).name().equals("name")) {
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
    int width = row.cells().size();
    // Between blanks an empty cell cannot be seen, so fewer cells have shifted too.
    if (rows instanceof SpacedRows && width != columns.size() && row.opensWithFigure(0)) {
      throw InputErrors.invalid(
          "the row has "
              + width
              + " cells but the header has "
              + columns.size()
              + "; set the columns apart with commas or tabs");
    }
    if (width - row.merged().size() > columns.size()) {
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
