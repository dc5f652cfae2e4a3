package org.convect.solvers.internal.shape;

/** Where the tubes of a bank stand, in m. */
public record BankLayout(
    boolean staggered,
    double diameter,
    double transversePitch,
    double longitudinalPitch,
    int rows,
    int tubesPerRow) {
  /** Returns the distance from a staggered tube to its nearest neighbour in the next row. */
  public double diagonalPitch() {
    return Math.sqrt(transversePitch * transversePitch / 4 + longitudinalPitch * longitudinalPitch);
  }

  /** Returns the least free width beside one bare tube. */
  public double narrowestGap() {
    double gap = transversePitch - diameter;
    return staggered ? Math.min(gap, 2 * (diagonalPitch() - diameter)) : gap;
  }
}
