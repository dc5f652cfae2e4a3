package org.convect.cases.internal.keys;

import java.util.List;
import java.util.stream.Collectors;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.Quantity;

/**
 * The value of a curve: two or more exact points, in the order of x.
 *
 * @param dimension of every y
 */
public record CurvePoints(List<Point> points, Dimension dimension) {
  /** One pair of numbers. */
  public record Point(Quantity x, Quantity y) {}

  /** Returns each x in SI. */
  public double[] x() {
    return points.stream().mapToDouble(point -> point.x().value()).toArray();
  }

  /** Returns each y in SI. */
  public double[] y() {
    return points.stream().mapToDouble(point -> point.y().value()).toArray();
  }

  /** Returns the curve as a cell would have it, in the user's own units. */
  public String typed() {
    return points.stream()
        .map(point -> point.x().typed().strip() + ": " + point.y().typed().strip())
        .collect(Collectors.joining("; "));
  }
}
