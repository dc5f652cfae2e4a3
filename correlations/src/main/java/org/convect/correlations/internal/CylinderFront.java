package org.convect.correlations.internal;

import static java.lang.Math.sqrt;
import static org.convect.correlations.internal.math.Powers.cube;

import org.convect.base.internal.Require;
import org.convect.correlations.Groups;
import org.convect.correlations.internal.math.FixedPower;

/** The boundary layer on the front of a round cylinder. */
public final class CylinderFront {
  /** The Re at which the layer on a cylinder or sphere turns turbulent before it separates. */
  public static final double CRITICAL_REYNOLDS = 2e5;

  private static final double LAMINAR_SEPARATION = 80;
  private static final double TURBULENT_SEPARATION = 140;

  private static final FixedPower OF_PRANDTL = new FixedPower(0.4);

  private CylinderFront() {}

  /**
   * Returns the local Nu = 1.14 Re^(1/2) Pr^0.4 [1 - (θ/90°)³], at 0 to 80° from the front.
   *
   * <p>Checked by a limit: at the stagnation line it is Hiemenz's exact 0.570 Pr^0.4 (a
   * D²/ν)^(1/2), with the potential flow's velocity gradient a = 4V/D.
   */
  public static double nusselt(Groups groups, double angleDegrees) {
    Require.between("angle", angleDegrees, "degrees", 0, LAMINAR_SEPARATION);
    return 1.14
        * sqrt(groups.reynolds())
        * OF_PRANDTL.of(groups.prandtl())
        * (1 - cube(angleDegrees / 90));
  }

  /** Returns about where the layer separates, in degrees from the front. */
  public static double separationAngle(double reynolds) {
    return reynolds <= CRITICAL_REYNOLDS ? LAMINAR_SEPARATION : TURBULENT_SEPARATION;
  }
}
