package org.convect.correlations.internal.plate;

import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.convect.correlations.internal.math.Powers.cbrt;
import static org.convect.correlations.internal.math.Powers.fourthRoot;
import static org.convect.correlations.internal.math.Powers.twoThirds;

import org.convect.correlations.Boundary;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.internal.math.GaussRule;
import org.hipparchus.special.Beta;

/**
 * A stretch of boundary layer on a smooth plate, laminar or turbulent, in which Nu_x is a power of
 * Re_x. Places are x/L, and a local value is h_x L/k.
 */
enum SmoothLayer {
  /** For Pr 0.6 and up. */
  LAMINAR(0.5, 0.75, 1.0 / 3),
  /** Laminar at any Pr, after Churchill and Ozoe. */
  ANY_PRANDTL(0.5, 0.75, 1.0 / 3),
  /** Laminar as Pr tends to 0. */
  LIQUID_METAL(0.5, 0.75, 1.0 / 3),
  TURBULENT(0.8, 0.9, 1.0 / 9);

  /** Keeps the bracket above 0 at the start of the heating, where rounding would make it 0. */
  private static final double RESOLUTION = 1e-16;

  private final double power;
  private final double inner;
  private final double outer;

  /** Takes m of Re_x^m, and the exponents of the bracket [1 - (ξ/x)^inner]^outer. */
  SmoothLayer(double power, double inner, double outer) {
    this.power = power;
    this.inner = inner;
    this.outer = outer;
  }

  /** Returns the local value at the trailing edge of a wholly heated plate. */
  double scale(Groups groups) {
    double re = groups.reynolds();
    double pr = groups.prandtl();
    boolean flux = groups.boundary() == Boundary.FLUX;
    return switch (this) {
      case LAMINAR -> (flux ? 0.453 : 0.332) * sqrt(re) * cbrt(pr);
      case ANY_PRANDTL ->
          (flux ? 0.4637 : 0.3387)
              * sqrt(re)
              * cbrt(pr)
              / fourthRoot(1 + twoThirds((flux ? 0.0207 : 0.0468) / pr));
      case LIQUID_METAL -> 0.565 * sqrt(re * pr);
      case TURBULENT -> (flux ? 0.0308 : 0.0296) * pow(re, power) * cbrt(pr);
    };
  }

  /** Returns how the local value varies along a wholly heated plate. */
  double shape(double x) {
    return pow(x, power - 1);
  }

  /**
   * Returns what an unheated length divides the local value by. For a step in temperature it is the
   * textbook's bracket. A step in flux is a sum of such steps, which gives an incomplete beta
   * function.
   */
  double divisor(Boundary boundary, double unheated, double x) {
    if (unheated == 0) {
      return 1;
    }
    double heated = max(RESOLUTION, 1 - pow(unheated / x, inner));
    return boundary == Boundary.FLUX
        ? Beta.regularizedBeta(heated, outer, 1 + outer)
        : pow(heated, outer);
  }

  double local(Groups groups, double x) {
    return scale(groups)
        * shape(x)
        / divisor(groups.boundary(), groups.get(Ratio.UNHEATED_FRACTION), x);
  }

  /** Integrates the local value, or under a uniform flux its reciprocal. */
  double integral(Groups groups, double from, double to) {
    if (to <= from) {
      return 0;
    }
    double unheated = groups.get(Ratio.UNHEATED_FRACTION);
    if (groups.boundary() == Boundary.TEMPERATURE) {
      return scale(groups) * (antiderivative(unheated, to) - antiderivative(unheated, from));
    }
    if (unheated == 0) {
      return (pow(to, 2 - power) - pow(from, 2 - power)) / ((2 - power) * scale(groups));
    }
    return GaussRule.integral(x -> divisor(Boundary.FLUX, unheated, x) / shape(x), from, to)
        / scale(groups);
  }

  private double antiderivative(double unheated, double x) {
    return x == unheated ? 0 : pow(x, power) * pow(1 - pow(unheated / x, inner), 1 - outer) / power;
  }
}
