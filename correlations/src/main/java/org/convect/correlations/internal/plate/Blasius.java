package org.convect.correlations.internal.plate;

import static java.lang.Math.min;
import static java.lang.Math.pow;

/**
 * The solution of 2f‴ + f f″ = 0 with f(0) = f′(0) = 0 and f′(∞) = 1, computed on first use as a
 * chain of Taylor series. No shooting is needed: if g solves it with g″(0) = 1, so does a g(aη).
 */
public final class Blasius {
  /** Beyond this η, f″ is below 1e-20 and f is a straight line. */
  public static final double EDGE = 16;

  private static final int PIECES = 64;
  private static final int TERMS = 16;
  private static final double[][] SERIES = solve();

  private Blasius() {}

  private static double[][] solve() {
    double trial = 0.3; // Close to f″(0), so that the trial layer ends before EDGE.
    double outerVelocity = derivative(integrate(trial), 1, EDGE);
    return integrate(trial / pow(outerVelocity, 1.5));
  }

  /** Returns, for each piece, the Taylor coefficients of ∫f dη about its start. */
  private static double[][] integrate(double wallShear) {
    double[][] series = new double[PIECES + 1][TERMS];
    series[0][3] = wallShear / 6;
    for (int piece = 0; piece < PIECES; piece++) {
      double[] c = series[piece];
      for (int k = 0; k + 4 < TERMS; k++) {
        double product = 0;
        for (int j = 0; j <= k; j++) {
          product += falling(k - j + 1, 1) * c[k - j + 1] * falling(j + 3, 3) * c[j + 3];
        }
        c[k + 4] = -product / (2 * falling(k + 4, 4));
      }
      for (int order = 0; order < 4; order++) {
        series[piece + 1][order] = taylor(c, order, EDGE / PIECES) / falling(order, order);
      }
    }
    series[PIECES][3] = 0;
    return series;
  }

  /** Returns n (n - 1) ..., to so many factors. */
  private static double falling(int n, int factors) {
    double product = 1;
    for (int i = 0; i < factors; i++) {
      product *= n - i;
    }
    return product;
  }

  private static double taylor(double[] coefficients, int order, double offset) {
    double sum = 0;
    for (int k = TERMS - 1; k >= order; k--) {
      sum = sum * offset + falling(k, order) * coefficients[k];
    }
    return sum;
  }

  private static double derivative(double[][] series, int order, double eta) {
    int piece = (int) min(PIECES, eta * PIECES / EDGE);
    return taylor(series[piece], order + 1, eta - piece * EDGE / PIECES);
  }

  /** Returns f, f′ or f″ for an order of 0, 1 or 2, and ∫f dη from the wall for -1. */
  public static double at(int order, double eta) {
    return derivative(SERIES, order, eta);
  }
}
