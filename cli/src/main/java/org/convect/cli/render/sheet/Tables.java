package org.convect.cli.render.sheet;

import java.util.ArrayList;
import java.util.List;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.DataTable;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cli.render.plot.Labels;

/** Sets tables. One too wide for a page is cut into several, which repeat its first column. */
final class Tables {
  private static final int MOST_LARGE_COLUMNS = 6;

  /** The characters that a printed line of a wide table holds. */
  private static final int ROOM = 106;

  /** A word longer than this may be broken anywhere. */
  private static final int LONG = 22;

  /** A column, whose name and cells are plain text. */
  record Column(String name, String unit, boolean numeric, List<String> cells) {
    static Column ofText(String name, List<String> cells) {
      return new Column(name, "", false, cells);
    }

    private int longestWord() {
      int longest = Math.max(Tables.longestWord(name) * 9 / 8, unit.length());
      return Math.max(longest, cells.stream().mapToInt(Tables::longestWord).max().orElse(0));
    }

    private int width() {
      int word = longestWord();
      return 2 + (word > LONG ? 14 : word);
    }
  }

  private Tables() {}

  private static int longestWord(String text) {
    int longest = 0;
    int run = 0;
    for (int i = 0; i < text.length(); i++) {
      run = text.charAt(i) == ' ' ? 0 : run + 1;
      longest = Math.max(longest, run);
      // A line may also break after a hyphen within a word.
      if (text.charAt(i) == '-'
          && i + 1 < text.length()
          && Character.isLetter(text.charAt(i + 1))) {
        run = 0;
      }
    }
    return longest;
  }

  static Html of(DataTable table, DisplayUnits display) {
    List<Column> columns = new ArrayList<>();
    List<List<String>> rows = table.cells(display);
    for (int i = 0; i < table.headings().size(); i++) {
      int at = i;
      Heading heading = table.headings().get(i);
      boolean numeric = table.holdsNumbers(i);
      List<String> cells =
          rows.stream().map(row -> numeric ? row.get(at).replace('-', '−') : row.get(at)).toList();
      if (i > 0 && cells.stream().allMatch(String::isEmpty)) {
        continue;
      }
      columns.add(
          new Column(
              Labels.name(heading.id()),
              Labels.unit(heading.dimension(), display),
              numeric,
              cells));
    }
    return of(columns);
  }

  static Html of(List<Column> columns) {
    List<Html> tables = new ArrayList<>();
    List<Column> part = new ArrayList<>(columns.subList(0, 1));
    int first = columns.get(0).width();
    int width = first;
    for (Column column : columns.subList(1, columns.size())) {
      if (width + column.width() > ROOM) {
        tables.add(table(part, true));
        part.subList(1, part.size()).clear();
        width = first;
      }
      part.add(column);
      width += column.width();
    }
    tables.add(
        table(part, !tables.isEmpty() || part.size() > MOST_LARGE_COLUMNS || width > ROOM * 0.8));
    return Html.join(tables);
  }

  private static Html table(List<Column> columns, boolean wide) {
    List<String> kinds =
        columns.stream()
            .map(c -> c.numeric() ? ".number" : c.longestWord() > LONG ? ".long" : "")
            .toList();
    List<Html> header = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      Html unit = column.unit().isEmpty() ? Html.NONE : Html.of("small", column.unit());
      header.add(Html.of("th" + kinds.get(i), Html.text(column.name()), unit));
    }
    List<Html> rows = new ArrayList<>();
    for (int row = 0; row < columns.get(0).cells().size(); row++) {
      List<Html> cells = new ArrayList<>();
      for (int i = 0; i < columns.size(); i++) {
        cells.add(Html.of("td" + kinds.get(i), columns.get(i).cells().get(row)));
      }
      rows.add(Html.of("tr", Html.join(cells)));
    }
    return Html.of(
        "div.table",
        Html.of(
            wide ? "table.wide" : "table",
            Html.of("thead", Html.of("tr", Html.join(header))),
            Html.of("tbody", Html.join(rows))));
  }
}
