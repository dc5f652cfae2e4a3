package org.convect.correlations.internal;

import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.fin.FinnedBank;
import org.convect.correlations.internal.formula.Surfaces;

/** Refuses groups that describe no real flow or surface. A solver's geometries do so themselves. */
public final class Feasibility {
  private Feasibility() {}

  public static void check(Groups groups) {
    if (groups.surface().isNatural()) {
      if (groups.reynolds() > 0) {
        throw Require.refusal(
            "reynolds",
            groups.reynolds(),
            "",
            "a Rayleigh number in its place, since "
                + groups.surface().id()
                + " is for natural convection");
      }
    } else if (groups.reynolds() == 0 && groups.surface() != Surface.SPHERE) {
      throw Require.refusal(
          "reynolds",
          0,
          "",
          "a value above 0; without a flow this is natural convection, whose formulas take a Rayleigh number");
    }
    for (Ratio ratio : Ratio.values()) {
      if (groups.has(ratio)) {
        check(ratio, groups.get(ratio));
      }
    }
    if (groups.has(Ratio.TRANSVERSE_PITCH_RATIO) && groups.has(Ratio.LONGITUDINAL_PITCH_RATIO)) {
      double a = groups.get(Ratio.TRANSVERSE_PITCH_RATIO);
      double b = groups.get(Ratio.LONGITUDINAL_PITCH_RATIO);
      double least = Surfaces.isStaggered(groups.surface()) ? sqrt(max(0.25, 1 - a * a / 4)) : 1;
      if (b < least) {
        throw Require.refusal(
                "longitudinal pitch ratio",
                b,
                "",
                "at least " + Words.number(least) + ", or the tubes overlap")
            .within(least, Double.POSITIVE_INFINITY);
      }
      if (FinnedBank.isFinned(groups.surface())) {
        FinnedBank.requireReal(groups);
      }
    }
  }

  private static void check(Ratio ratio, double value) {
    String wanted =
        switch (ratio) {
          case TRANSITION_REYNOLDS, PSEUDOCRITICAL_RATIO -> null;
          case UNHEATED_FRACTION -> value < 1 ? null : "a value below 1";
          case RELATIVE_ROUGHNESS -> value < 0.5 ? null : "a value below 0.5";
          case POROSITY, AREA_RATIO, CURVATURE_RATIO ->
              value > 0 && value < 1 ? null : "a value above 0 and below 1";
          case ASPECT_RATIO -> value <= 1 ? null : "the short side over the long one, at most 1";
          case DIAMETER_RATIO -> value > 0 && value <= 1 ? null : "a value above 0 and up to 1";
          case TRANSVERSE_PITCH_RATIO ->
              value > 1 ? null : "a value above 1, or the tubes leave no gap";
          case ROWS, INSERT_COUNT ->
              value >= 1 && value == Math.rint(value) ? null : "a whole number of 1 or more";
          case FIN_COUNT ->
              value >= 2 && value == Math.rint(value) ? null : "a whole number of 2 or more";
          case INSERT_THICKNESS_RATIO, INSERT_HEIGHT_RATIO ->
              value < 0.5 ? null : "a value below 0.5";
          case INSERT_ANGLE ->
              value > 0 && value <= 90 ? null : "an angle above 0 and up to 90 degrees";
          default -> value > 0 ? null : "a value above 0";
        };
    if (wanted != null) {
      throw Require.refusal(Words.id(ratio).replace('-', ' '), value, "", wanted);
    }
  }
}
