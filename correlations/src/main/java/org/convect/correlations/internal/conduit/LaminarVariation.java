package org.convect.correlations.internal.conduit;

import java.util.EnumSet;
import java.util.Set;
import org.convect.correlations.Boundary;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;

/**
 * How much the viscosity may change across a straight laminar conduit. The limits are Convect's
 * own. Within them, the correlations are within a quarter of the laminar equations.
 */
public final class LaminarVariation {
  private static final Set<Surface> COVERED =
      EnumSet.of(
          Surface.PIPE,
          Surface.ANNULUS_INNER,
          Surface.ANNULUS_OUTER,
          Surface.PLATES,
          Surface.PLATES_ONE_HEATED,
          Surface.RECTANGLE,
          Surface.TRIANGLE);

  /** Above this Gz the thermal layer is so thin that the wall's own viscosity governs it. */
  private static final double THIN_LAYER = 5000;

  private LaminarVariation() {}

  /** Returns whether the limits hold for that surface. */
  public static boolean covers(Groups groups) {
    return COVERED.contains(groups.surface());
  }

  /**
   * Returns the limit on the highest viscosity over the lowest, given μ_s/μ. A stiff layer at a
   * cold wall does little harm, unless a flux has to be driven through it.
   */
  public static double mostViscosityRatio(Groups groups, double wallOverBulk) {
    if (wallOverBulk > 1 && groups.boundary() != Boundary.FLUX) {
      return groups.surface() == Surface.PIPE ? 30 : 10;
    }
    return graetz(groups) > THIN_LAYER ? 2.5 : 5;
  }

  /** Returns Gz = Re Pr D/L. */
  public static double graetz(Groups groups) {
    return groups.reynolds() * groups.prandtl() / groups.get(Ratio.LENGTH_RATIO);
  }
}
