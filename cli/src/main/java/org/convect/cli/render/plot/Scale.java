package org.convect.cli.render.plot;

import java.util.List;
import org.convect.cases.internal.units.Dimension;

/**
 * One axis.
 *
 * @param logarithmic honoured only if every value on it is above zero
 * @param min in SI, or NaN to follow the values
 * @param max likewise
 * @param rows the names of the values 0, 1, 2 and so on, from the top; none if it holds numbers
 */
public record Scale(
    String label,
    Dimension dimension,
    boolean logarithmic,
    double min,
    double max,
    List<String> rows) {
  /** Returns a linear axis that follows its values. */
  public static Scale of(String label, Dimension dimension) {
    return new Scale(label, dimension, false, Double.NaN, Double.NaN, List.of());
  }

  /** Returns an axis of names. */
  public static Scale ofRows(List<String> rows) {
    return new Scale("", Dimension.NUMBER, false, -0.6, rows.size() - 0.4, rows);
  }

  /** Returns a copy that is logarithmic, or not. */
  public Scale log(boolean log) {
    return new Scale(label, dimension, log, min, max, rows);
  }

  /** Returns a copy with fixed ends; NaN leaves one free. */
  public Scale between(double low, double high) {
    return new Scale(label, dimension, logarithmic, low, high, rows);
  }
}
