package org.convect.cases.internal.table;

import java.util.Optional;
import java.util.function.Predicate;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.Unit;
import org.convect.cases.internal.units.Units;
import org.convect.cases.internal.units.UserText;

/**
 * A column's heading.
 *
 * @param heading as typed, such as {@code Mass flow (kg/h)}
 * @param name in snake case and without the unit, such as {@code mass_flow}
 * @param unitText such as {@code kg/h}, or empty
 * @param given the heading that the user gave it in place of its own, or empty
 */
public record Column(String heading, String name, String unitText, String given) {
  private static final int LONGEST_NAME = 40;

  /** Also reads {@code diameter mm} and {@code diameter_mm}, which take a known name to split. */
  public static Column of(String heading, Predicate<String> known) {
    Column column = of(heading);
    return known.test(column.name()) ? column : split(heading, known).orElse(column);
  }

  private static Optional<Column> split(String heading, Predicate<String> known) {
    String text = UserText.line(heading);
    for (int at = 1; at < Math.min(text.length(), LONGEST_NAME); at++) {
      if (text.charAt(at) == ' ' || text.charAt(at) == '_') {
        String name = UserText.name(text.substring(0, at));
        String unit = text.substring(text.startsWith(" in ", at) ? at + 4 : at + 1).strip();
        // In diameter_in the last word may be inches or inner.
        boolean clear = !unit.isEmpty() && !unit.equalsIgnoreCase("in") && !unit.equals("1");
        if (clear && known.test(name) && Units.isUnit(unit)) {
          return Optional.of(new Column(heading, name, unit, ""));
        }
      }
    }
    return Optional.empty();
  }

  /** Reads {@code name [unit]}, {@code name (unit)}, {@code name, unit} or {@code name / unit}. */
  public static Column of(String heading) {
    String text = UserText.narrow(UserText.line(heading));
    for (int at = 1; at < text.length(); at++) {
      int opener = "[({,/".indexOf(text.charAt(at));
      if (opener >= 0) {
        String unit = text.substring(at + 1);
        if (opener < 3 && unit.endsWith("])}".substring(opener, opener + 1))) {
          unit = unit.substring(0, unit.length() - 1);
        }
        return new Column(
            heading, UserText.name(text.substring(0, at)), unbracketed(UserText.strip(unit)), "");
      }
    }
    return new Column(heading, UserText.name(text), "", "");
  }

  /** Returns this column under another heading. If that has no unit, the column keeps its own. */
  Column named(Column other) {
    String unit = other.unitText;
    if (unit.isEmpty()) {
      unit = split(heading, name -> !name.matches(".*[\\[({,/].*")).orElse(this).unitText;
    }
    return new Column(heading.isEmpty() ? other.heading : heading, other.name, unit, other.heading);
  }

  /** Returns whether a cell below the heading could be its unit, and agrees with any it has. */
  boolean mayStandAbove(String cell) {
    String unit = unbracketed(cell);
    if (unit.equals("-") || cell.equals(heading)) {
      return true; // A heading may be merged with the cell below it.
    }
    return (unitText.isEmpty() || !given.isEmpty())
        ? !unit.equals("1") && Units.isUnit(unit)
        : unit.equals(unitText);
  }

  /** Returns this column with the unit that a cell below its heading gives. */
  Column above(String cell) {
    String unit = unbracketed(cell);
    return unit.isEmpty() || unit.equals("-") || !unitText.isEmpty() || cell.equals(heading)
        ? this
        : new Column(heading + " [" + unit + "]", name, unit, given);
  }

  static String unbracketed(String text) {
    boolean bracketed =
        (text.startsWith("[") && text.endsWith("]"))
            || (text.startsWith("(") && text.endsWith(")") && text.lastIndexOf('(') == 0);
    return bracketed ? text.substring(1, text.length() - 1) : text;
  }

  /** Returns the unit that the heading gives, which must be of that dimension. */
  public Optional<Unit> unit(Dimension dimension) {
    return unitText.isEmpty()
        ? Optional.empty()
        : Optional.of(Units.ofColumn(name, unitText, dimension));
  }
}
