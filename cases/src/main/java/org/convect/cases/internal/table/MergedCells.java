package org.convect.cases.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Gives every cell of a merged block the value that the block shows. */
final class MergedCells {
  private static final String ELEMENT = "mergeCell";

  private record Block(CellRange range, String text, boolean uncomputed) {}

  private final PriorityQueue<CellRange> below =
      new PriorityQueue<>(Comparator.comparingLong(CellRange::top));
  private final List<Block> open = new ArrayList<>();

  /** Reads the blocks of a sheet, which lists them after all its rows. */
  MergedCells(XlsxArchive archive, String part) throws IOException, XMLStreamException {
    if (mayHaveAny(archive.bytes(part))) {
      XMLStreamReader xml = archive.xml(part);
      while (XlsxArchive.nextElement(xml)) {
        if (xml.getLocalName().equals(ELEMENT)) {
          below.add(CellRange.of(XlsxArchive.attribute(xml, "ref")));
        }
      }
    }
  }

  /** Searching the bytes is many times faster than parsing them. Zeros are a sign of UTF-16. */
  private static boolean mayHaveAny(InputStream sheet) throws IOException {
    try (sheet) {
      String text = "";
      byte[] buffer = new byte[1 << 16];
      for (int count = sheet.read(buffer); count >= 0; count = sheet.read(buffer)) {
        text =
            text.substring(Math.max(0, text.length() - ELEMENT.length()))
                + new String(buffer, 0, count, StandardCharsets.ISO_8859_1);
        if (text.contains(ELEMENT) || text.indexOf('\0') >= 0) {
          return true;
        }
      }
      return false;
    }
  }

  /** Returns a row with its merged cells filled. Rows must come in order. */
  Row filled(Row row) {
    while (!below.isEmpty() && below.element().top() <= row.line()) {
      CellRange range = below.remove();
      if (range.top() == row.line() && !row.cell(range.left()).isEmpty()) {
        open.add(new Block(range, row.cell(range.left()), row.uncomputed().contains(range.left())));
      }
    }
    if (open.isEmpty()) {
      return row;
    }
    open.removeIf(block -> block.range().bottom() < row.line());
    long own = row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    if (own == 0) {
      return row; // It only makes the row above it taller.
    }
    List<String> cells = new ArrayList<>(row.cells());
    Set<Integer> uncomputed = new HashSet<>(row.uncomputed());
    Set<Integer> merged = new HashSet<>();
    for (Block block : open) {
      CellRange range = block.range();
      boolean title = own == 1 && range.top() == row.line();
      for (int column = range.left(); column <= (title ? range.left() : range.right()); column++) {
        while (cells.size() <= column) {
          cells.add("");
        }
        cells.set(column, block.text());
        if (block.uncomputed()) {
          uncomputed.add(column);
        }
        if (column > range.left()) {
          merged.add(column);
        }
      }
    }
    return Row.of(row.line(), cells, uncomputed, merged);
  }
}
