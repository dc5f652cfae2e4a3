package org.convect.cases.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Release;
import org.convect.cases.internal.table.Row;
import org.convect.cases.internal.units.UserText;
import org.jspecify.annotations.Nullable;

/** Tries one row of a table with and without the columns that are named like newer keys. */
final class RowTrial {
  /**
   * A column that spoils the row.
   *
   * @param dispensable whether the row is valid with the keys of an older release alone
   */
  record Misfit(NamedColumn column, ConvectException fault, boolean dispensable) {}

  /**
   * What a row shows. One that is invalid whatever is left out shows nothing.
   *
   * @param fitting the columns with which it is valid
   * @param misfit the first of the others, or null
   */
  record Verdict(List<NamedColumn> fitting, @Nullable Misfit misfit) {}

  private static final Pattern NUMBER_START = Pattern.compile("[-+−]?[.,]?\\d");

  private final Row row;
  private final Consumer<List<NamedColumn>> check;
  private final Predicate<NamedColumn> readable;

  /** A check may solve the case, so each is made once. */
  private final Map<List<NamedColumn>, Optional<ConvectException>> faults = new HashMap<>();

  private final Map<List<NamedColumn>, Verdict> verdicts = new HashMap<>();

  /**
   * Creates the trial of one row.
   *
   * @param check throws the row's error if it is read with these columns as keys
   * @param readable whether a column's key can read its cell in this row
   */
  RowTrial(Row row, Consumer<List<NamedColumn>> check, Predicate<NamedColumn> readable) {
    this.readable = readable;
    this.row = row;
    this.check = check;
  }

  long line() {
    return row.line();
  }

  String cell(NamedColumn column) {
    return row.cell(column.index());
  }

  /** Returns whether a cell starts as the number that its key asks for, but cannot be read. */
  boolean hasMistypedNumber(NamedColumn column) {
    return column.key().isNumber()
        && NUMBER_START.matcher(cell(column)).lookingAt()
        && !column.hasWrongUnit()
        && !readable.test(column);
  }

  /** Leaves out one column after another, until the row is valid. */
  Verdict judge(List<NamedColumn> columns) {
    return verdicts.computeIfAbsent(List.copyOf(columns), this::leaveOutMisfits);
  }

  private Verdict leaveOutMisfits(List<NamedColumn> columns) {
    List<NamedColumn> fitting = columns;
    Misfit first = null;
    for (ConvectException fault = fault(fitting); fault != null; fault = fault(fitting)) {
      Misfit misfit = misfit(fitting, fault);
      if (misfit == null) {
        return new Verdict(List.of(), null);
      }
      first = first == null ? misfit : first;
      fitting = without(fitting, misfit.column());
    }
    return new Verdict(fitting, first);
  }

  /** Returns the oldest release whose columns alone make the row valid, or else the first. */
  Release needs(List<NamedColumn> columns) {
    for (Release release : Release.values()) {
      if (isValid(upTo(release, columns))) {
        return release;
      }
    }
    return Release.FIRST;
  }

  /**
   * Looks for the cause among the columns of the oldest release that has this error, so that a
   * column is judged as its own release judged it, whatever later names stand beside it.
   */
  private @Nullable Misfit misfit(List<NamedColumn> columns, ConvectException fault) {
    List<NamedColumn> sound = null;
    List<NamedColumn> spoilt = columns;
    for (Release release : Release.values()) {
      List<NamedColumn> known = upTo(release, columns);
      if (known.size() < columns.size()) {
        ConvectException own = fault(known);
        if (own == null) {
          sound = known;
          spoilt = columns;
        } else if (sound != null
            && spoilt.size() == columns.size()
            && own.quantity().equals(fault.quantity())) {
          spoilt = known;
        }
      }
    }
    List<NamedColumn> suspects = new ArrayList<>(spoilt);
    suspects.removeAll(sound == null ? List.of() : sound);
    suspects.removeIf(column -> !mayHarm(column, columns));
    return suspects.isEmpty()
        ? null
        : new Misfit(blame(suspects, spoilt, fault, sound != null), fault, sound != null);
  }

  private static List<NamedColumn> upTo(Release release, List<NamedColumn> columns) {
    return columns.stream().filter(column -> !release.isBefore(column.key().since())).toList();
  }

  /** An empty cell does no harm, unless its heading is wrong or repeats another. */
  private boolean mayHarm(NamedColumn column, List<NamedColumn> columns) {
    return !cell(column).isEmpty()
        || column.hasWrongUnit()
        || columns.stream().filter(other -> other.key().equals(column.key())).count() > 1;
  }

  /**
   * Returns the column that the error names, or one without which the row is valid, or else the
   * last.
   *
   * @param dispensable whether the row is valid without all the suspects. If not, the error may
   *     name one that it needs, so the name counts for less
   */
  private NamedColumn blame(
      List<NamedColumn> suspects,
      List<NamedColumn> columns,
      ConvectException fault,
      boolean dispensable) {
    NamedColumn named =
        suspects.stream().filter(column -> names(fault, column.key())).findFirst().orElse(null);
    if (named != null && (dispensable || isValid(without(columns, named)))) {
      return named;
    }
    return suspects.stream()
        .filter(column -> isValid(without(columns, column)))
        .findFirst()
        .orElse(named != null ? named : suspects.get(suspects.size() - 1));
  }

  private static boolean names(ConvectException fault, Key key) {
    return UserText.name(fault.quantity().orElse("")).equals(key.id());
  }

  static List<NamedColumn> without(List<NamedColumn> columns, NamedColumn one) {
    return columns.stream().filter(column -> column.index() != one.index()).toList();
  }

  boolean isValid(List<NamedColumn> columns) {
    return fault(columns) == null;
  }

  /** Returns the error in the row's input if these columns are read as keys, or null. */
  private @Nullable ConvectException fault(List<NamedColumn> columns) {
    return faults.computeIfAbsent(List.copyOf(columns), this::tryWith).orElse(null);
  }

  private Optional<ConvectException> tryWith(List<NamedColumn> columns) {
    try {
      check.accept(columns);
      return Optional.empty();
    } catch (ConvectException e) {
      boolean input = e.code() == ErrorCode.INVALID_INPUT || e.code() == ErrorCode.UNKNOWN_FLUID;
      return input ? Optional.of(e) : Optional.empty();
    }
  }
}
