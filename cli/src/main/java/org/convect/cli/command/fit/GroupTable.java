package org.convect.cli.command.fit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.convect.base.ConvectException;
import org.convect.base.internal.Words;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.keys.FluidKeys;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.table.Column;
import org.convect.cases.internal.table.Row;
import org.convect.cases.internal.table.Table;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.units.UserText;
import org.convect.cli.command.fit.FitResult.Point;
import org.convect.cli.shell.Invocation;
import org.convect.solvers.design.Measurement;

/** A table of measurements that are already Re, Pr and Nu. */
final class GroupTable {
  private enum Group {
    REYNOLDS,
    PRANDTL,
    NUSSELT
  }

  /** What may follow a group's name: the word number, or the subscript of its length. */
  private static final Pattern SUFFIX = Pattern.compile("(number|no\\.?|dh?|l|x)?");

  private final Invocation call;
  private final InputFile input;
  private final Table table;
  private final Map<Group, Integer> columns = new EnumMap<>(Group.class);
  private int nameColumn = Integer.MAX_VALUE;

  GroupTable(Invocation call, InputFile input, Table table) {
    this.call = call;
    this.input = input;
    this.table = table;
    List<String> unused = new ArrayList<>();
    for (int i = 0; i < table.columns().size(); i++) {
      Column column = table.columns().get(i);
      Optional<Group> group = group(column.name());
      if (column.name().equals(CaseKeys.NAME.id())) {
        nameColumn = i;
      } else if (group.isEmpty()) {
        unused.add(UserText.quote(column.heading()));
      } else if (columns.put(group.get(), i) != null) {
        throw input.error(Words.id(group.get()) + " heads two columns; keep one");
      }
    }
    for (Key key : call.flags().keySet()) {
      if (!key.equals(FluidKeys.PRANDTL) || columns.containsKey(Group.PRANDTL)) {
        throw InputErrors.invalid(
            key.flag() + " has no effect on a table of Re, Pr and Nu; leave it out");
      }
    }
    if (!columns.containsKey(Group.PRANDTL) && !call.has(FluidKeys.PRANDTL.flag())) {
      throw input.error("there is no column Pr; add one, or give --prandtl for all rows");
    }
    if (!unused.isEmpty()) {
      input.notice("the fit reads Re, Pr and Nu, and not " + String.join(", ", unused));
    }
  }

  static boolean isKnown(String name) {
    return group(name).isPresent() || Keys.ALL.find(name).isPresent();
  }

  static boolean holdsGroups(Table table) {
    return table.columns().stream()
        .flatMap(column -> group(column.name()).stream())
        .toList()
        .containsAll(List.of(Group.REYNOLDS, Group.NUSSELT));
  }

  private static Optional<Group> group(String heading) {
    String name = UserText.squeeze(heading);
    for (Group group : Group.values()) {
      for (String start : List.of(Words.id(group), Words.id(group).substring(0, 2))) {
        if (name.startsWith(start) && SUFFIX.matcher(name.substring(start.length())).matches()) {
          return Optional.of(group);
        }
      }
    }
    return Optional.empty();
  }

  List<Point> points() {
    List<Point> points = new ArrayList<>();
    for (Row row = table.next(); row != null; row = table.next()) {
      MeasurementReader.requireRoom(input, points);
      try {
        table.checkWidth(row);
        Measurement measurement =
            Measurement.of(
                number(row, Group.REYNOLDS),
                number(row, Group.PRANDTL),
                number(row, Group.NUSSELT));
        points.add(new Point(row.line(), row.cell(nameColumn), measurement));
      } catch (ConvectException e) {
        throw input.error(row.line(), e.getMessage());
      }
    }
    return points;
  }

  private double number(Row row, Group group) {
    Integer column = columns.get(group);
    if (column == null) {
      return call.quantity(FluidKeys.PRANDTL.flag(), Dimension.NUMBER).orElseThrow().value();
    }
    String cell = row.value(column, Words.id(group));
    if (cell.isEmpty()) {
      throw ConvectException.invalidInput(Words.id(group), "is missing; give it, or drop the row");
    }
    Quantity number =
        Quantity.parse(
            Words.id(group),
            cell,
            Dimension.NUMBER,
            table.columns().get(column).unit(Dimension.NUMBER).orElse(null),
            table.mark());
    if (number.uncertain()) {
      call.notice(MeasurementReader.UNWEIGHTED);
    }
    return number.value();
  }
}
