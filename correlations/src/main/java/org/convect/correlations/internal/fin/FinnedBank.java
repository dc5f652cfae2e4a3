package org.convect.correlations.internal.fin;

import static java.lang.Math.PI;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.Surfaces;

/**
 * A bank of finned tubes. Every length is over D, the diameter at the fins' root.
 *
 * @param plate whether the fins are continuous plates, and not rings
 * @param a the pitch of the tubes across the flow
 * @param b the pitch of the rows along the flow
 * @param height 0 for plates
 */
public record FinnedBank(
    boolean staggered,
    boolean plate,
    double a,
    double b,
    double rows,
    double height,
    double thickness,
    double pitch) {
  /** A/A0, as the formulas write it. */
  static final String AREA =
      """
      A_r = [2 (a b - π/4)/π + s]/(p_f/D) for plate-fins
      A_r = [2 (H_f/D) (1 + (H_f/D)) + (1 + 2 (H_f/D)) (t_f/D) + s]/(p_f/D) otherwise
      """;

  /** The space between two fins, as the formulas write it. */
  static final String SPACE = "s = (p_f/D) - (t_f/D)\n";

  /** σ, as the formulas write it. */
  static final String OPENING =
      """
      σ = g s/(a (p_f/D)) for plate-fins
      σ = g/a otherwise
      g = min(a - B, 2 ((a^2/4 + b^2)^(1/2) - B)) for staggered
      g = a - B otherwise
      B = 1 for plate-fins
      B = 1 + 2 (H_f/D) (t_f/D)/(p_f/D) otherwise
      """;

  /** Fins that touch do not overlap, whichever way their sizes were rounded. */
  private static final double ROUNDING = 1e-12;

  public static FinnedBank of(Groups groups) {
    boolean plate = hasPlates(groups.surface());
    return new FinnedBank(
        Surfaces.isStaggered(groups.surface()),
        plate,
        groups.get(Ratio.TRANSVERSE_PITCH_RATIO),
        groups.get(Ratio.LONGITUDINAL_PITCH_RATIO),
        groups.get(Ratio.ROWS),
        plate ? 0 : groups.get(Ratio.FIN_HEIGHT_RATIO),
        groups.get(Ratio.FIN_THICKNESS_RATIO),
        groups.get(Ratio.FIN_PITCH_RATIO));
  }

  public static boolean isFinned(Surface surface) {
    return hasPlates(surface)
        || surface == Surface.ALIGNED_FINNED_BANK
        || surface == Surface.STAGGERED_FINNED_BANK;
  }

  private static boolean hasPlates(Surface surface) {
    return surface == Surface.ALIGNED_PLATE_FIN_BANK || surface == Surface.STAGGERED_PLATE_FIN_BANK;
  }

  /** Throws if the groups describe fins that leave no space, or that overlap a neighbour's. */
  public static void requireReal(Groups groups) {
    FinnedBank bank = of(groups);
    if (!(bank.space() > 0)) {
      throw Require.refusal(
          "fin pitch ratio",
          bank.pitch,
          "",
          "more than the fin thickness ratio of " + Words.number(bank.thickness));
    }
    if (bank.overlaps()) {
      throw Require.refusal(
          "fin height ratio",
          bank.height,
          "",
          "at most "
              + Words.number(bank.tallestFin())
              + ", or the fins of neighbouring tubes overlap");
    }
  }

  /** Returns these groups with the ratios of this bank's fins. */
  public Groups applyTo(Groups groups) {
    Groups finned =
        groups.with(Ratio.FIN_THICKNESS_RATIO, thickness).with(Ratio.FIN_PITCH_RATIO, pitch);
    return plate ? finned : finned.with(Ratio.FIN_HEIGHT_RATIO, height);
  }

  public Surface surface() {
    if (plate) {
      return staggered ? Surface.STAGGERED_PLATE_FIN_BANK : Surface.ALIGNED_PLATE_FIN_BANK;
    }
    return staggered ? Surface.STAGGERED_FINNED_BANK : Surface.ALIGNED_FINNED_BANK;
  }

  /** Returns the height at which annular fins touch those of the nearest tube. */
  public double tallestFin() {
    return (min(a, staggered ? min(diagonal(), 2 * b) : b) - 1) / 2;
  }

  public boolean overlaps() {
    return !plate && height > tallestFin() + ROUNDING;
  }

  /** Returns the clear space between two fins. */
  double space() {
    return pitch - thickness;
  }

  private double diagonal() {
    return sqrt(a * a / 4 + b * b);
  }

  /** Returns the area of one fin on one tube, over πD². */
  private double oneFin() {
    return plate
        ? 2 * (a * b - PI / 4) / PI
        : 2 * height * (1 + height) + (1 + 2 * height) * thickness;
  }

  /** Returns A/A0: the wetted area over that of the bare tubes. */
  public double areaRatio() {
    return (oneFin() + space()) / pitch;
  }

  /** Returns the fins' share of the wetted area. */
  public double finShare() {
    return oneFin() / (oneFin() + space());
  }

  /** Returns σ: the least flow area over the face area. */
  public double opening() {
    double blocked = 1 + 2 * height * thickness / pitch;
    double gap = staggered ? min(a - blocked, 2 * (diagonal() - blocked)) : a - blocked;
    return (plate ? gap * space() / pitch : gap) / a;
  }

  /** Returns the efficiency of a fin, given m D with m = (2h/kt)^(1/2). */
  public double finEfficiency(double scaledM) {
    return plate
        ? FinEfficiency.straight(scaledM * equivalentHeight())
        : FinEfficiency.annular(scaledM / 2, scaledM * outerRadius());
  }

  /** Returns the radius of an annular fin, with half its thickness added to stand for the rim. */
  public double outerRadius() {
    return 0.5 + height + thickness / 2;
  }

  /** Returns the height of the straight fin that is as efficient as a plate, by Schmidt (1949). */
  public double equivalentHeight() {
    double shorter = min(a, b);
    double r =
        staggered && rows > 1
            ? 1.27 * a * sqrt(diagonal() / a - 0.3)
            : 1.28 * shorter * sqrt(max(a, b) / shorter - 0.2);
    return (r - 1) * (1 + 0.35 * log(r)) / 2;
  }
}
