package org.convect.cases.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.convect.base.ConvectException;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.CaseBuilder;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Release;
import org.convect.cases.internal.table.Column;
import org.convect.cases.internal.table.Row;
import org.convect.cases.internal.table.Table;
import org.convect.cases.internal.units.UserText;
import org.convect.solvers.Result;
import org.jspecify.annotations.Nullable;

/** What each column of a table gives. Keys and units are resolved once, from the header. */
final class TableKeys {
  private final InputFile input;
  private final Table table;
  private final CaseOptions options;
  private final Overrides overrides;
  private final List<KeyColumn> sources = new ArrayList<>();
  private final Map<String, Integer> extraColumns = new HashMap<>();

  TableKeys(InputFile input, Table table, CaseOptions options, Overrides overrides) {
    this.input = input;
    this.table = table;
    this.options = options;
    this.overrides = overrides;
    List<String> carried = new ArrayList<>();
    try {
      List<NamedColumn> newer = sort(carried);
      if (!newer.isEmpty()) {
        addNewer(newer);
      }
    } catch (ConvectException e) {
      throw input.error(e.getMessage());
    }
    if (!carried.isEmpty()) {
      input.notice(
          "these columns are not keys, and are only carried through: "
              + String.join(", ", carried));
    }
  }

  /** Returns the columns that give keys. */
  List<KeyColumn> sources() {
    return sources;
  }

  /** Returns the index of the column with one of the names beside the keys, or null. */
  @Nullable Integer extraColumn(String name) {
    return extraColumns.get(name);
  }

  /** Reads the case in a row. */
  Case read(Row row) {
    return overrides.finish(cells(row));
  }

  private CaseBuilder cells(Row row) {
    table.checkWidth(row);
    CaseBuilder builder = overrides.shared().toBuilder();
    for (KeyColumn source : sources) {
      source.read(row, table.mark(), builder);
    }
    return builder;
  }

  /** Settles what the header alone can, and returns the columns that are named like newer keys. */
  private List<NamedColumn> sort(List<String> carried) {
    Set<Key> seen = new HashSet<>();
    List<NamedColumn> newer = new ArrayList<>();
    for (int i = 0; i < table.columns().size(); i++) {
      Column column = table.columns().get(i);
      Key key = options.vocabulary().find(column.name()).orElse(null);
      Key flag = key == null ? null : overrides.overriding(key);
      if (options.extras().contains(column.name())) {
        if (extraColumns.put(column.name(), i) != null) {
          throw twice(column.name());
        }
      } else if (key == null) {
        carried.add(UserText.quote(column.heading()) + resemblance(column));
      } else if (flag == null && mayBeOwn(key)) {
        newer.add(new NamedColumn(i, column, key));
      } else if (!seen.add(key)) {
        throw twice(key.id());
      } else if (flag != null) {
        input.notice(flag.flag() + " overrides the column " + UserText.quote(column.heading()));
      } else {
        sources.add(KeyColumn.of(i, column, key));
      }
    }
    return newer;
  }

  /** No one names a column like a path by chance, and an item must not lose one of its keys. */
  private static boolean mayBeOwn(Key key) {
    return key.since() != Release.FIRST && key.path() == null;
  }

  private void addNewer(List<NamedColumn> candidates) {
    List<RowTrial> rows = new ArrayList<>();
    for (Row row : table.sample()) {
      rows.add(
          new RowTrial(row, columns -> check(row, columns), column -> isReadable(row, column)));
    }
    NewerKeyColumns judged = new NewerKeyColumns(candidates, rows);
    for (NamedColumn named : candidates) {
      String column = "the column " + UserText.quote(named.column().heading());
      if (judged.own().containsKey(named)) {
        input.notice(
            column
                + " is only carried through, and has no effect on any row, since it does not work as the key "
                + named.key().id()
                + " ("
                + judged.own().get(named)
                + ")");
      } else if (named.column().given().isEmpty() && judged.mayChangeOlderAnswers(named)) {
        input.notice(
            column
                + " is read as the key "
                + named.key().id()
                + ", which is new in this release; if it is your own, set it aside with "
                + input.frontEnd().naming(UserText.line(named.column().heading()), "note"));
      }
    }
    sources.addAll(asSources(judged.keys()));
  }

  private boolean isReadable(Row row, NamedColumn column) {
    try {
      CaseBuilder builder = cells(row);
      column.source().read(row, table.mark(), builder);
      return builder.build().quantity(column.key()).stream()
          .allMatch(number -> column.key().accepts(number.value()));
    } catch (ConvectException unreadable) {
      return false;
    }
  }

  private void check(Row row, List<NamedColumn> columns) {
    CaseBuilder builder = cells(row);
    Set<Key> seen = new HashSet<>();
    for (NamedColumn column : columns) {
      once(column, seen).read(row, table.mark(), builder);
    }
    options.check().accept(overrides.finish(builder));
  }

  private static List<KeyColumn> asSources(List<NamedColumn> columns) {
    Set<Key> seen = new HashSet<>();
    return columns.stream().map(column -> once(column, seen)).toList();
  }

  private static KeyColumn once(NamedColumn column, Set<Key> seen) {
    if (!seen.add(column.key())) {
      throw twice(column.key().id());
    }
    return column.source();
  }

  private static ConvectException twice(String name) {
    return ConvectException.invalidInput(name, "heads two columns; keep one");
  }

  /**
   * Refuses a heading that is nearly a key of the first release. One that is nearly a newer key
   * only gets a remark, since an older release accepted it.
   */
  private String resemblance(Column column) {
    if (Arrays.stream(Result.values()).anyMatch(result -> result.id().equals(column.name()))) {
      return "";
    }
    Optional<Key> meant = options.vocabulary().lookalike(column.name(), Release.FIRST);
    if (meant.isPresent()) {
      throw InputErrors.invalid(
          "the column "
              + UserText.quote(column.heading())
              + " is not a key; did you mean "
              + meant.get().id()
              + "? To carry it through instead, start its heading with 'note'");
    }
    return options
        .vocabulary()
        .lookalike(column.name())
        .map(key -> " (did you mean " + key.id() + "?)")
        .orElse("");
  }
}
