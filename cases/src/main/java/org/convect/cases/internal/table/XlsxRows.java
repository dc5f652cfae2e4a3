package org.convect.cases.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.io.InputLimits;
import org.convect.cases.internal.units.UserText;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Streams the rows of an xlsx workbook's first visible sheet that has a header. */
final class XlsxRows implements Rows {
  private final InputFile input;
  private final ReadableWorkbook workbook;
  private Iterator<org.dhatim.fastexcel.reader.Row> rows = Collections.emptyIterator();
  private String lastFormat = "General";
  private String lastCodes = "";

  private XlsxRows(InputFile input, ReadableWorkbook workbook) {
    this.input = input;
    this.workbook = workbook;
  }

  /** Opens a workbook; {@code score} says how much like the wanted table some rows are. */
  static XlsxRows open(InputFile input, ToIntFunction<Rows> score) {
    try {
      Path file = input.path().isPresent() ? input.path().get() : spool(input);
      checkSize(input, file);
      XlsxRows rows =
          new XlsxRows(input, new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true)));
      rows.choose(score);
      return rows;
    } catch (IOException | RuntimeException e) {
      throw damaged(input, e);
    }
  }

  private void choose(ToIntFunction<Rows> score) throws IOException {
    List<Sheet> sheets =
        workbook.getSheets().filter(s -> s.getVisibility() == SheetVisibility.VISIBLE).toList();
    Sheet best = sheets.get(0);
    if (sheets.size() > 1) {
      int most = 0;
      for (Sheet sheet : sheets) {
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
          rows = stream.iterator();
          int names = Math.min(2, score.applyAsInt(this));
          best = names > most ? sheet : best;
          most = Math.max(most, names);
        }
      }
      input.notice(
          "of " + sheets.size() + " sheets only " + UserText.quote(best.getName()) + " is read");
    }
    rows = best.openStream().iterator();
  }

  /** A zip archive's directory is at its end, so a stream has to be kept first. */
  private static Path spool(InputFile input) throws IOException {
    Path file = Files.createTempFile("convect", ".xlsx");
    file.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(file)) {
      if (!fits(input.bytes(), out, InputLimits.UNPACKED_BYTES)) {
        throw tooLarge(input, "it", InputLimits.UNPACKED_BYTES);
      }
    }
    return file;
  }

  private static void checkSize(InputFile input, Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<ZipEntry> parts = List.copyOf(Collections.list(zip.entries()));
      long total = 0;
      for (ZipEntry part : parts) {
        total += Math.min(part.getSize(), InputLimits.UNPACKED_BYTES + 1);
        if (total > InputLimits.UNPACKED_BYTES) {
          throw tooLarge(input, "it", InputLimits.UNPACKED_BYTES);
        }
        boolean held = part.getName().endsWith(".xml") && !part.getName().contains("worksheets/");
        if (held && part.getSize() > InputLimits.HELD_PART_BYTES) {
          throw tooLarge(
              input, "its part " + UserText.quote(part.getName()), InputLimits.HELD_PART_BYTES);
        }
      }
      for (ZipEntry part : parts) {
        try (InputStream in = zip.getInputStream(part)) {
          if (!fits(in, OutputStream.nullOutputStream(), part.getSize())) {
            throw new IOException("a part is larger than the archive says");
          }
        }
      }
    }
  }

  private static boolean fits(InputStream in, OutputStream out, long limit) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long left = limit;
    for (int count = in.read(buffer); count >= 0 && left >= 0; count = in.read(buffer)) {
      out.write(buffer, 0, count);
      left -= count;
    }
    return left >= 0;
  }

  private static ConvectException tooLarge(InputFile input, String what, long limit) {
    return input.error(
        what + " unpacks to more than the limit of " + (limit >> 20) + " MB; save it as CSV");
  }

  private static ConvectException damaged(InputFile input, Exception cause) {
    return cause instanceof ConvectException own
        ? own
        : ConvectException.of(
            ErrorCode.INVALID_INPUT,
            input.name() + ": this is no xlsx workbook, or a damaged one; save it again, or as CSV",
            cause);
  }

  @Override
  public @Nullable Row next() {
    try {
      if (!rows.hasNext()) {
        return null;
      }
      org.dhatim.fastexcel.reader.Row row = rows.next();
      List<String> cells = new ArrayList<>(row.getCellCount());
      long length = 0;
      for (Cell cell : row) {
        String text = cell == null ? "" : UserText.strip(text(cell));
        length += text.length();
        cells.add(text);
      }
      if (length > InputLimits.LINE_CHARACTERS) {
        throw input.error(
            row.getRowNum(),
            "the row is over the limit of " + InputLimits.LINE_CHARACTERS + " characters");
      }
      return Row.of(row.getRowNum(), cells);
    } catch (RuntimeException e) {
      throw damaged(input, e);
    }
  }

  /** Returns what the user sees: a date or a percentage must not pass for its stored number. */
  private String text(Cell cell) {
    String raw = cell.getRawValue();
    if (raw == null || raw.isEmpty()) {
      boolean neverComputed = cell.getFormula() != null && !(cell.getValue() instanceof String);
      return neverComputed ? "=" + cell.getFormula() : cell.getText();
    }
    if (cell.getType() == CellType.BOOLEAN || cell.getValue() instanceof Boolean) {
      return cell.getText();
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getType() == CellType.ERROR ? raw : cell.getText();
    }
    String codes = codes(cell.getDataFormatString());
    if (codes.contains("%")) {
      return number.movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }
    if (!codes.isEmpty()) {
      boolean day = codes.contains("y") || codes.contains("d");

      String stamp = cell.getType() == CellType.NUMBER ? cell.asDate().toString() : "date " + raw;
      return day ? stamp.replace("T00:00", "") : stamp.substring(stamp.indexOf('T') + 1);
    }
    // Excel stores 17 figures, so that 0.07 may come back as 7.0000000000000007E-2.
    return raw.length() > 16 && number.scale() > 0 ? Double.toString(number.doubleValue()) : raw;
  }

  /** Returns the codes of a number format that make it a percentage, a date or a time. */
  private String codes(@Nullable String format) {
    if (format == null) {
      return "";
    }
    if (!format.equals(lastFormat)) {
      lastFormat = format;
      lastCodes =
          format
              .replaceAll("(?i)general|\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|[^%ymdhs]", "")
              .toLowerCase(Locale.ROOT);
    }
    return lastCodes;
  }

  @Override
  public double progress() {
    return Double.NaN;
  }

  @Override
  public void close() {
    try (input) {
      workbook.close();
    } catch (IOException e) {
      throw input.unreadable(e);
    }
  }
}
