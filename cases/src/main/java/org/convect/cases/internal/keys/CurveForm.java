package org.convect.cases.internal.keys;

import java.util.List;
import org.convect.cases.internal.io.InputLimits;
import org.convect.cases.internal.units.Dimension;

/**
 * What kind of curve a key takes.
 *
 * @param x the dimension of the first number of a pair, which must rise from point to point
 * @param otherY dimensions that the second numbers may all have in place of the key's own
 * @param steps whether two points may share their x
 */
public record CurveForm(Dimension x, List<Dimension> otherY, boolean steps, int mostPoints) {
  /** Returns the form of a curve against one quantity. */
  public static CurveForm against(Dimension x) {
    return new CurveForm(x, List.of(), false, InputLimits.CURVE_POINTS);
  }

  /** Returns a form whose values may also be of this dimension, as a pump's may be a height. */
  public CurveForm orIn(Dimension y) {
    return new CurveForm(x, List.of(y), steps, mostPoints);
  }

  /** Returns a form in which two points at one x make a step. */
  public CurveForm withSteps() {
    return new CurveForm(x, otherY, true, mostPoints);
  }

  /** Returns a form with a lower limit on the points. */
  public CurveForm atMost(int points) {
    return new CurveForm(x, otherY, steps, points);
  }
}
