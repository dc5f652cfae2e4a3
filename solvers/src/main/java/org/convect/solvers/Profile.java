package org.convect.solvers;

import java.util.List;
import java.util.Locale;
import org.convect.base.ConvectException;
import org.convect.solvers.internal.result.ProfileTable;

/** Values along a surface, across a pipe or through time, as a table. Immutable; SI and kelvin. */
public final class Profile {
  /** What a column holds. Later releases may add more. */
  public enum Column {
    /** From the leading edge or inlet. */
    POSITION("m"),
    /** From the start of a transient. */
    TIME("s"),
    /** From a pipe's axis. */
    RADIUS("m"),
    /** The mixed mean over a section. */
    BULK_TEMPERATURE("K"),
    /** That of the wall or body. */
    SURFACE_TEMPERATURE("K"),
    /** That of the fluid at a place across the flow. */
    TEMPERATURE("K"),
    /** The convection coefficient. */
    H("W/(m2 K)"),
    /** From the surface into the fluid. */
    HEAT_FLUX("W/m2"),
    /** The loss to friction since the inlet. */
    PRESSURE_DROP("Pa"),
    /**
     * The inlet's absolute pressure less that loss. Left out where it would fall below 0, but by a
     * march, which warns.
     */
    PRESSURE("Pa"),
    /** That of the fluid at a place across the flow. */
    VELOCITY("m/s"),
    /** From a flat heated wall, across the flow. */
    WALL_DISTANCE("m"),
    /** That of a body's centre, or of a plate's insulated back. */
    CENTRE_TEMPERATURE("K"),
    /** The mean over a body's volume. */
    MEAN_TEMPERATURE("K"),
    /** The bulk of the second stream in a double pipe. */
    TUBE_TEMPERATURE("K");

    private final String unit;

    Column(String unit) {
      this.unit = unit;
    }

    /** Returns the name as tables print it, such as {@code bulk_temperature}. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the SI unit. */
    public String unit() {
      return unit;
    }
  }

  private final List<Column> columns;
  private final List<double[]> rows;

  Profile(ProfileTable table) {
    columns = table.columns();
    rows = table.rows();
  }

  /** Returns the columns. The first is the position, time, radius or distance, and never falls. */
  public List<Column> columns() {
    return columns;
  }

  /** Returns the number of rows. */
  public int size() {
    return rows.size();
  }

  /**
   * Returns a copy of one column.
   *
   * @throws ConvectException if it is not among {@link #columns()}
   */
  public double[] values(Column column) {
    int index = columns.indexOf(column);
    if (index < 0) {
      throw ConvectException.invalidInput("column", "is " + column + "; give one of " + columns);
    }
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }
}
