package org.convect.cases.internal.read;

import org.convect.base.ConvectException;
import org.convect.cases.internal.keys.CaseBuilder;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.table.Column;
import org.convect.cases.internal.table.Row;
import org.convect.cases.internal.units.DecimalMark;
import org.convect.cases.internal.units.Unit;
import org.convect.cases.internal.units.UserText;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table that gives a key.
 *
 * @param unit that of a bare number in it, or null
 */
record KeyColumn(int index, Key key, @Nullable Unit unit) {
  /** Reads the unit in the heading, which must suit the key. */
  static KeyColumn of(int index, Column column, Key key) {
    if (key.isNumber()) {
      return new KeyColumn(index, key, column.unit(key.dimension()).orElse(null));
    }
    if (!key.equals(CaseKeys.NAME)
        && !column.unitText().isEmpty()
        && !column.unitText().equals("-")) {
      throw ConvectException.invalidInput(
          key.id(),
          "has the unit " + UserText.quote(column.unitText()) + " but takes none; leave it out");
    }
    return new KeyColumn(index, key, null);
  }

  /** Adds this column's cell of a row to a case. */
  void read(Row row, DecimalMark mark, CaseBuilder builder) {
    String cell = key.equals(CaseKeys.NAME) ? row.cell(index) : row.value(index, key.id());
    builder.read(key, cell, unit, mark);
  }
}
