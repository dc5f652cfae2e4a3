package org.convect.properties.internal;

import java.util.OptionalDouble;
import org.convect.properties.FluidProperties;
import org.convect.properties.Limit;
import org.convect.properties.Phase;

/** A table, from its first row to its last. */
public final class TableIsobar extends BoundedIsobar {
  private final PropertyTable table;
  private final boolean expands;

  /** Creates an isobar that ends where the data do. */
  public TableIsobar(String fluid, Phase phase, PropertyTable table) {
    this(fluid, phase, table, Limit.Kind.END_OF_DATA);
  }

  /** Creates an isobar, saying what lies below the first row. */
  public TableIsobar(String fluid, Phase phase, PropertyTable table, Limit.Kind below) {
    super(
        fluid,
        phase,
        Limit.of(below, table.coldest()),
        Limit.of(Limit.Kind.END_OF_DATA, table.hottest()));
    this.table = table;
    this.expands = table.densityVaries();
  }

  @Override
  public FluidProperties at(double temperature) {
    requireInside(temperature);
    return table.at(temperature);
  }

  @Override
  public OptionalDouble expansion(double temperature) {
    requireInside(temperature);
    return expands ? OptionalDouble.of(table.expansion(temperature)) : OptionalDouble.empty();
  }

  @Override
  public OptionalDouble enthalpy(double temperature) {
    requireInside(temperature);
    return OptionalDouble.of(table.enthalpy(temperature));
  }
}
