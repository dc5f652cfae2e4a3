package org.convect.cases.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.table.Column;
import org.convect.cases.internal.table.Row;
import org.convect.cases.internal.table.Table;
import org.convect.cases.internal.units.DecimalMark;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.units.Unit;
import org.jspecify.annotations.Nullable;

/** One case for each row of a table. */
final class TableCases implements CaseSource {
  private static final int CELL_BYTES = 48;

  private final Table table;
  private final Overrides overrides;
  private final TableKeys keys;
  private int nameColumn = Integer.MAX_VALUE;

  TableCases(InputFile input, Table table, CaseOptions options) {
    this.table = table;
    this.overrides = new Overrides(options, input.folder());
    this.keys = new TableKeys(input, table, options, overrides);
    for (KeyColumn source : keys.sources()) {
      nameColumn = source.key().equals(CaseKeys.NAME) ? source.index() : nameColumn;
    }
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
      return overrides.shared().text(CaseKeys.NAME).orElse(row.cell(nameColumn));
    }

    @Override
    public List<String> cells() {
      if (table.mark() != DecimalMark.COMMA) {
        return row.cells();
      }
      List<String> cells = new ArrayList<>(row.cells());
      for (KeyColumn source : keys.sources()) {
        String cell = row.cell(source.index());
        if (source.key().isNumber() && cell.indexOf(',') >= 0 && cell.indexOf(':') < 0) {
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
      return keys.read(row);
    }

    @Override
    public Optional<Quantity> extra(String name, Dimension dimension) {
      Integer index = keys.extraColumn(name);
      if (index == null || row.cell(index).isEmpty()) {
        return Optional.empty();
      }
      Unit unit = table.columns().get(index).unit(dimension).orElse(null);
      return Optional.of(
          Quantity.parse(name, row.value(index, name), dimension, unit, table.mark()));
    }
  }
}
