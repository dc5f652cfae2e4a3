package org.convect.correlations.internal.bank;

import static java.lang.Math.sqrt;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.Surfaces;

/** A bank's pitches over the tube diameter, across (a) and along (b) the flow, and its rows. */
record BankLayout(boolean staggered, double a, double b, double rows) {
  /** The diagonal pitch, as the formulas write it. */
  static final String DIAGONAL = "c = (a^2/4 + b^2)^(1/2)";

  BankLayout(Groups groups) {
    this(
        groups.surface() == Surface.STAGGERED_BANK,
        groups.get(Ratio.TRANSVERSE_PITCH_RATIO),
        groups.get(Ratio.LONGITUDINAL_PITCH_RATIO),
        groups.get(Ratio.ROWS));
  }

  static Description.Builder describe(String id) {
    return Description.builder(id)
        .surfaces(Surfaces.banks())
        .needs(Ratio.TRANSVERSE_PITCH_RATIO, Ratio.LONGITUDINAL_PITCH_RATIO, Ratio.ROWS);
  }

  double c() {
    return sqrt(a * a / 4 + b * b);
  }

  /** Returns whether the narrowest gap is the diagonal one. */
  boolean diagonal() {
    return staggered && c() < (a + 1) / 2;
  }

  /** Returns the approaching mass flux over the greatest. */
  double openFraction() {
    return (diagonal() ? 2 * (c() - 1) : a - 1) / a;
  }
}
