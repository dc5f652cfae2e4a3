package org.convect.cases.internal.table;

import java.util.function.Predicate;

/** What a table is about, which tells its header from its other rows. */
final class Subject {
  private final Predicate<String> known;
  private final boolean dataSheet;
  private final String example;

  Subject(Predicate<String> known, boolean dataSheet, String example) {
    this.known = known;
    this.dataSheet = dataSheet;
    this.example = example;
  }

  Column column(String heading) {
    return dataSheet ? Column.of(heading) : Column.of(heading, known);
  }

  /** Returns whether the caller reads a column. */
  boolean knows(Column column) {
    if (!dataSheet) {
      return known.test(column.name());
    }
    return known.test(column.given().isEmpty() ? column.heading() : column.given());
  }

  /** Returns whether all its values are numbers, so that any text above them is a heading. */
  boolean isDataSheet() {
    return dataSheet;
  }

  /** Returns a header to suggest if none is found. */
  String example() {
    return example;
  }
}
