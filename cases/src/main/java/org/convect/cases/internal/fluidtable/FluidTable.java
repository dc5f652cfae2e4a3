package org.convect.cases.internal.fluidtable;

import static org.convect.cases.internal.fluidtable.Property.CONDUCTIVITY;
import static org.convect.cases.internal.fluidtable.Property.DENSITY;
import static org.convect.cases.internal.fluidtable.Property.DIFFUSIVITY;
import static org.convect.cases.internal.fluidtable.Property.PRANDTL;
import static org.convect.cases.internal.fluidtable.Property.SPECIFIC_HEAT;
import static org.convect.cases.internal.fluidtable.Property.TEMPERATURE;
import static org.convect.cases.internal.fluidtable.Property.VISCOSITY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.convect.base.ConvectException;
import org.convect.base.internal.Words;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.table.Column;
import org.convect.cases.internal.table.Row;
import org.convect.cases.internal.table.Table;
import org.convect.cases.internal.units.UserText;
import org.convect.properties.Fluid;
import org.convect.properties.TableFluid;

/** Reads a user's table of properties against temperature. */
public final class FluidTable {
  private static final String EXAMPLE =
      "temperature [degC],density [kg/m3],viscosity [cP],conductivity [W/mK],specific_heat [J/kgK]";

  /** A density that falls so many times from one row to the next, from a liquid's, has boiled. */
  private static final double BOILING_RATIO = 5;

  private static final double LIQUID_DENSITY = 300;

  private final InputFile input;
  private final List<Column> columns;
  private final List<Row> rows;
  private final ColumnChoice choice;

