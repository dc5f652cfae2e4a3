package org.convect.correlations.internal.exchanger;

import static java.lang.Math.abs;
import static java.lang.Math.expm1;
import static java.lang.Math.log1p;
import static java.lang.Math.min;

/**
 * The effectiveness P of a double pipe: the change of one stream's temperature over the difference
 * between the inlets. Z is UA over that stream's ṁ cp, and R is its ṁ cp over the other's.
 */
public final class DoublePipe {
  private DoublePipe() {}

  public static double parallel(double z, double r) {
    return -expm1(-z * (1 + r)) / (1 + r);
  }

  /** This form holds at R = 1 and at any Z. */
  public static double counter(double z, double r) {
    double x = z * abs(1 - r);
    double y = x == 0 ? z : -expm1(-x) / abs(1 - r);
    return 1 / (1 / y + min(1, r));
  }

  /**
   * Returns the share of a stream's whole change that has taken place by x/L.
   *
   * @param decay the logarithm of the difference between the streams at its inlet over that at its
   *     outlet
   */
  public static double progress(double decay, double fraction) {
    if (decay < 0) {
      return 1 - progress(-decay, 1 - fraction);
    }
    return decay == 0 ? fraction : expm1(-decay * fraction) / expm1(-decay);
  }

  /** Returns the x/L at which a share of the change has taken place. */
  public static double place(double decay, double progress) {
    if (decay < 0) {
      return 1 - place(-decay, 1 - progress);
    }
    return decay == 0 ? progress : min(1, -log1p(progress * expm1(-decay)) / decay);
  }
}
