package org.convect.correlations.internal.formula;

import org.convect.correlations.Surface;

/** The sets of surfaces that share formulas. */
public final class Surfaces {
  private Surfaces() {}

  /** Returns the plain, straight conduits. */
  public static Surface[] conduits() {
    return new Surface[] {
      Surface.PIPE,
      Surface.RECTANGLE,
      Surface.PLATES,
      Surface.PLATES_ONE_HEATED,
      Surface.TRIANGLE,
      Surface.CUSTOM_DUCT,
      Surface.ANNULUS_INNER,
      Surface.ANNULUS_OUTER
    };
  }

  /** Returns the sections other than the round one whose laminar flow is known. */
  public static Surface[] otherSections() {
    return new Surface[] {
      Surface.RECTANGLE,
      Surface.PLATES,
      Surface.PLATES_ONE_HEATED,
      Surface.TRIANGLE,
      Surface.ANNULUS_INNER,
      Surface.ANNULUS_OUTER
    };
  }

  public static Surface[] banks() {
    return new Surface[] {Surface.ALIGNED_BANK, Surface.STAGGERED_BANK};
  }

  /** Returns whether it is a bank of staggered tubes, bare or finned. */
  public static boolean isStaggered(Surface surface) {
    return surface == Surface.STAGGERED_BANK
        || surface == Surface.STAGGERED_FINNED_BANK
        || surface == Surface.STAGGERED_PLATE_FIN_BANK;
  }

  public static Surface[] beds() {
    return new Surface[] {Surface.SPHERE_BED, Surface.CYLINDER_BED, Surface.CUBE_BED};
  }

  /** Returns whether the fluid runs along the inside of the surface. */
  static boolean isTube(Surface surface) {
    return switch (surface.geometry()) {
      case "pipe", "duct", "annulus", "coil", "channel" -> true;
      default -> false;
    };
  }
}
