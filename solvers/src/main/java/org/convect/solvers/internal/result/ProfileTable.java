package org.convect.solvers.internal.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.convect.solvers.Profile;
import org.convect.solvers.internal.numeric.NoSolution;

/** The rows of a profile. It lets no NaN or infinity in. */
public record ProfileTable(List<Profile.Column> columns, List<double[]> rows) {
  public static final List<Profile.Column> ALONG_CHANNEL =
      List.of(
          Profile.Column.POSITION,
          Profile.Column.BULK_TEMPERATURE,
          Profile.Column.SURFACE_TEMPERATURE,
          Profile.Column.H,
          Profile.Column.HEAT_FLUX,
          Profile.Column.PRESSURE_DROP,
          Profile.Column.PRESSURE);

  public static final List<Profile.Column> ALONG_PLATE =
      List.of(
          Profile.Column.POSITION,
          Profile.Column.H,
          Profile.Column.SURFACE_TEMPERATURE,
          Profile.Column.HEAT_FLUX);

  public ProfileTable {
    for (double[] row : rows) {
      if (row.length != columns.size()) {
        throw new IllegalArgumentException("a row of " + row.length + " values for " + columns);
      }
      for (int i = 0; i < row.length; i++) {
        if (!Double.isFinite(row[i])) {
          throw NoSolution.overflow(columns.get(i).id());
        }
      }
    }
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
  }

  /** Returns this table with one more column, at that index. */
  public ProfileTable withColumn(int index, Profile.Column column, double[] values) {
    List<Profile.Column> wider = new ArrayList<>(columns);
    wider.add(index, column);
    List<double[]> longer = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      double[] row = Arrays.copyOf(rows.get(i), wider.size());
      System.arraycopy(row, index, row, index + 1, columns.size() - index);
      row[index] = values[i];
      longer.add(row);
    }
    return new ProfileTable(wider, longer);
  }

  public ProfileTable withoutLastColumn() {
    int kept = columns.size() - 1;
    return new ProfileTable(
        columns.subList(0, kept), rows.stream().map(row -> Arrays.copyOf(row, kept)).toList());
  }
}
