package org.convect.cases.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.convect.base.ConvectException;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.table.Column;
import org.convect.cases.internal.table.Row;
import org.convect.cases.internal.table.Table;
import org.convect.cases.internal.units.DecimalMark;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.units.Unit;
import org.convect.cases.internal.units.UserText;
import org.convect.solvers.Result;
import org.jspecify.annotations.Nullable;

/** One case for each row of a table. Keys and units are resolved once, from the header. */
final class TableCases implements CaseSource {
  private static final List<Key> OLDER_KEYS =
      Key.ALL.stream().filter(key -> !key.isRecent()).toList();

  private static final int CELL_BYTES = 48;

  private final Table table;
  private final Case shared;
  private final List<KeyColumn> sources = new ArrayList<>();
  private final Map<String, Integer> extraColumns = new LinkedHashMap<>();
  private int nameColumn = Integer.MAX_VALUE;

  TableCases(
      InputFile input,
      Table table,
      Map<Key, String> flags,
      Consumer<Case> check,
      Set<String> extras) {
    this.table = table;
    this.shared = Overrides.read(flags, input.folder());
    Set<Key> seen = EnumSet.noneOf(Key.class);
    List<String> carried = new ArrayList<>();
    Map<Integer, Key> recent = new LinkedHashMap<>();
    try {
      for (int i = 0; i < table.columns().size(); i++) {
        Column column = table.columns().get(i);
        Key key = Keys.find(column.name()).orElse(null);
        if (extras.contains(column.name())) {
          if (extraColumns.put(column.name(), i) != null) {
            throw ConvectException.invalidInput(column.name(), "heads two columns; keep one");
          }
        } else if (key == null) {
          carried.add(UserText.quote(column.heading()) + resemblance(column));
        } else if (key.isRecent() && !flags.containsKey(key)) {
          recent.put(i, key);
        } else if (!seen.add(key)) {
          throw twice(key);
        } else if (flags.containsKey(key)) {
          input.notice(key.flag() + " overrides the column " + UserText.quote(column.heading()));
        } else {
          sources.add(KeyColumn.of(i, column, key));
          nameColumn = key == Key.NAME ? i : nameColumn;
        }
      }
      if (!recent.isEmpty()) {
        addRecent(input, recent, check);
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

  private void addRecent(InputFile input, Map<Integer, Key> recent, Consumer<Case> check) {
    Map<Integer, String> own = new RecentKeyColumns(table, this::read, check).own(recent);
    Set<Key> seen = EnumSet.noneOf(Key.class);
    recent.forEach(
        (index, key) -> {
          Column column = table.columns().get(index);
          if (own.containsKey(index)) {
            input.notice(
                "the column "
                    + UserText.quote(column.heading())
                    + " is only carried through, and has no effect on any row, since it does not work as the key "
                    + key.id()
                    + " ("
                    + own.get(index)
                    + ")");
          } else if (seen.add(key)) {
            sources.add(KeyColumn.of(index, column, key));
          } else {
            throw twice(key);
          }
        });
  }

  static ConvectException twice(Key key) {
    return ConvectException.invalidInput(key.id(), "heads two columns; keep one");
  }

  private Case read(Row row) {
    table.checkWidth(row);
    Case.Builder builder = shared.toBuilder();
    for (KeyColumn source : sources) {
      source.read(row, table.mark(), builder);
    }
    return builder.build();
  }

  /**
   * Refuses a heading that is nearly an older key. One that is nearly a recent key only gets a
   * remark, since release 0.1.0 accepted it.
   */
  private static String resemblance(Column column) {
    if (Arrays.stream(Result.values()).anyMatch(result -> result.id().equals(column.name()))) {
      return "";
    }
    Optional<Key> meant = Keys.lookalike(column.name(), OLDER_KEYS);
    if (meant.isPresent()) {
      throw InputErrors.invalid(
          "the column "
              + UserText.quote(column.heading())
              + " is not a key; did you mean "
              + meant.get().id()
              + "? To carry it through instead, start its heading with 'note'");
    }
    return Keys.lookalike(column.name()).map(key -> " (did you mean " + key.id() + "?)").orElse("");
  }

  @Override
  public Form form() {
    return Form.TABLE;
  }

  @Override
  public List<String> headings() {
    return table.columns().stream().map(Column::heading).toList();
  }

  @Override
  public @Nullable RawCase next() {
    Row row = table.next();
    return row == null ? null : new RowDraft(row);
  }

  @Override
  public double progress() {
    return table.progress();
  }

  @Override
  public void close() {
    table.close();
  }

  private final class RowDraft implements RawCase {
    private final Row row;

    RowDraft(Row row) {
      this.row = row;
    }

    @Override
    public long line() {
      return row.line();
    }

    @Override
    public String name() {
      return shared.text(Key.NAME).orElse(row.cell(nameColumn));
    }

    @Override
    public List<String> cells() {
      if (table.mark() != DecimalMark.COMMA) {
        return row.cells();
      }
      List<String> cells = new ArrayList<>(row.cells());
      for (KeyColumn source : sources) {
        String cell = row.cell(source.index());
        if (source.key().isNumber() && cell.indexOf(',') >= 0) {
          boolean grouped = cell.lastIndexOf('.', cell.indexOf(',')) >= 0;
          cells.set(source.index(), (grouped ? cell.replace(".", "") : cell).replace(',', '.'));
        }
      }
      return cells;
    }

    @Override
    public int weight() {
      int weight = 0;
      for (String cell : row.cells()) {
        weight += CELL_BYTES + cell.length();
      }
      return weight;
    }

    @Override
    public Case read() {
      return TableCases.this.read(row);
    }

    @Override
    public Optional<Quantity> extra(String name, Dimension dimension) {
      Integer index = extraColumns.get(name);
      if (index == null || row.cell(index).isEmpty()) {
        return Optional.empty();
      }
      Unit unit = table.columns().get(index).unit(dimension).orElse(null);
      return Optional.of(
          Quantity.parse(name, row.value(index, name), dimension, unit, table.mark()));
    }
  }
}
