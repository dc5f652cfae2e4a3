package org.convect.correlations.internal.conduit;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;

/** Where the flow in a tube stops being laminar, and where a turbulent formula starts to hold. */
public final class Transition {
  public static final double LAMINAR_END = 2300;
  public static final double TURBULENT_START = 3000;
  public static final double FULLY_TURBULENT = 1e4;

  /** Below this Pe, conduction along the flow matters, and no formula for a tube allows for it. */
  public static final double LEAST_PECLET = 10;

  private Transition() {}

  /** Returns the last laminar Re, which a coil's secondary flow raises. */
  public static double laminarEnd(Groups groups) {
    return groups.surface() == Surface.COIL
        ? LAMINAR_END * (1 + 12 * sqrt(groups.get(Ratio.CURVATURE_RATIO)))
        : LAMINAR_END;
  }

  /** Returns the Re at the bridge's turbulent end. */
  public static double turbulentStart(Groups groups) {
    return laminarEnd(groups) * TURBULENT_START / LAMINAR_END;
  }

  /** Returns how far across the bridge the flow is: 0 if laminar, 1 if turbulent. */
  public static double weight(Groups groups) {
    double from = laminarEnd(groups);
    return min(1, max(0, (groups.reynolds() - from) / (turbulentStart(groups) - from)));
  }
}
