package org.convect.solvers.internal.channel;

import org.convect.correlations.Groups;
import org.convect.correlations.internal.AnnulusInfluence;
import org.convect.solvers.internal.state.SolveContext;
import org.jspecify.annotations.Nullable;

/**
 * What the flux on an annulus's other wall adds to this wall's Ts − Tb, in K.
 *
 * @param scale −q″_other Dh/k
 * @param groups this wall's, at the bulk temperature; null if no other wall has a flux
 */
record WallOffset(double scale, @Nullable Groups groups) {
  static final WallOffset NONE = new WallOffset(0, null);

  static WallOffset of(SolveContext wall, double otherFlux, double bulk) {
    double scale =
        -otherFlux * wall.geometry().lengthScale() / wall.fluid().at(bulk).conductivity();
    return new WallOffset(scale, wall.film().inBulk(bulk, bulk, false));
  }

  double mean() {
    return groups == null ? 0 : scale * AnnulusInfluence.mean(groups);
  }

  /** Returns the offset at x/L. */
  double at(double fraction) {
    return groups == null ? 0 : scale * AnnulusInfluence.local(groups, fraction);
  }
}
