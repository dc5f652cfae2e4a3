package org.convect.solvers.internal.shape;

import org.convect.solvers.internal.model.geometry.FinBase;

/** A base with straight fins along its length, one at each edge. All is in SI units. */
public record HeatSinkSizes(
    double length,
    double width,
    int finCount,
    double finHeight,
    double finThickness,
    double conductivity,
    double baseThickness) {
  /** Returns the clear space between two fins. */
  public double gap() {
    return (width - finCount * finThickness) / (finCount - 1);
  }

  /** Returns the area of the grooves: their sides and floors. */
  public double grooveArea() {
    return (finCount - 1) * (2 * finHeight + gap()) * length;
  }

  StraightFins fins(double effectiveHeight, double wettedArea) {
    return new StraightFins(
        effectiveHeight,
        finThickness,
        conductivity,
        (finCount - 1) * gap() * length / wettedArea,
        new FinBase(baseThickness, conductivity, width, length));
  }
}
