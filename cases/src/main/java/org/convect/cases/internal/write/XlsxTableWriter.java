package org.convect.cases.internal.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.convect.cases.internal.io.InputErrors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A workbook that is written as it grows. Rows that one sheet cannot hold go on to another. */
final class XlsxTableWriter implements TableWriter {
  private static final int SHEET_ROWS = 1_048_576;
  private static final int CELL_CHARACTERS = 32_767;
  private static final int EXACT_DIGITS = 15;
  private static final Pattern SHOWN_AS_TYPED =
      Pattern.compile("0|-?(?:[1-9]\\d{0,10}|(?=0\\.)0)(?:\\.\\d*[1-9])?");

  private final OutputStream out;
  private final Path draft;
  private final OutputStream draftStream;
  private final Map<String, String> lastCells = new HashMap<>();
  private final Workbook workbook;
  private Worksheet sheet;
  private List<Object> header = List.of();
  private int sheets = 1;
  private int next;

  private XlsxTableWriter(OutputStream out) throws IOException {
    this.out = out;
    draft = Files.createTempFile("convect", ".xlsx");
    draft.toFile().deleteOnExit();
    draftStream = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16);
    workbook = new Workbook(draftStream, "Convect", null);
    workbook.setCompressionLevel(1);
    sheet = workbook.newWorksheet("Results");
  }

  static TableWriter of(OutputStream out) {
    try {
      return new XlsxTableWriter(out);
    } catch (IOException e) {
      throw InputErrors.cannot("write a temporary file for the workbook", e);
    }
  }

  @Override
  public Rows rows() {
    return new Cells();
  }

  private void add(List<Object> row) throws IOException {
    if (next == SHEET_ROWS) {
      noteLastCell();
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
    try {
      try (draftStream) {
        noteLastCell();
        workbook.finish();
      }
      XlsxDimensions.copy(draft, lastCells, out);
    } finally {
      Files.delete(draft);
    }
  }

  private void noteLastCell() {
    String column = "";
    for (int left = Math.max(1, header.size()); left > 0; left = (left - 1) / 26) {
      column = (char) ('A' + (left - 1) % 26) + column;
    }
    lastCells.put("xl/worksheets/sheet" + sheets + ".xml", column + Math.max(1, next));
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
    public void label(String text) {
      // A number would not show the zero of 12.10, or the e of 1e5.
      if (text.length() <= EXACT_DIGITS && SHOWN_AS_TYPED.matcher(text).matches()) {
        row.add(Double.parseDouble(text));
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
