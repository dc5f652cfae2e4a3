package org.convect.properties.internal;

import java.util.Arrays;
import java.util.List;

/** A listed liquid's boiling line. Between its points 1/T is linear in ln p. */
final class TabulatedBoilingLine implements BoilingLine {
  private static final List<String> TABLES =
      Resources.lines(TabulatedBoilingLine.class, "boiling.txt");

  private final double[] logPressures;
  private final double[] inverseTemperatures;

  TabulatedBoilingLine(String code) {
    List<String> fields = fields(code);
    logPressures = new double[fields.size() / 2];
    inverseTemperatures = new double[logPressures.length];
    for (int i = 0; i < logPressures.length; i++) {
      logPressures[i] = Math.log(Double.parseDouble(fields.get(2 * i + 1)));
      inverseTemperatures[i] = 1 / Double.parseDouble(fields.get(2 * i + 2));
    }
  }

  private static List<String> fields(String code) {
    String opening = code.concat("|");
    for (String table : TABLES) {
      if (table.startsWith(opening)) {
        return Resources.split(table, "| ");
      }
    }
    throw new IllegalStateException("boiling.txt lacks " + code);
  }

  /**
   * Above the last point the data end before the liquid boils. Below the first, the first chord
   * goes on.
   */
  @Override
  public double temperature(double pressure) {
    double logPressure = Math.log(pressure);
    int found = Arrays.binarySearch(logPressures, logPressure);
    int above = Math.max(1, found >= 0 ? found + 1 : -found - 1);
    if (above == logPressures.length) {
      return Double.POSITIVE_INFINITY;
    }
    double share =
        (logPressure - logPressures[above - 1]) / (logPressures[above] - logPressures[above - 1]);
    return 1 / ((1 - share) * inverseTemperatures[above - 1] + share * inverseTemperatures[above]);
  }
}
