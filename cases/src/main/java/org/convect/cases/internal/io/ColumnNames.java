package org.convect.cases.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.convect.cases.internal.units.UserText;

/** The headings that a user gives to columns, for all the tables of one run. Thread-safe. */
public final class ColumnNames {
  /**
   * One new heading.
   *
   * @param column the heading that the file has, or the column's number from 1
   */
  public record Entry(String column, String heading, FrontEnd frontEnd) {
    /** Returns the column's number from 1, or 0 if it is named by its heading. */
    public int number() {
      return column.matches("\\d{1,4}") ? Integer.parseInt(column) : 0;
    }

    @Override
    public String toString() {
      return frontEnd.naming(UserText.line(column), UserText.line(heading));
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final Set<Entry> used = ConcurrentHashMap.newKeySet();
  private final boolean fluidTable;
  private final FrontEnd frontEnd;

  /**
   * Reads texts such as {@code u=viscosity [cP]} and {@code 2=density}.
   *
   * @param fluidTable whether the run is known to have a fluid table
   */
  public ColumnNames(List<String> typed, boolean fluidTable, FrontEnd frontEnd) {
    this.frontEnd = frontEnd;
    this.fluidTable = fluidTable;
    for (String text : typed) {
      int at = text.lastIndexOf('=');
      String column = UserText.strip(text.substring(0, Math.max(at, 0)));
      String heading = UserText.strip(text.substring(at + 1));
      if (column.isEmpty() || heading.isEmpty()) {
        throw InputErrors.invalid(
            (frontEnd == FrontEnd.LIBRARY ? "the column" : "--column")
                + " is "
                + UserText.quote(text)
                + "; give a heading or a number from 1, and what the column holds, as in \"u=viscosity [cP]\"");
      }
      entries.add(new Entry(column, heading, frontEnd));
    }
  }

  FrontEnd frontEnd() {
    return frontEnd;
  }

  /** Returns them all, in order. */
  public List<Entry> entries() {
    return entries;
  }

  /** Returns whether the run is known to have a fluid table. */
  public boolean hasFluidTable() {
    return fluidTable;
  }

  /** Records that a table took an entry. */
  public void use(Entry entry) {
    used.add(entry);
  }

  /** Says which entries had no effect, once all tables are read. */
  public void noteUnused(Consumer<String> notices) {
    for (Entry entry : unused()) {
      notices.accept(entry + " has no effect, since no table of this run has use for that name");
    }
  }

  /** Returns the entries that no table has taken. */
  public List<Entry> unused() {
    return entries.stream().filter(entry -> !used.contains(entry)).toList();
  }
}
