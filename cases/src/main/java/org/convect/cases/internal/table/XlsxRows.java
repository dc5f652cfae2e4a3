package org.convect.cases.internal.table;

import static org.convect.cases.internal.table.XlsxArchive.attribute;
import static org.convect.cases.internal.table.XlsxArchive.nextWithin;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.io.InputLimits;
import org.convect.cases.internal.table.XlsxWorkbook.Sheet;
import org.convect.cases.internal.units.UserText;
import org.jspecify.annotations.Nullable;

/** Streams the rows of an xlsx workbook's first visible sheet that has a header. */
final class XlsxRows implements Rows {
  private final InputFile input;
  private final XlsxArchive archive;
  private final XlsxWorkbook workbook;
  private final XMLStreamReader xml;
  private final @Nullable MergedCells merged;

  /** The blocks of array formulas that were never computed; only the first cell has the formula. */
  private final List<CellRange> uncomputedBlocks = new ArrayList<>();

  private long line;

  private XlsxRows(
      InputFile input,
      XlsxArchive archive,
      XlsxWorkbook workbook,
      Sheet sheet,
      @Nullable MergedCells merged)
      throws IOException, XMLStreamException {
    this.input = input;
    this.archive = archive;
    this.workbook = workbook;
    this.xml = archive.xml(sheet.part());
    this.merged = merged;
  }

  /** Opens a workbook; {@code score} says how much like the wanted table some rows are. */
  static Rows open(InputFile input, ToIntFunction<Rows> score) {
    try {
      XlsxArchive archive = XlsxArchive.open(input);
      try {
        return bestSheet(input, archive, score);
      } catch (IOException | XMLStreamException | RuntimeException e) {
        archive.close();
        throw e;
      }
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw XlsxArchive.damaged(input, e);
    }
  }

  private static Rows bestSheet(InputFile input, XlsxArchive archive, ToIntFunction<Rows> score)
      throws IOException, XMLStreamException {
    XlsxWorkbook workbook = new XlsxWorkbook(archive);
    List<Sheet> sheets = workbook.visibleSheets();
    Sheet best = sheets.get(0);
    if (sheets.size() > 1) {
      int most = 0;
      for (Sheet sheet : sheets) {
        int names =
            Math.min(2, score.applyAsInt(new XlsxRows(input, archive, workbook, sheet, null)));
        best = names > most ? sheet : best;
        most = Math.max(most, names);
      }
      input.notice(
          "of " + sheets.size() + " sheets only " + UserText.quote(best.name()) + " is read");
    }
    return new XlsxRows(input, archive, workbook, best, new MergedCells(archive, best.part()));
  }

  @Override
  public @Nullable Row next() {
    try {
      while (XlsxArchive.nextElement(xml)) {
        if (xml.getLocalName().equals("row")) {
          Row row = row();
          return merged == null ? row : merged.filled(row);
        }
      }
      return null;
    } catch (XMLStreamException | RuntimeException e) {
      throw XlsxArchive.damaged(input, e);
    }
  }

  private Row row() throws XMLStreamException {
    String number = attribute(xml, "r");
    line = number.isEmpty() ? line + 1 : Long.parseLong(number);
    uncomputedBlocks.removeIf(block -> block.bottom() < line);
    List<String> cells = new ArrayList<>();
    Set<Integer> uncomputed = new HashSet<>();
    long length = 0;
    int column = -1;
    while (nextWithin(xml, "row")) {
      if (xml.getLocalName().equals("c")) {
        String reference = attribute(xml, "r");
        column = reference.isEmpty() ? column + 1 : CellRange.column(reference);
        String text = UserText.strip(cell(column, uncomputed));
        length += text.length();
        if (length > InputLimits.LINE_CHARACTERS) {
          throw input.error(
              line, "the row is over the limit of " + InputLimits.LINE_CHARACTERS + " characters");
        }
        if (!text.isEmpty()) {
          while (cells.size() <= column) {
            cells.add("");
          }
          cells.set(column, text);
        }
      }
    }
    return Row.of(line, cells, uncomputed.isEmpty() ? Set.of() : uncomputed, Set.of());
  }

  /** Returns what the user sees in the cell at the cursor, or its formula if that has no value. */
  private String cell(int column, Set<Integer> uncomputed) throws XMLStreamException {
    String type = attribute(xml, "t");
    String style = attribute(xml, "s");
    String formula = null;
    String block = "";
    String value = null;
    while (nextWithin(xml, "c")) {
      switch (xml.getLocalName()) {
        case "f" -> {
          block = attribute(xml, "t").equals("array") ? attribute(xml, "ref") : "";
          formula = xml.getElementText();
        }
        case "v" -> value = xml.getElementText();
        case "is" -> value = XlsxWorkbook.richText(xml);
        default -> {}
      }
    }
    if ((formula != null || inUncomputedBlock(column)) && isPlaceholder(value, type)) {
      uncomputed.add(column);
      if (!block.isEmpty()) {
        uncomputedBlocks.add(CellRange.of(block));
      }
      return "=" + (formula == null ? "" : formula);
    }
    if (value == null || value.isEmpty()) {
      return "";
    }
    return switch (type) {
      case "s" -> workbook.string(Integer.parseInt(value.strip()));
      case "b" -> String.valueOf(value.equals("1") || value.equals("true"));
      case "d" -> value.replaceFirst("T00:00:00(\\.0*)?Z?$", "");
      case "str" -> XlsxWorkbook.unescaped(value);
      case "inlineStr", "e" -> value;
      default -> workbook.shown(value.strip(), style);
    };
  }

  private boolean inUncomputedBlock(int column) {
    for (CellRange block : uncomputedBlocks) {
      if (block.contains(line, column)) {
        return true;
      }
    }
    return false;
  }

  /** A program that cannot compute a formula stores nothing for it, or stores 0 and says so. */
  private boolean isPlaceholder(@Nullable String value, String type) {
    if (value == null || value.isEmpty()) {
      return value == null || !type.equals("str") || workbook.awaitsCalculation();
    }
    return workbook.awaitsCalculation() && !type.equals("s") && value.matches("0(\\.0*)?");
  }

  @Override
  public double progress() {
    return Double.NaN;
  }

  @Override
  public void close() {
    try (input) {
      archive.close();
    } catch (IOException e) {
      throw input.unreadable(e);
    }
  }
}
