package org.convect.correlations.internal.formula;

import static java.lang.Math.log;
import static java.lang.Math.min;

/**
 * The weight of the rough formula: 0 while the roughness lies inside the viscous sublayer, 1 when
 * fully rough.
 */
public final class RoughWeight {
  /** The k⁺ up to which a wall is smooth. */
  public static final double SMOOTH = 5;

  /** The k⁺ from which a wall is fully rough. */
  public static final double ROUGH = 70;

  public static final String FORMULA = "w = min(1, max(0, ln(k⁺/5)/ln(14)))";

  private RoughWeight() {}

  public static double at(double roughnessReynolds) {
    return roughnessReynolds <= SMOOTH
        ? 0
        : min(1, log(roughnessReynolds / SMOOTH) / log(ROUGH / SMOOTH));
  }
}