  private FluidTable(InputFile input, Table table) {
    this.input = input;
    this.columns = table.columns();
    this.rows = withoutFootnotes(input, table.remaining());
    List<PropertyColumn> candidates = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      Optional<Heading> heading =
          column.given().isEmpty()
              ? HeadingParser.parse(column.heading())
              : HeadingParser.parseGiven(column.given(), column.heading());
      if (heading.isPresent()) {
        candidates.add(new PropertyColumn(i, column, heading.get(), input, rows, table.mark()));
      }
    }
    this.choice =
        new ColumnChoice(
            input,
            candidates,
            "head the table as in " + EXAMPLE + input.frontEnd().orNameColumns());
  }

  /** Reads a table, and closes its input. */
  public static Fluid read(InputFile input) {
    try (input;
        Table table =
            Table.openDataSheet(
                input, heading -> HeadingParser.parse(heading).isPresent(), EXAMPLE)) {
      return new FluidTable(input, table).fluid();
    }
  }

  /** Rows of words alone at the end, such as the source, are no values. */
  private static List<Row> withoutFootnotes(InputFile input, List<Row> rows) {
    int end = rows.size();
    while (end > 0 && rows.get(end - 1).holdsOnlyWords()) {
      end--;
    }
    if (end < rows.size()) {
      input.notice("from line " + rows.get(end).line() + " on there are no values, only notes");
    }
    return rows.subList(0, end);
  }

  private Fluid fluid() {
    Reading reading = reading();
    double[] temperature = reading.values(TEMPERATURE);
    double[] density = reading.values(DENSITY);
    checkOnePhase(temperature, density);
    Fluid fluid;
    try {
      fluid =
          TableFluid.of(
              input.name(),
              temperature,
              density,
              reading.values(VISCOSITY),
              reading.values(CONDUCTIVITY),
              reading.values(SPECIFIC_HEAT));
    } catch (ConvectException e) {
      throw input.error(e.getMessage());
    }
    describe(reading);
    doubtMissingUnits(reading);
    return fluid;
  }

  /** Returns the one reading of the factors that the table's own numbers allow. */
  private Reading reading() {
    List<PropertyColumn> all = new ArrayList<>(choice.used().values());
    all.addAll(choice.checks().values());
    List<Reading> readings = Reading.all(all);
    if (rows.isEmpty()) {
      return readings.get(0);
    }
    for (Property check : choice.checks().keySet()) {
      readings = narrowed(readings, reading -> reading.agrees(check));
    }
    readings = narrowed(readings, Reading::isPlausible);
    readings = narrowed(readings, Reading::keepsSmallUnits);
    Reading reading = readings.get(0);
    choice.checks().values().forEach(check -> compare(reading, check));
    for (PropertyColumn column : choice.used().values()) {
      List<String> options =
          readings.stream()
              .map(each -> column.option(each.power(column.property())))
              .distinct()
              .toList();
      if (options.size() > 1) {
        throw input.error(
            "the factor of the column "
                + column.quoted()
                + " may go either way, and the other columns do not tell which; give "
                + String.join(" or ", options));
      }
    }
    return reading;
  }

  /** Returns the readings that pass a test, or all of them if none does. */
  private static List<Reading> narrowed(List<Reading> readings, Predicate<Reading> test) {
    List<Reading> passed =
        readings.size() == 1 ? readings : readings.stream().filter(test).toList();
    return passed.isEmpty() ? readings : passed;
  }

  private void compare(Reading reading, PropertyColumn check) {
    Property property = check.property();
    int[] wrong = reading.disagreements(property);
    if (wrong.length == 0 || property == DIFFUSIVITY) {
      return;
    }
    long line = rows.get(wrong[0]).line();
    String finding =
        property.id()
            + " implies "
            + Words.number(reading.ratio(property, wrong[0]), 3)
            + " times the "
            + (property == PRANDTL ? SPECIFIC_HEAT : VISCOSITY).id()
            + " given";
    if (!reading.agrees(property)) {
      throw input.error(line, finding + "; check the units of the columns");
    }
    input.notice(
        "on line "
            + line
            + ", "
            + finding
            + "; "
            + wrong.length
            + " of the rows may have a misprint");
  }

  private void checkOnePhase(double[] temperature, double[] density) {
    for (int i = 1; i < density.length; i++) {
      double denser = Math.max(density[i - 1], density[i]);
      if (denser > LIQUID_DENSITY
          && denser > BOILING_RATIO * Math.min(density[i - 1], density[i])) {
        String jump = "the density jumps between a liquid's and a gas's";
        if (temperature[i] == temperature[i - 1]) {
          throw input.error(rows.get(i).line(), jump + "; keep the rows of one phase");
        }
        input.notice(
            "on line "
                + rows.get(i).line()
                + ", "
                + jump
                + ", and values between the two rows are wrong; keep the rows of one phase");
      }
    }
  }

  /** Says how each column was read, unless every heading says just that. */
  private void describe(Reading reading) {
    List<PropertyColumn> used = new ArrayList<>(choice.used().values());
    used.sort(Comparator.comparing(PropertyColumn::index));
    List<String> read = new ArrayList<>();
    boolean plain = true;
    for (PropertyColumn column : used) {
      String meaning = column.heading().describe(reading.power(column.property()));
      String own = column.column().heading();
      plain &= own.equals(meaning) || own.equals(column.property().id());
      read.add(column.quoted() + " as " + meaning);
    }
    List<PropertyColumn> checks = new ArrayList<>(choice.checks().values());
    checks.removeIf(check -> !reading.agrees(check.property()));
    List<String> unused = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      int index = i;
      boolean taken =
          used.stream().anyMatch(each -> each.index() == index)
              || checks.stream().anyMatch(each -> each.index() == index);
      if (!taken && rows.stream().anyMatch(row -> !row.cell(index).isEmpty())) {
        String heading = columns.get(i).heading();
        unused.add(heading.isEmpty() ? "column " + (i + 1) : UserText.quote(heading));
      }
    }
    if (!plain || !unused.isEmpty()) {
      input.notice(
          "read "
              + String.join(", ", read)
              + listed("; checked against ", checks.stream().map(PropertyColumn::quoted).toList())
              + listed("; not used: ", unused));
    }
  }

  /** A column without a unit is in SI, which a data sheet's mW/mK or g/cm3 is not. */
  private void doubtMissingUnits(Reading reading) {
    List<String> bare =
        choice.used().values().stream()
            .filter(PropertyColumn::lacksUnit)
            .map(PropertyColumn::quoted)
            .toList();
    if (!bare.isEmpty() && !reading.isPlausible()) {
      input.notice(
          "no usual fluid has these values, so a column may not be in SI; give a unit to "
              + String.join(", ", bare));
    }
  }

  private static String listed(String lead, List<String> items) {
    return items.isEmpty() ? "" : lead + String.join(", ", items);
  }
}
