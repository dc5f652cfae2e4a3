package org.convect.correlations.internal.natural;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.convect.correlations.internal.math.Powers.cbrt;
import static org.convect.correlations.internal.math.Powers.cube;
import static org.convect.correlations.internal.math.Powers.fourthRoot;
import static org.convect.correlations.internal.math.Powers.square;

import java.util.List;
import java.util.Map;
import org.convect.correlations.Buoyancy;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.notation.WorkedSteps;

/**
 * How forced and natural convection combine on a plate, a cylinder or a sphere. Only what exceeds
 * conduction is combined, so that the result tends to each part as the other vanishes.
 *
 * <p>Each method takes the forced h, the natural h, and the h of conduction: the larger of the
 * forced h at no velocity and the natural h at Ra = 0. Any unit serves.
 */
public enum MixedRule {
  /** Buoyancy acts along the flow, or across it on a plate. */
  ASSISTING("(1 + r^3)^(1/3)"),
  /** A horizontal flow across a cylinder or a sphere. */
  CROSSING("(1 + r^4)^(1/4)"),
  /** Buoyancy acts against the flow. */
  OPPOSING("[1 - min(r, 0.8)^3]^(1/3)");

  /** The {@link #ratio} above which an opposed flow separates and is unsteady. */
  public static final double SEPARATION = 0.8;

  private static final String LABEL = "mixed convection";

  private final String gain;

  MixedRule(String gain) {
    this.gain = gain;
  }

  /** Returns the rule for a direction of buoyancy on a surface, forced or natural. */
  public static MixedRule of(Buoyancy buoyancy, Surface surface) {
    return switch (buoyancy) {
      case ASSISTING -> ASSISTING;
      case OPPOSING -> OPPOSING;
      case TRANSVERSE, NONE -> surface.geometry().equals("plate") ? ASSISTING : CROSSING;
    };
  }

  /**
   * Returns whether the forced formula at no velocity may stand for conduction. A plate's has no
   * such term.
   */
  public static boolean countsForcedConduction(Surface surface) {
    return surface != Surface.PLATE;
  }

  /** Returns the mixed h. */
  public double h(double forced, double natural, double conduction) {
    double shared = shared(forced, natural, conduction);
    double r = ratio(forced, natural, conduction);
    double factor =
        switch (this) {
          case ASSISTING -> cbrt(1 + cube(r));
          case CROSSING -> fourthRoot(1 + square(square(r)));
          case OPPOSING -> cbrt(1 - cube(min(r, SEPARATION)));
        };
    return shared + (max(forced, natural) - shared) * factor;
  }

  /** Returns r: the smaller part over the larger, each less conduction; from 0 to 1. */
  public static double ratio(double forced, double natural, double conduction) {
    double shared = shared(forced, natural, conduction);
    double larger = max(forced, natural) - shared;
    return larger == 0 ? 0 : (min(forced, natural) - shared) / larger;
  }

  /** Returns whether the parts oppose each other and are so alike that the flow separates. */
  public boolean separates(double forced, double natural, double conduction) {
    return this == OPPOSING && ratio(forced, natural, conduction) > SEPARATION;
  }

  /** Returns the lines of working; each but r is in the unit of h. */
  public List<Evaluation.Step> steps(double forced, double natural, double conduction) {
    double shared = shared(forced, natural, conduction);
    double larger = max(forced, natural) - shared;
    double r = ratio(forced, natural, conduction);
    Map<String, Double> values =
        Map.of(
            "h_F", forced, "h_N", natural, "h_0", conduction, "h_c", shared, "h_M", larger, "r", r);
    return List.of(
        WorkedSteps.line(LABEL, "h_c = min(min(h_F, h_N), h_0)", values, shared),
        WorkedSteps.line(LABEL, "h_M = max(h_F, h_N) - h_c", values, larger),
        WorkedSteps.line(LABEL, larger == 0 ? "r = 0" : "r = (min(h_F, h_N) - h_c)/h_M", values, r),
        WorkedSteps.line(LABEL, "h = h_c + h_M " + gain, values, h(forced, natural, conduction)));
  }

  private static double shared(double forced, double natural, double conduction) {
    return min(min(forced, natural), conduction);
  }
}
