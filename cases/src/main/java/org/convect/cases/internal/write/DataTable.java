package org.convect.cases.internal.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.units.UserText;
import org.convect.solvers.Profile;
import org.jspecify.annotations.Nullable;

/** Any table of numbers and words that fits in memory, in every format. */
public final class DataTable {
  /**
   * A column.
   *
   * @param id in snake case
   * @param dimension of its numbers; {@link Dimension#NUMBER} also serves a column of words
   */
  public record Heading(String id, Dimension dimension) {
    /** Returns a column of words or plain numbers. */
    public static Heading of(String id) {
      return new Heading(id, Dimension.NUMBER);
    }
  }

  private final List<Heading> headings;
  private final List<List<@Nullable Object>> rows = new ArrayList<>();

  /** Starts a table with these columns. */
  public DataTable(List<Heading> headings) {
    this.headings = List.copyOf(headings);
  }

  /** Returns one of the library's profiles as a table. */
  public static DataTable of(Profile profile) {
    List<Heading> headings = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    for (Profile.Column column : profile.columns()) {
      headings.add(new Heading(column.id(), Dimension.ofSi(column.unit())));
      columns.add(profile.values(column));
    }
    DataTable table = new DataTable(headings);
    for (int i = 0; i < profile.size(); i++) {
      int row = i;
      table.add(columns.stream().map(values -> values[row]).toList());
    }
    return table;
  }

  /** Adds a row of SI numbers and strings. Null, NaN or an empty string leaves a cell empty. */
  public void add(List<? extends @Nullable Object> cells) {
    if (cells.size() != headings.size()) {
      throw new IllegalArgumentException(cells.size() + " cells for " + headings);
    }
    List<@Nullable Object> row = new ArrayList<>();
    for (Object cell : cells) {
      boolean empty =
          "".equals(cell) || (cell instanceof Double number && !Double.isFinite(number));
      row.add(empty ? null : cell);
    }
    rows.add(row);
  }

  /** Writes the table; as JSON it is an array of objects, in SI. */
  public void write(Format format, DisplayUnits display, OutputStream out) throws IOException {
    switch (format) {
      case TEXT -> PlainText.write(out, lines(display));
      case JSON -> Json.write(out, this::write);
      default -> write(TableWriter.of(format, out), display);
    }
  }

  /** Returns the table for a reader, with the units in a line of their own. */
  public List<String> lines(DisplayUnits display) {
    List<List<String>> text = new ArrayList<>();
    text.add(headings.stream().map(Heading::id).toList());
    List<String> units = headings.stream().map(h -> display.unit(h.dimension()).symbol()).toList();
    if (!String.join("", units).isEmpty()) {
      text.add(units);
    }
    text.addAll(cells(display));
    return PlainText.aligned("", text);
  }

  /** Returns the columns. */
  public List<Heading> headings() {
    return headings;
  }

  /** Returns whether a column has any number in it. */
  public boolean holdsNumbers(int column) {
    return rows.stream().anyMatch(row -> row.get(column) instanceof Number);
  }

  /** Returns the rows for a reader. */
  public List<List<String>> cells(DisplayUnits display) {
    List<List<String>> text = new ArrayList<>();
    for (List<@Nullable Object> row : rows) {
      List<String> cells = new ArrayList<>();
      for (int i = 0; i < row.size(); i++) {
        Object cell = row.get(i);
        cells.add(
            cell instanceof Double number
                ? display.number(number, headings.get(i).dimension())
                : UserText.line(cell == null ? "" : cell.toString()));
      }
      text.add(cells);
    }
    return text;
  }

  /** Writes the table as an array of objects, in SI. */
  public void write(JsonGenerator json) throws IOException {
    json.writeStartArray();
    for (List<@Nullable Object> row : rows) {
      json.writeStartObject();
      for (int i = 0; i < row.size(); i++) {
        Object cell = row.get(i);
        if (cell != null) {
          json.writeFieldName(headings.get(i).id());
          json.writeObject(cell);
        }
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void write(TableWriter grid, DisplayUnits display) throws IOException {
    TableWriter.Rows lines = grid.rows();
    for (Heading heading : headings) {
      lines.text(display.unit(heading.dimension()).heading(heading.id()));
    }
    lines.endRow();
    for (List<@Nullable Object> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        Object cell = row.get(i);
        if (cell instanceof Number number) {
          lines.number(display.unit(headings.get(i).dimension()).fromSi(number.doubleValue()));
        } else {
          lines.text(cell == null ? "" : cell.toString());
        }
      }
      lines.endRow();
    }
    lines.write();
    grid.finish();
  }
}
