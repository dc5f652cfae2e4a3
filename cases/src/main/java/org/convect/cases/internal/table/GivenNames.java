package org.convect.cases.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.convect.cases.internal.io.ColumnNames;
import org.convect.cases.internal.io.ColumnNames.Entry;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.units.PowerOfTen;
import org.convect.cases.internal.units.UserText;

/**
 * Applies the user's column names to one table. A run may read a table of cases and a fluid table,
 * and each takes the names that it has use for.
 */
final class GivenNames {
  /** Both kinds of table know these. Where there is a fluid table, they are meant for that. */
  private static final Set<String> PROPERTIES =
      Set.of(
          "density",
          "viscosity",
          "kinematic_viscosity",
          "conductivity",
          "specific_heat",
          "prandtl",
          "nu",
          "pr");

  private final InputFile input;
  private final ColumnNames names;
  private final Subject subject;

  GivenNames(InputFile input, Subject subject) {
    this.input = input;
    this.names = input.columnNames();
    this.subject = subject;
  }

  /** Returns whether the user named the column with this heading. */
  boolean renames(String heading) {
    for (Entry entry : names.entries()) {
      if (entry.number() == 0 && resembles(heading, entry)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the indexes of the columns that the user named by number. */
  List<Integer> numbered(boolean namesFluidTable) {
    List<Integer> indexes = new ArrayList<>();
    for (Entry entry : names.entries()) {
      if (entry.number() > 0 && isFor(entry, namesFluidTable)) {
        indexes.add(entry.number() - 1);
      }
    }
    return indexes;
  }

  /** Renames columns, which have the cells of a header row as their own headings. */
  void apply(List<Column> columns, Row header, boolean namesFluidTable) {
    for (Entry entry : names.entries()) {
      Column given = subject.column(entry.heading());
      boolean unused = names.unused().contains(entry);
      boolean wanted = isFor(entry, namesFluidTable);
      boolean note = given.name().startsWith("note");
      int index = entry.number() > 0 ? entry.number() - 1 : find(entry, columns, header);
      if (index < 0 || index >= columns.size()) {
        if (wanted && unused) {
          throw input.error(entry + " names no column; " + listing(columns));
        }
      } else if (wanted || (unused && note) || (entry.number() == 0 && (unused || note))) {
        if (!subject.knows(given) && !note) {
          throw input.error(
              entry
                  + " gives a name that is not read here; take one such as in "
                  + subject.example());
        }
        columns.set(index, renamed(columns.get(index), given, entry));
        names.use(entry);
      }
    }
  }

  private Column renamed(Column column, Column given, Entry entry) {
    if (!column.given().isEmpty()) {
      throw input.error(entry + " names a column for the second time; keep one");
    }
    Column named = column.named(given);
    boolean unclear =
        column.heading().matches("(?i).*[ _]in") || PowerOfTen.in(column.heading()).isPresent();
    if (!subject.isDataSheet() && subject.knows(given) && given.unitText().isEmpty() && unclear) {
      throw input.error(entry + " leaves the unit in doubt; add it in square brackets");
    }
    return named;
  }

  private boolean isFor(Entry entry, boolean namesFluidTable) {
    Column given = subject.column(entry.heading());
    boolean forFluid =
        (namesFluidTable || names.hasFluidTable()) && PROPERTIES.contains(given.name());
    return subject.knows(given) && (subject.isDataSheet() || !forFluid);
  }

  /** Returns the index of the column with an entry's heading, or -1. An exact match comes first. */
  private int find(Entry entry, List<Column> columns, Row header) {
    List<IntPredicate> tests =
        List.of(
            i ->
                entry.column().equals(columns.get(i).heading())
                    || entry.column().equals(header.cell(i)),
            i -> resembles(header.cell(i), entry));
    for (IntPredicate test : tests) {
      int[] found = IntStream.range(0, columns.size()).filter(test).toArray();
      if (found.length > 1) {
        throw input.error(entry + " fits " + found.length + " columns; " + listing(columns));
      }
      if (found.length == 1) {
        return found[0];
      }
    }
    return -1;
  }

  private static boolean resembles(String heading, Entry entry) {
    String name = UserText.name(entry.column());
    return UserText.name(heading).equals(name) || Column.of(heading).name().equals(name);
  }

  private static String listing(List<Column> columns) {
    List<String> each = new ArrayList<>();
    for (Column column : columns) {
      each.add(each.size() + 1 + " " + UserText.quote(column.heading()));
    }
    return "give one of these by its number: " + String.join(", ", each);
  }
}
