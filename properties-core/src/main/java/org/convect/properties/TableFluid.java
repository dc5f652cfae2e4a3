package org.convect.properties;

import java.util.Objects;
import org.convect.base.internal.Words;
import org.convect.properties.internal.Cure;
import org.convect.properties.internal.PropertyTable;
import org.convect.properties.internal.StateErrors;
import org.convect.properties.internal.TableIsobar;
import org.jspecify.annotations.Nullable;

/**
 * A fluid given as a table against temperature, as on a data sheet. Viscosity is interpolated in
 * its logarithm and the rest linearly; nothing is extrapolated. Pressure has no effect, so the
 * table of a gas must be for the pressure at which it is used.
 */
public final class TableFluid implements Fluid {
  private final String name;
  private final PropertyTable table;
  private final TableIsobar isobar;

  private TableFluid(String name, PropertyTable table, Phase phase) {
    this.name = Objects.requireNonNull(name, "name");
    this.table = table;
    this.isobar = new TableIsobar(name, phase, table);
  }

  /**
   * Returns a fluid from two or more rows, in rising or falling order of temperature. It counts as
   * a gas if its density is low and falls about as 1/T, and otherwise as a liquid.
   *
   * @param name for reports and messages
   * @param temperature in K
   * @param density in kg/m³
   * @param viscosity dynamic, in Pa s
   * @param conductivity in W/(m K)
   * @param specificHeat in J/(kg K)
   */
  public static TableFluid of(
      String name,
      double[] temperature,
      double[] density,
      double[] viscosity,
      double[] conductivity,
      double[] specificHeat) {
    PropertyTable table =
        new PropertyTable(temperature, density, viscosity, conductivity, specificHeat);
    return new TableFluid(name, table, table.likelyPhase());
  }

  /** Returns a copy whose phase is stated, not inferred. */
  public TableFluid withPhase(Phase phase) {
    return new TableFluid(name, table, Objects.requireNonNull(phase, "phase"));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String backend() {
    return "table";
  }

  @Override
  public String source() {
    return "a table given by the user";
  }

  @Override
  public Isobar isobar(double pressure, double temperature) {
    StateErrors.requireState(pressure, temperature);
    return isobar.around(pressure, temperature, Cure.ADD_ROWS);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TableFluid that
        && name.equals(that.name)
        && isobar.phase() == that.isobar.phase()
        && table.equals(that.table);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, isobar.phase(), table);
  }

  @Override
  public String toString() {
    return name
        + " (table from "
        + Words.kelvin(table.coldest())
        + " to "
        + Words.kelvin(table.hottest())
        + ")";
  }
}
