package org.convect.correlations.internal.plate;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.convect.correlations.internal.math.Powers.square;

import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.internal.Words;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.internal.PlateLayer;
import org.convect.correlations.internal.formula.Blend;
import org.convect.correlations.internal.formula.RoughWeight;
import org.convect.correlations.internal.math.GaussRule;
import org.hipparchus.analysis.solvers.BrentSolver;

/** The turbulent layer over sand roughness, after Mills and Hang. Places are x/L. */
record RoughWall(double reynolds, double roughness) {
  static final String FORMULA =
      """
      Cf_r = (3.476 + 0.707 ln(max(1, x/ks)))^(-2.46)
      k⁺ = Re (ks/L) (Cf_r/2)^(1/2)
      """
          + RoughWeight.FORMULA
          + "\n";

  private static final double TRIPPING = 120;
  private static final int SCAN = 32;
  private static final double KINK_TOLERANCE = 1e-10;
  private static final int MOST_EVALUATIONS = 200;

  RoughWall(Groups groups) {
    this(groups.reynolds(), groups.get(Ratio.RELATIVE_ROUGHNESS));
  }

  /** Returns whether roughness is felt anywhere in the turbulent part of a plate. */
  static boolean matters(Groups groups) {
    RoughWall wall = new RoughWall(groups);
    double turn = PlateLayer.transition(groups);
    return wall.roughness > 0 && turn < 1 && wall.weight(wall.friction(turn)) > 0;
  }

  /** Returns Mills and Hang's range, which counts where the trailing edge feels the roughness. */
  static Range range() {
    return Range.of(
        "length over roughness",
        "L/ks",
        groups -> {
          RoughWall wall = new RoughWall(groups);
          return wall.weight(wall.friction(1)) > 0 ? 1 / wall.roughness : Double.NaN;
        },
        150,
        1.5e7);
  }

  /**
   * Warns of roughness that a laminar layer would not survive. The limit of 120 was checked only by
   * its size: at a turbulent Cf of 0.0035 it is k⁺ = 5, where grains start to stand out of the
   * sublayer.
   */
  static void checkTrip(Groups groups, Consumer<Warning> sink) {
    double height = groups.reynolds() * groups.get(Ratio.RELATIVE_ROUGHNESS);
    if (height > TRIPPING && groups.get(Ratio.TRANSITION_REYNOLDS) > 0) {
      sink.accept(
          Warning.worded(
                  WarningCode.ROUGHNESS_TRIP,
                  words ->
                      "V ks/ν = "
                          + Words.number(height, 4)
                          + " is above 120, so the roughness will trip the layer before the transition that was assumed; lower the "
                          + words.input("transition reynolds")
                          + ", to 0 for a layer that is turbulent throughout")
              .about("roughness reynolds", height, Double.NEGATIVE_INFINITY, TRIPPING));
    }
  }

  /** Returns the fully rough Cf. It has a pole inside the first grain, so it is held there. */
  double friction(double x) {
    return pow(3.476 + 0.707 * log(max(1, x / roughness)), -2.46);
  }

  double roughnessReynolds(double friction) {
    return reynolds * roughness * sqrt(friction / 2);
  }

  double weight(double friction) {
    return RoughWeight.at(roughnessReynolds(friction));
  }

  /** Returns the blend of a smooth and a rough value, which is never below the smooth one. */
  static double blend(double smooth, double rough, double weight) {
    return weight == 0 ? smooth : Blend.mix(smooth, max(smooth, rough), weight);
  }

  /**
   * Integrates up to the trailing edge, piece by piece between the kinks of the blend.
   *
   * @param gain the rough value less the smooth one
   */
  double integral(DoubleUnaryOperator integrand, DoubleUnaryOperator gain, double from) {
    double[] kinks = new double[SCAN + 3];
    kinks[SCAN] = roughness;
    kinks[SCAN + 1] = placeOf(RoughWeight.SMOOTH);
    kinks[SCAN + 2] = placeOf(RoughWeight.ROUGH);
    double left = max(from, 1e-9);
    double growth = pow(left, -1.0 / SCAN);
    for (int i = 0; i < SCAN; i++) {
      kinks[i] = crossing(gain, left, left * growth);
      left *= growth;
    }
    return GaussRule.integral(integrand, from, 1, kinks);
  }

  /** Returns where k⁺ has a given value. */
  private double placeOf(double roughnessReynolds) {
    double friction = 2 * square(roughnessReynolds / (reynolds * roughness));
    return roughness * exp((pow(friction, -1 / 2.46) - 3.476) / 0.707);
  }

  /** Returns where a function changes sign, or NaN if its ends agree. */
  private static double crossing(DoubleUnaryOperator function, double left, double right) {
    if (!(function.applyAsDouble(left) * function.applyAsDouble(right) < 0)) {
      return Double.NaN;
    }
    return new BrentSolver(KINK_TOLERANCE * left)
        .solve(MOST_EVALUATIONS, function::applyAsDouble, left, right);
  }
}
