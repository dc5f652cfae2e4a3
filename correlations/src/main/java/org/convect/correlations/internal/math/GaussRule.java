package org.convect.correlations.internal.math;

import static java.lang.Math.PI;
import static org.convect.correlations.internal.math.Powers.cube;
import static org.convect.correlations.internal.math.Powers.square;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A fixed Gauss-Legendre rule in t, where x = from + (to - from) t⁴. That substitution smooths the
 * power of x that a boundary layer starts with. Fixed nodes keep the integral a smooth function of
 * its parameters, which the iteration needs.
 *
 * <p>The nodes are computed here because Hipparchus takes some thirty times as long to produce them
 * in a cold JVM, which is more than the rest of a solve.
 */
public final class GaussRule {
  private static final int POINTS = 24;
  private static final double[] NODES = new double[POINTS];
  private static final double[] WEIGHTS = new double[POINTS];

  static {
    for (int i = 0; i < POINTS; i++) {
      double z = Math.cos(PI * (i + 0.75) / (POINTS + 0.5));
      for (int newton = 0; newton < 4; newton++) {
        z -= legendre(POINTS, z) / slope(z);
      }
      double t = (1 + z) / 2;
      NODES[i] = square(square(t));
      WEIGHTS[i] = 4 * cube(t) / ((1 - z * z) * square(slope(z)));
    }
  }

  private GaussRule() {}

  private static double legendre(int degree, double z) {
    double previous = 0;
    double value = 1;
    for (int n = 0; n < degree; n++) {
      double next = ((2 * n + 1) * z * value - n * previous) / (n + 1);
      previous = value;
      value = next;
    }
    return value;
  }

  private static double slope(double z) {
    return POINTS * (z * legendre(POINTS, z) - legendre(POINTS - 1, z)) / (z * z - 1);
  }

  /** Integrates a function that is smooth but for a power law at {@code from}. */
  public static double integral(DoubleUnaryOperator function, double from, double to) {
    if (to <= from) {
      return 0;
    }
    double sum = 0;
    for (int i = 0; i < POINTS; i++) {
      sum += WEIGHTS[i] * function.applyAsDouble(from + (to - from) * NODES[i]);
    }
    return sum * (to - from);
  }

  /** Integrates piece by piece between breaks, which need not be in order or inside the span. */
  public static double integral(
      DoubleUnaryOperator function, double from, double to, double[] breaks) {
    double[] sorted = breaks.clone();
    Arrays.sort(sorted);
    double sum = 0;
    double start = from;
    for (double end : sorted) {
      if (end > start && end < to) {
        sum += integral(function, start, end);
        start = end;
      }
    }
    return sum + integral(function, start, to);
  }
}
