package org.convect.cases.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.convect.base.Warning;
import org.convect.cases.internal.keys.CaseWording;
import org.convect.cases.internal.units.DisplayUnits;

/** The parts that every text answer shares. */
public final class PlainText {
  private PlainText() {}

  /** Writes lines in UTF-8. */
  public static void write(OutputStream out, List<String> lines) throws IOException {
    for (String line : lines) {
      out.write(line.getBytes(StandardCharsets.UTF_8));
      out.write('\n');
    }
  }

  /** Returns rows of cells as lines, with each column flush left. */
  public static List<String> aligned(String indent, List<List<String>> rows) {
    List<Integer> widths = new ArrayList<>();
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        if (i == widths.size()) {
          widths.add(0);
        }
        widths.set(i, Math.max(widths.get(i), row.get(i).length()));
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int i = 0; i < row.size(); i++) {
        line.append(row.get(i)).append(" ".repeat(widths.get(i) + 2 - row.get(i).length()));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  /** Returns one line for each figure. */
  public static List<String> figures(List<NamedValue> figures, DisplayUnits display) {
    List<List<String>> rows = new ArrayList<>();
    for (NamedValue figure : figures) {
      rows.add(cells(figure, display));
    }
    return aligned("  ", rows);
  }

  /** Returns the name of a value, and the value with its unit. */
  public static List<String> cells(NamedValue figure, DisplayUnits display) {
    return List.of(figure.id(), display.amount(figure.value(), figure.dimension()));
  }

  /** Returns the line of a warning. */
  public static String warning(Warning warning, DisplayUnits display) {
    return "Warning (" + warning.code().id() + "): " + warning.message(CaseWording.of(display));
  }
}
