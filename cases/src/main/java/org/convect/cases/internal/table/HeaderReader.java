package org.convect.cases.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.io.InputLimits;
import org.convect.cases.internal.units.PowerOfTen;
import org.convect.cases.internal.units.Units;
import org.convect.cases.internal.units.UserText;

/** Finds the header among the first rows of a table, and makes columns of it. */
final class HeaderReader {
  /** A data sheet may give name, symbol, factor and unit each a row, and break a long name. */
  private static final int TALLEST_HEADER = 5;

  private final InputFile input;
  private final Subject subject;
  private final GivenNames given;

  HeaderReader(InputFile input, Subject subject) {
    this.input = input;
    this.subject = subject;
    this.given = new GivenNames(input, subject);
  }

  /** Returns how many cells of a row head a column that is read. */
  int names(Row row) {
    int names = 0;
    for (int i = 0; i < row.cells().size(); i++) {
      String heading = heading(row, i);
      boolean known = subject.knows(subject.column(heading)) || given.renames(heading);
      names += !heading.isEmpty() && known ? 1 : 0;
    }
    return names;
  }

  /** Returns how many columns the user's numbers need. */
  int leastWidth() {
    return widthOf(given.numbered(false));
  }

  private static int widthOf(List<Integer> indexes) {
    return indexes.isEmpty() ? 0 : Collections.max(indexes) + 1;
  }

  private static String heading(Row header, int index) {
    String text = header.ownCell(index);
    // Some programs open a header with a hash sign.
    boolean hashed = index == 0 && text.length() > 1 && text.startsWith("#") && !header.isVoid();
    return hashed ? text.substring(1).strip() : text;
  }

  /** Takes the titles and the header off the first rows, and returns the columns. */
  List<Column> read(List<Row> rows) {
    int at = best(rows);
    boolean namesFluidTable =
        at >= 0
            && rows.get(at).cells().stream()
                .anyMatch(cell -> UserText.squeeze(cell).equals("fluidtable"));
    List<Integer> numbered = given.numbered(namesFluidTable);
    if (!numbered.isEmpty()
        && (at < 0 || (rows.get(at).cells().size() == 1 && widthOf(numbered) > 1))) {
      at = unknownHeader(rows, numbered);
    }
    if (at < 0) {
      throw input.error(
          (rows.isEmpty() ? "the file is empty" : "no header was found")
              + "; start with a row that names the columns, such as "
              + subject.example()
              + (rows.isEmpty() ? "" : input.frontEnd().orNameColumns()));
    }
    while (subject.isDataSheet() && at > 0 && isHeaderToo(rows.get(at - 1))) {
      at--;
    }
    Row header = rows.get(at);
    if (header.cells().size() > InputLimits.COLUMNS) {
      throw input.error(
          header.line(), "the header is over the limit of " + InputLimits.COLUMNS + " columns");
    }
    rows.subList(0, at).forEach(title -> passOver(title, header));
    rows.subList(0, at + 1).clear();
    List<Column> columns = subject.isDataSheet() ? stacked(header, rows) : plain(header);
    given.apply(columns, header, namesFluidTable);
    if (!subject.isDataSheet()) {
      addUnits(columns, rows);
      noteNames(columns);
    }
    return List.copyOf(columns);
  }

  private int best(List<Row> rows) {
    int best = -1;
    int most = 0;
    for (int i = 0; i < Math.min(rows.size(), InputLimits.TITLE_ROWS + 1); i++) {
      int names = names(rows.get(i));
      best = names > most ? i : best;
      most = Math.max(most, names);
    }
    return best;
  }

  /** Returns where the text above the first values starts, and adds a blank header if none does. */
  private int unknownHeader(List<Row> rows, List<Integer> numbered) {
    int width = widthOf(numbered);
    int first = 0;
    while (first < rows.size() && !holdsValues(rows.get(first), numbered)) {
      first++;
    }
    if (first == rows.size()) {
      return -1;
    }
    int at = first;
    while (at > 0 && rows.get(at - 1).cells().size() >= width) {
      at--;
    }
    if (at == first) {
      int widest = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
      rows.add(at, Row.blank(widest));
    }
    return at;
  }

