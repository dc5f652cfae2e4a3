package org.convect.correlations.internal;

import org.convect.correlations.Groups;
import org.convect.correlations.internal.conduit.DevelopedSection;
import org.convect.correlations.internal.conduit.Transition;

/** How a flux on an annulus's other wall changes this wall's temperature. */
public final class AnnulusInfluence {
  private AnnulusInfluence() {}

  /**
   * Returns θ of the groups' wall, in Ts - Tm = (Dh/k)(q″ - θ q″_other)/Nu: the developed laminar
   * value, falling across the bridge to 0 in turbulent flow.
   */
  public static double theta(Groups groups) {
    return DevelopedSection.influence(groups) * (1 - Transition.weight(groups));
  }
}
