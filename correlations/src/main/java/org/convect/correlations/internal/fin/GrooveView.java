package org.convect.correlations.internal.fin;

import static java.lang.Math.PI;
import static java.lang.Math.atan;
import static java.lang.Math.log1p;
import static java.lang.Math.sqrt;

/**
 * How much of a groove between two fins sees the surroundings, through its mouth and its two ends.
 */
public final class GrooveView {
  private GrooveView() {}

  /**
   * Returns the exact view factor from the two faces and the floor together. The sizes are in any
   * one unit.
   */
  public static double toSurroundings(double height, double gap, double length) {
    // The views between the six sides of a box all follow from those of its three facing pairs.
    double seen =
        height * length * (1 - facing(height, length, gap))
            + gap * length * facing(gap, length, height)
            + gap * height * (1 - facing(gap, height, length));
    return seen / ((2 * height + gap) * length);
  }

  /** Returns the view factor between two facing rectangles of a × b. */
  static double facing(double a, double b, double apart) {
    double x = a / apart;
    double y = b / apart;
    double logarithm = log1p(x * x * y * y / (1 + x * x + y * y)) / 2;
    return 2 * (logarithm + arcs(x, y) + arcs(y, x)) / (PI * x * y);
  }

  /**
   * Returns x [v atan(x/v) − atan x] with v = (1 + y²)^(1/2), in a form that keeps its figures at
   * small y.
   */
  private static double arcs(double x, double y) {
    double v = sqrt(1 + y * y);
    double excess = y * y / (1 + v);
    return x * (excess * atan(x / v) - atan(x * excess / (v + x * x)));
  }
}