  /** A factor such as 1e-6 belongs to the header, unless all beside it are numbers too. */
  private static boolean holdsValues(Row row, List<Integer> indexes) {
    return indexes.stream().allMatch(row::opensWithFigure)
        || indexes.stream()
            .filter(row::opensWithFigure)
            .map(row::cell)
            .anyMatch(cell -> !cell.matches("1(/.*)?") && !opensWithFactor(cell));
  }

  private static boolean opensWithFactor(String cell) {
    return PowerOfTen.in(cell).filter(factor -> factor.before().isEmpty()).isPresent();
  }

  /** The row with most names may have a row of other names, of units or of factors above it. */
  private boolean isHeaderToo(Row row) {
    return names(row) > 2 || givesUnitsOrFactors(row);
  }

  private static boolean givesUnitsOrFactors(Row row) {
    long units =
        row.cells().stream()
            .filter(cell -> cell.contains("/") && Units.isUnit(Column.unbracketed(cell)))
            .count();
    boolean factors =
        row.cells().size() > 1
            && row.cells().stream().allMatch(cell -> cell.isEmpty() || opensWithFactor(cell));
    return units > 1 || factors;
  }

  private void passOver(Row title, Row header) {
    if (title.cells().size() >= header.cells().size()
        && header.cells().size() > 1
        && title.cells().stream().anyMatch(cell -> cell.matches("[-+]?[\\d.,]+"))) {
      throw input.error(title.line(), "this row of values is above the header; move it below");
    }
    input.notice("line " + title.line() + " is above the header, and is taken as a title");
  }

  private List<Column> plain(Row header) {
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < header.cells().size(); i++) {
      columns.add(subject.column(heading(header, i)));
    }
    return columns;
  }

  /** Joins the rows of text above the first values, column by column. */
  private List<Column> stacked(Row header, List<Row> rows) {
    List<Integer> all = IntStream.range(0, header.cells().size()).boxed().toList();
    List<Row> lower = new ArrayList<>();
    int width = header.cells().size();
    while (lower.size() + 1 < TALLEST_HEADER && !rows.isEmpty() && !holdsValues(rows.get(0), all)) {
      width = Math.max(width, rows.get(0).cells().size());
      lower.add(rows.remove(0));
    }
    boolean unitsOnTop = givesUnitsOrFactors(header);
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      List<String> parts = new ArrayList<>();
      for (Row row : lower) {
        String cell = row.cell(i);
        boolean repeated =
            parts.contains(cell)
                || cell.equals(header.cell(i))
                || Column.unbracketed(cell).equals(Column.of(header.cell(i)).unitText());
        if (!repeated && !cell.matches("[-–—1(\\[)\\]]{0,3}")) {
          parts.add(cell);
        }
      }
      // A heading that is merged over two columns heads both, if something below tells them apart.
      int column = i;
      boolean apart = lower.stream().anyMatch(row -> !row.ownCell(column).isEmpty());
      String top = header.merged().contains(i) && apart ? header.cell(i) : heading(header, i);
      if (!top.isEmpty()) {
        parts.add(unitsOnTop ? parts.size() : 0, top);
      }
      columns.add(subject.column(String.join(", ", parts)));
    }
    return columns;
  }

  private void addUnits(List<Column> columns, List<Row> rows) {
    if (!rows.isEmpty() && givesUnits(rows.get(0), columns)) {
      Row units = rows.remove(0);
      for (int i = 0; i < columns.size(); i++) {
        columns.set(i, columns.get(i).above(units.ownCell(i)));
      }
    }
  }

  private boolean givesUnits(Row row, List<Column> columns) {
    int units = 0;
    for (int i = 0; i < columns.size(); i++) {
      if (subject.knows(columns.get(i)) && !row.cell(i).isEmpty()) {
        if (!columns.get(i).mayStandAbove(row.cell(i))) {
          return false;
        }
        units++;
      }
    }
    return units > 1;
  }

  private void noteNames(List<Column> columns) {
    List<String> read = new ArrayList<>();
    for (Column column : columns) {
      if (!column.given().isEmpty() && !column.given().equals(column.heading())) {
        String unit = column.unitText().isEmpty() ? "" : " [" + column.unitText() + "]";
        read.add(UserText.quote(column.heading()) + " as " + column.name() + unit);
      }
    }
    if (!read.isEmpty()) {
      input.notice("read " + String.join(", ", read));
    }
  }
}
