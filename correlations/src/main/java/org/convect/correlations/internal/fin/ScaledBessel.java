package org.convect.correlations.internal.fin;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.sqrt;
import static org.convect.correlations.internal.math.Powers.square;

/**
 * The modified Bessel functions of order 0 and 1 at one x: I times exp(−x), and K times exp(x), so
 * that none overflows.
 */
record ScaledBessel(double i0, double i1, double k0, double k1) {
  private static final double EULER = 0.5772156649015329;
  private static final double PRECISION = 1e-17;

  /** Up to here the series of K loses less than two figures to cancellation. */
  private static final double SMALL = 2;

  /** From here the asymptotic series of I reaches full precision. */
  private static final double LARGE = 25;

  /** Returns the functions at an x above 0. */
  static ScaledBessel at(double x) {
    double i0 = firstKind(0, x);
    double i1 = firstKind(1, x);
    double k0 = x <= SMALL ? secondKindBySeries(x) : secondKindByIntegral(x);
    // The Wronskian: I0 K1 + I1 K0 = 1/x.
    return new ScaledBessel(i0, i1, k0, (1 / x - i1 * k0) / i0);
  }

  private static double firstKind(int order, double x) {
    double term = 1;
    double sum = 1;
    for (int k = 1; abs(term) > PRECISION * sum; k++) {
      term *=
          x < LARGE ? x * x / (4 * k * (k + order)) : (square(2 * k - 1) - 4 * order) / (8 * k * x);
      sum += term;
    }
    return x < LARGE ? sum * exp(-x) * (order == 0 ? 1 : x / 2) : sum / sqrt(2 * PI * x);
  }

  private static double secondKindBySeries(double x) {
    double weight = -log(x / 2) - EULER;
    double term = 1;
    double sum = weight;
    for (int k = 1; term > PRECISION; k++) {
      term *= x * x / (4 * k * k);
      weight += 1.0 / k;
      sum += term * weight;
    }
    return sum * exp(x);
  }

  /**
   * Integrates exp(−u²)/(2x + u²)^(1/2) over all u, on which the trapezium rule converges
   * exponentially.
   */
  private static double secondKindByIntegral(double x) {
    double step = 0.3;
    double sum = 1 / sqrt(2 * x);
    for (int i = 1; i <= 20; i++) {
      double squared = square(i * step);
      sum += 2 * exp(-squared) / sqrt(2 * x + squared);
    }
    return sum * step;
  }
}
