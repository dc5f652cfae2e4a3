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
 */
public record Column(String heading, String name, String unitText) {
  private static final int LONGEST_NAME = 40;

  /** Also reads {@code diameter mm} and {@code diameter_mm}, which take a known name to split. */
  static Column of(String heading, Predicate<String> known) {
    Column column = of(heading);
    for (int at = 1;
        at < Math.min(heading.length(), LONGEST_NAME) && !known.test(column.name());
        at++) {
      if (heading.charAt(at) == ' ' || heading.charAt(at) == '_') {
        String name = UserText.name(heading.substring(0, at));
        String unit = heading.substring(heading.startsWith(" in ", at) ? at + 4 : at + 1);
        // In diameter_in the last word may be inches or inner.
        boolean clear = !unit.isEmpty() && !unit.equalsIgnoreCase("in") && !unit.equals("1");
        if (clear && known.test(name) && Units.isUnit(unit)) {
          return new Column(heading, name, unit);
        }
      }
    }
    return column;
  }

  /** Reads {@code name [unit]}, {@code name (unit)}, {@code name, unit} or {@code name / unit}. */
  public static Column of(String heading) {
    for (int at = 1; at < heading.length(); at++) {
      int opener = "[({,/".indexOf(heading.charAt(at));
      if (opener >= 0) {
        String unit = heading.substring(at + 1);
        if (opener < 3 && unit.endsWith("])}".substring(opener, opener + 1))) {
          unit = unit.substring(0, unit.length() - 1);
        }
        return new Column(
            heading, UserText.name(heading.substring(0, at)), unbracketed(UserText.strip(unit)));
      }
    }
    return new Column(heading, UserText.name(heading), "");
  }

  /** Returns whether a cell below the heading could be its unit, and agrees with any it has. */
  boolean mayStandAbove(String cell) {
    String unit = unbracketed(cell);
    return unit.equals("-")
        || (unitText.isEmpty() ? !unit.equals("1") && Units.isUnit(unit) : unit.equals(unitText));
  }

  /** Returns this column with the unit that a cell below its heading gives. */
  Column above(String cell) {
    String unit = unbracketed(cell);
    return unit.isEmpty() || unit.equals("-") || !unitText.isEmpty()
        ? this
        : new Column(heading + " [" + unit + "]", name, unit);
  }

  private static String unbracketed(String text) {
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
