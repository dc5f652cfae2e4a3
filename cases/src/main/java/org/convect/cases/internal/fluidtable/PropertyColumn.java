package org.convect.cases.internal.fluidtable;

import java.util.List;
import org.convect.base.ConvectException;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.table.Column;
import org.convect.cases.internal.table.Row;
import org.convect.cases.internal.units.DecimalMark;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.PowerOfTen;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.units.Unit;
import org.convect.cases.internal.units.Units;
import org.convect.cases.internal.units.UserText;

/** A column of a fluid table that holds a property. */
record PropertyColumn(
    int index, Column column, Heading heading, InputFile input, List<Row> rows, DecimalMark mark) {

  Property property() {
    return heading.property();
  }

  String quoted() {
    return UserText.quote(column.heading());
  }

  /** Returns whether it needs a unit, and neither its heading nor its first cell has one. */
  boolean lacksUnit() {
    return heading.unit() == null
        && property() != Property.PRANDTL
        && rows.get(0).cell(index).matches("[-+\\d.,eE\\h]*");
  }

  /** Returns the option that would make this the column of its property, at a power of ten. */
  String option(int power) {
    return option(heading.describe(power));
  }

  /** Returns the option that would give this column a new heading. */
  String option(String newHeading) {
    return input.frontEnd().naming(Integer.toString(index + 1), newHeading);
  }

  /** Returns all the values in SI, with bare numbers multiplied by a power of ten. */
  double[] values(int power) {
    if (!heading.wrongUnit().isEmpty()) {
      try {
        Units.ofColumn(quoted(), heading.wrongUnit(), property().dimension());
      } catch (ConvectException e) {
        throw input.error("the column " + e.getMessage());
      }
      throw input.error("the column " + quoted() + " has two factors; keep one");
    }
    double[] values = new double[rows.size()];
    for (int i = 0; i < values.length; i++) {
      try {
        values[i] = value(rows.get(i), power);
      } catch (ConvectException e) {
        throw input.error(rows.get(i).line(), e.getMessage());
      }
    }
    return values;
  }

  private double value(Row row, int power) {
    String name = column.name();
    String cell = row.value(index, name);
    if (cell.isEmpty()) {
      throw ConvectException.invalidInput(name, "is empty; fill it in, or delete the row");
    }
    Dimension dimension = property().dimension();
    Unit unit = heading.unit();
    if (power != 0) {
      unit = unit == null ? dimension.si() : unit;
      double size = unit.factor() * PowerOfTen.value(power);
      unit = new Unit(unit.symbol(), unit.powers(), size, unit.offset());
    }
    Quantity quantity = Quantity.parse(name, cell, dimension, unit, mark);
    if (quantity.value() <= 0 || quantity.uncertain()) {
      throw ConvectException.invalidInput(
          name,
          "is "
              + quantity.typed()
              + "; give an exact value above "
              + (dimension == Dimension.TEMPERATURE ? "absolute zero" : "0"));
    }
    return quantity.value();
  }
}
