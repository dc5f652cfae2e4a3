package org.convect.cases.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.convect.cases.internal.units.Unit;
import org.convect.cases.internal.units.UserText;
import org.convect.solvers.Result;
import org.jspecify.annotations.Nullable;

/** One case for each row of a table. Keys and units are resolved once, from the header. */
final class TableCases implements CaseSource {
  private record Source(int column, Key key, @Nullable Unit unit) {}

  private static final int CELL_BYTES = 48;

  private final Table table;
  private final Case shared;
  private final List<Source> sources = new ArrayList<>();
  private int nameColumn = Integer.MAX_VALUE;

  TableCases(InputFile input, Table table, Map<Key, String> flags) {
    this.table = table;
    this.shared = Overrides.read(flags, input.folder());
    Set<Key> seen = EnumSet.noneOf(Key.class);
    List<String> carried = new ArrayList<>();
    for (int i = 0; i < table.columns().size(); i++) {
      Column column = table.columns().get(i);
      Key key = Keys.find(column.name()).orElse(null);
      try {
        if (key == null) {
          requireNoSlip(column);
          carried.add(UserText.quote(column.heading()));
        } else if (!seen.add(key)) {
          throw ConvectException.invalidInput(key.id(), "heads two columns; keep one");
        } else if (flags.containsKey(key)) {
          input.notice(key.flag() + " overrides the column " + UserText.quote(column.heading()));
        } else {
          sources.add(new Source(i, key, unit(column, key)));
          nameColumn = key == Key.NAME ? i : nameColumn;
        }
      } catch (ConvectException e) {
        throw input.error(e.getMessage());
      }
    }
    if (!carried.isEmpty()) {
      input.notice(
          "these columns are not keys, and are only carried through: "
              + String.join(", ", carried));
    }
  }

  private static void requireNoSlip(Column column) {
    boolean result = Arrays.stream(Result.values()).anyMatch(r -> r.id().equals(column.name()));
    Optional<Key> meant = result ? Optional.empty() : Keys.lookalike(column.name());
    if (meant.isPresent()) {
      throw InputErrors.invalid(
          "the column "
              + UserText.quote(column.heading())
              + " is not a key; did you mean "
              + meant.get().id()
              + "? To carry it through instead, start its heading with 'note'");
    }
  }

  private static @Nullable Unit unit(Column column, Key key) {
    if (key.isNumber()) {
      return column.unit(key.dimension()).orElse(null);
    }
    if (key != Key.NAME && !column.unitText().isEmpty() && !column.unitText().equals("-")) {
      throw ConvectException.invalidInput(
          key.id(),
          "has the unit " + UserText.quote(column.unitText()) + " but takes none; leave it out");
    }
    return null;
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
      for (Source source : sources) {
        String cell = row.cell(source.column());
        if (source.key().isNumber() && cell.indexOf(',') >= 0) {
          boolean grouped = cell.lastIndexOf('.', cell.indexOf(',')) >= 0;
          cells.set(source.column(), (grouped ? cell.replace(".", "") : cell).replace(',', '.'));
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
      table.checkWidth(row);
      Case.Builder builder = shared.toBuilder();
      for (Source source : sources) {
        builder.read(source.key(), row.cell(source.column()), source.unit(), table.mark());
      }
      return builder.build();
    }
  }
}
