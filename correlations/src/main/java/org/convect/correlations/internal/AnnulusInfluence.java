package org.convect.correlations.internal;

import static java.lang.Math.log;
import static java.lang.Math.log1p;
import static java.lang.Math.tanh;
import static org.convect.correlations.internal.math.Powers.square;

import org.convect.correlations.Entry;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.conduit.DevelopedSection;
import org.convect.correlations.internal.conduit.Transition;

/**
 * How a flux on an annulus's other wall changes this wall's temperature: Ts - Tb = q″/h - q″_other
 * (Dh/k) I, where h is this wall's with the other one insulated.
 *
 * <p>In developed laminar flow I is θ/Nu∞. In the entry it grows as tanh z, where z is the rise of
 * the bulk that the other wall has caused so far, over the developed term. So the term never takes
 * back more than that wall gave. It falls across the bridge to 0 in turbulent flow.
 */
public final class AnnulusInfluence {
  /** Beyond this z, ln(cosh z) is z - ln 2 to rounding. */
  private static final double DEVELOPED = 20;

  private AnnulusInfluence() {}

  /** Returns I at x/L. */
  public static double local(Groups groups, double fraction) {
    double developed = developed(groups);
    return developed == 0 || groups.entry() == Entry.DEVELOPED
        ? developed
        : developed * tanh(progress(groups, developed) * fraction);
  }

  /** Returns the mean of I over the length. */
  public static double mean(Groups groups) {
    double developed = developed(groups);
    if (developed == 0 || groups.entry() == Entry.DEVELOPED) {
      return developed;
    }
    double z = progress(groups, developed);
    double logCosh = z > DEVELOPED ? z - log(2) : log1p(2 * square(Math.sinh(z / 2)));
    return developed * logCosh / z;
  }

  private static double developed(Groups groups) {
    return DevelopedSection.influence(groups) * (1 - Transition.weight(groups));
  }

  /** Returns z at the outlet. */
  private static double progress(Groups groups, double developed) {
    double ratio = groups.get(Ratio.DIAMETER_RATIO);
    double otherShare = (groups.surface() == Surface.ANNULUS_INNER ? 1 : ratio) / (1 + ratio);
    return 4
        * otherShare
        * groups.get(Ratio.LENGTH_RATIO)
        / (groups.reynolds() * groups.prandtl() * developed);
  }
}
