package org.convect.solvers.internal.model.geometry;

/**
 * What lies across the flow, from the heated wall to the far side. Areas and flows are per radian
 * if it is round, and per metre of width if it is flat, where both radii count as 1.
 *
 * @param area infinite beside a free stream
 */
public record CrossSection(double wallRadius, double farRadius, double area, FarSide farSide) {
  /** What bounds the flow opposite the heated wall. */
  public enum FarSide {
    WALL,
    SYMMETRY,
    FREE_STREAM
  }

  public static CrossSection pipe(double diameter) {
    return new CrossSection(diameter / 2, 0, diameter * diameter / 8, FarSide.SYMMETRY);
  }

  /** Returns an annulus; either diameter may be the smaller one. */
  public static CrossSection annulus(double heatedDiameter, double otherDiameter) {
    double area = Math.abs(heatedDiameter - otherDiameter) * (heatedDiameter + otherDiameter) / 8;
    return new CrossSection(heatedDiameter / 2, otherDiameter / 2, area, FarSide.WALL);
  }

  /** Returns the gap between two plates, or half of it if both are heated alike. */
  public static CrossSection plates(double gap, boolean bothHeated) {
    return bothHeated
        ? new CrossSection(1, 1, gap / 2, FarSide.SYMMETRY)
        : new CrossSection(1, 1, gap, FarSide.WALL);
  }

  public static CrossSection flatPlate() {
    return new CrossSection(1, 1, Double.POSITIVE_INFINITY, FarSide.FREE_STREAM);
  }

  public boolean isChannel() {
    return farSide != FarSide.FREE_STREAM;
  }

  public boolean isRound() {
    return wallRadius != farRadius;
  }

  public boolean hasFarWall() {
    return farSide == FarSide.WALL;
  }

  public double hydraulicDiameter() {
    return 4 * area / (wallRadius + (hasFarWall() ? farRadius : 0));
  }

  /** Returns the radius, or if flat the distance from the heated wall, that encloses an area. */
  public double coordinate(double areaFromWall) {
    if (!isRound()) {
      return areaFromWall;
    }
    double squared =
        wallRadius * wallRadius + Math.copySign(2 * areaFromWall, farRadius - wallRadius);
    return Math.sqrt(Math.max(0, squared));
  }
}
