package org.convect.correlations.internal.notation;

import static java.lang.Math.abs;
import static java.lang.Math.pow;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The mean of a function by Simpson's rule, refined only where it must be, so that it finds a jump
 * by itself. Hipparchus's integrators refine everywhere at once.
 */
public final class AdaptiveMean {
  private static final int PANELS = 8;
  private static final int DEPTH = 26;
  private static final double TOLERANCE = 1e-8;

  private final DoubleUnaryOperator stretched;

  private AdaptiveMean(DoubleUnaryOperator stretched) {
    this.stretched = stretched;
  }

  /** Returns the mean from a place to 1, of a function that may be singular at that place. */
  public static double mean(DoubleUnaryOperator function, double from) {
    return new AdaptiveMean(
            t -> {
              double x = from + (1 - from) * pow(t, 4);
              return x - from <= from * 1e-15 ? 0 : 4 * pow(t, 3) * function.applyAsDouble(x);
            })
        .integral();
  }

  private double integral() {
    double[] samples = new double[2 * PANELS + 1];
    Arrays.setAll(samples, i -> stretched.applyAsDouble(i / (2.0 * PANELS)));
    double tolerance = TOLERANCE * Arrays.stream(samples).map(Math::abs).average().orElseThrow();
    double sum = 0;
    for (int i = 0; i < PANELS; i++) {
      sum +=
          refine(
              (double) i / PANELS,
              1.0 / PANELS,
              samples[2 * i],
              samples[2 * i + 1],
              samples[2 * i + 2],
              tolerance,
              DEPTH,
              false);
    }
    return sum;
  }

  /** Two rules can agree by chance, so a piece is accepted only if its parent nearly was. */
  private double refine(
      double start,
      double width,
      double left,
      double middle,
      double right,
      double tolerance,
      int depth,
      boolean parentClose) {
    double first = stretched.applyAsDouble(start + width / 4);
    double third = stretched.applyAsDouble(start + 3 * width / 4);
    double coarse = width / 6 * (left + 4 * middle + right);
    double fine = width / 12 * (left + 4 * first + 2 * middle + 4 * third + right);
    double error = abs(fine - coarse);
    if (depth > 0 && Double.isFinite(error) && (error > tolerance || !parentClose)) {
      boolean close = error <= 32 * tolerance;
      return refine(start, width / 2, left, first, middle, tolerance, depth - 1, close)
          + refine(start + width / 2, width / 2, middle, third, right, tolerance, depth - 1, close);
    }
    return fine;
  }
}
