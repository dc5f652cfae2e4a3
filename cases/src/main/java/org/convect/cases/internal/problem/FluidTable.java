package org.convect.cases.internal.problem;

import static org.convect.cases.internal.keys.Key.CONDUCTIVITY;
import static org.convect.cases.internal.keys.Key.DENSITY;
import static org.convect.cases.internal.keys.Key.FLUID_TEMPERATURE;
import static org.convect.cases.internal.keys.Key.KINEMATIC_VISCOSITY;
import static org.convect.cases.internal.keys.Key.PRANDTL;
import static org.convect.cases.internal.keys.Key.SPECIFIC_HEAT;
import static org.convect.cases.internal.keys.Key.VISCOSITY;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.convect.base.ConvectException;
import org.convect.base.internal.Words;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.table.Column;
import org.convect.cases.internal.table.Row;
import org.convect.cases.internal.table.Table;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.units.Unit;
import org.convect.cases.internal.units.UserText;
import org.convect.properties.Fluid;
import org.convect.properties.TableFluid;

/** Reads a user's table of properties against temperature. */
final class FluidTable {
  private static final String EXAMPLE =
      "temperature [degC],density [kg/m3],viscosity [cP],conductivity [W/mK],specific_heat [J/kgK]";

  /** Data sheets round each column by itself, so two that overlap never agree exactly. */
  private static final double DISAGREEMENT = 0.1;

  private static final Map<String, Key> NAMES = new HashMap<>();

  static {
    name(FLUID_TEMPERATURE, "temperature temp t");
    name(DENSITY, "density rho ρ");
    name(VISCOSITY, "viscosity dynamicviscosity absoluteviscosity mu μ µ eta η");
    name(KINEMATIC_VISCOSITY, "kinematicviscosity nu ν");
    name(CONDUCTIVITY, "conductivity thermalconductivity k lambda λ");
    name(SPECIFIC_HEAT, "specificheat specificheatcapacity heatcapacity cp");
    name(PRANDTL, "prandtl prandtlnumber pr");
  }

  private final InputFile input;
  private final Table table;
  private final List<Row> rows;
  private final Map<Key, double[]> columns = new EnumMap<>(Key.class);

  private FluidTable(InputFile input, Table table) {
    this.input = input;
    this.table = table;
    this.rows = table.remaining();
  }

  private static void name(Key key, String names) {
    for (String name : names.split(" ", -1)) {
      NAMES.put(name, key);
    }
  }

  static Fluid read(InputFile input) {
    try (input;
        Table table =
            Table.open(input, name -> NAMES.containsKey(UserText.squeeze(name)), EXAMPLE)) {
      return new FluidTable(input, table).fluid();
    }
  }

  private Fluid fluid() {
    for (int i = 0; i < table.columns().size(); i++) {
      Column column = table.columns().get(i);
      Key key = NAMES.get(UserText.squeeze(column.name()));
      if (key == null) {
        input.notice("the column " + UserText.quote(column.heading()) + " is not used");
      } else {
        key = key == VISCOSITY && isKinematic(column) ? KINEMATIC_VISCOSITY : key;
        if (columns.put(key, values(i, key.dimension())) != null) {
          throw input.error("two columns give " + column.name() + "; keep one");
        }
      }
    }
    double[] temperature = required(FLUID_TEMPERATURE, "temperature");
    double[] density = required(DENSITY, "density");
    double[] conductivity = required(CONDUCTIVITY, "conductivity");
    double[] ones = new double[rows.size()];
    Arrays.fill(ones, 1);
    double[] viscosity = either(VISCOSITY, KINEMATIC_VISCOSITY, density, ones);
    double[] specificHeat = either(SPECIFIC_HEAT, PRANDTL, conductivity, viscosity);
    try {
      return TableFluid.of(
          input.name(), temperature, density, viscosity, conductivity, specificHeat);
    } catch (ConvectException e) {
      throw input.error(e.getMessage());
    }
  }

  /** A data sheet's "viscosity [cSt]" is kinematic by its unit. */
  private static boolean isKinematic(Column column) {
    try {
      return column.unit(Dimension.DIFFUSIVITY).isPresent();
    } catch (ConvectException otherKind) {
      return false;
    }
  }

  private double[] values(int index, Dimension dimension) {
    Column column = table.columns().get(index);
    double[] values = new double[rows.size()];
    Optional<Unit> unit;
    try {
      unit = column.unit(dimension);
    } catch (ConvectException e) {
      throw input.error(e.getMessage());
    }
    for (int i = 0; i < values.length; i++) {
      try {
        values[i] = value(column.name(), rows.get(i).cell(index), dimension, unit);
      } catch (ConvectException e) {
        throw input.error(rows.get(i).line(), e.getMessage());
      }
    }
    return values;
  }

  private double value(String name, String cell, Dimension dimension, Optional<Unit> unit) {
    if (cell.isEmpty()) {
      throw ConvectException.invalidInput(name, "is empty; fill it in, or delete the row");
    }
    Quantity quantity = Quantity.parse(name, cell, dimension, unit.orElse(null), table.mark());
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

  private double[] required(Key key, String names) {
    double[] values = columns.get(key);
    if (values == null) {
      throw input.error("no column gives " + names + "; head the table as in " + EXAMPLE);
    }
    return values;
  }

  /** Returns a column, or its stand-in times a ratio. Where both are there they must agree. */
  private double[] either(Key key, Key standIn, double[] times, double[] over) {
    double[] other = columns.get(standIn);
    if (other == null) {
      return required(key, key.id() + " or " + standIn.id());
    }
    double[] given = columns.get(key);
    double[] derived = new double[other.length];
    for (int i = 0; i < derived.length; i++) {
      derived[i] = other[i] * times[i] / over[i];
      if (given != null && Math.abs(derived[i] / given[i] - 1) > DISAGREEMENT) {
        throw input.error(
            rows.get(i).line(),
            standIn.id()
                + " implies "
                + Words.number(derived[i] / given[i], 3)
                + " times the "
                + key.id()
                + " given; check the units of the columns");
      }
    }
    return given != null ? given : derived;
  }
}
