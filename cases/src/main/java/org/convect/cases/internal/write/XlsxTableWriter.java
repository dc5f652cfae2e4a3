package org.convect.cases.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.convect.cases.internal.io.InputErrors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A workbook that is written as it grows. Rows that one sheet cannot hold go on to another. */
final class XlsxTableWriter implements TableWriter {
  private static final int SHEET_ROWS = 1_048_576;
  private static final int CELL_CHARACTERS = 32_767;
  private static final int EXACT_DIGITS = 15;

  private final Workbook workbook;
  private Worksheet sheet;
  private List<Object> header = List.of();
  private int sheets = 1;
  private int next;

  private XlsxTableWriter(OutputStream out) {
    workbook = new Workbook(out, "Convect", null);
    workbook.setCompressionLevel(1);
    sheet = workbook.newWorksheet("Results");
  }

  static TableWriter of(OutputStream out) {
    return new XlsxTableWriter(out);
  }

  @Override
  public Rows rows() {
    return new Cells();
  }

  private void add(List<Object> row) throws IOException {
    if (next == SHEET_ROWS) {
      sheet.finish();
      sheet = workbook.newWorksheet("Results " + ++sheets);
      next = 0;
      add(header);
    }
    if (next == 0) {
      header = row;
      sheet.freezePane(0, 1);
    }
    for (int column = 0; column < row.size(); column++) {
      if (row.get(column) instanceof Double number) {
        sheet.value(next, column, number);
      } else if (row.get(column) instanceof String text && !text.isEmpty()) {
        // An inline string is written at once; a shared one is held until the workbook ends.
        sheet.inlineString(next, column, text);
        if (next == 0) {
          sheet.width(column, Math.min(60, Math.max(12, text.length() + 2)));
          sheet.style(0, column).bold().set();
        }
      }
    }
    next++;
  }

  @Override
  public void finish() throws IOException {
    workbook.finish();
  }

  private final class Cells implements Rows {
    private final List<List<Object>> rows = new ArrayList<>();
    private List<Object> row = new ArrayList<>();

    @Override
    public void text(String text) {
      if (text.length() > CELL_CHARACTERS) {
        throw InputErrors.invalid(
            "a cell is over the " + CELL_CHARACTERS + " characters that xlsx can hold; write CSV");
      }
      row.add(text);
    }

    @Override
    public void typed(String text) {
      // A code such as 007, or a long serial number, would be spoilt as a number.
      boolean code =
          (text.length() > 1 && text.charAt(0) == '0' && Character.isDigit(text.charAt(1)))
              || (text.length() > EXACT_DIGITS && text.indexOf('.') < 0);
      double number = !code && TableWriter.isNumber(text) ? Double.parseDouble(text) : Double.NaN;
      if (Double.isFinite(number)) {
        row.add(number);
      } else {
        text(text);
      }
    }

    @Override
    public void number(double value) {
      row.add(value);
    }

    @Override
    public void endRow() {
      rows.add(row);
      row = new ArrayList<>(row.size());
    }

    @Override
    public void write() throws IOException {
      for (List<Object> each : rows) {
        add(each);
      }
      sheet.flush();
    }
  }
}
