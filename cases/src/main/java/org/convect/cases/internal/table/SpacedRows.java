package org.convect.cases.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a data sheet whose columns are set apart by blanks. */
final class SpacedRows implements Rows {
  private static final String NOT_IN_BRACKETS = "(?![^(\\[]*[)\\]])";

  /** A blank within brackets or before them is a part of a heading, as in {@code mu (Pa s)}. */
  private static final String WORD_GAP = "(?<=[)\\]])\\h+|\\h++(?![(\\[])";

  private static final String WIDE_GAP = "\\h{2,}|\\t";

  private final Rows lines;
  private boolean valuesSeen;

  /** Splits rows that each hold a whole line as their one cell. */
  SpacedRows(Rows lines) {
    this.lines = lines;
  }

  @Override
  public @Nullable Row next() {
    Row line = lines.next();
    if (line == null || line.cells().isEmpty() || (valuesSeen && line.isVoid())) {
      return line;
    }
    String text = line.cell(0);
    boolean values = line.opensWithFigure(0);
    valuesSeen |= values;
    text = text.replaceFirst("^#+\\h*", "");
    String gap =
        values ? "\\h+" : text.split(WIDE_GAP, -1).length > 3 ? WIDE_GAP : "(?:" + WORD_GAP + ")";
    return Row.of(
        line.line(),
        new ArrayList<>(
            List.of(text.split(values ? gap : "(?:" + gap + ")" + NOT_IN_BRACKETS, -1))));
  }

  @Override
  public double progress() {
    return lines.progress();
  }

  @Override
  public void close() {
    lines.close();
  }
}
