package org.convect.solvers.internal.resolve.march;

import org.convect.solvers.internal.model.geometry.CrossSection;

/**
 * A laminar flow to be marched.
 *
 * @param velocity the mean at the inlet, or that of the free stream, in m/s
 * @param developedInlet whether a channel's inlet has the developed velocity profile, and not a
 *     flat one
 * @param unheatedLength an insulated run before the heated length, on a flat plate only
 * @param farWall insulated unless the section has a far wall
 */
public record LaminarProblem(
    CrossSection section,
    IsobarTable fluid,
    double inletTemperature,
    double velocity,
    boolean developedInlet,
    double unheatedLength,
    double heatedLength,
    WallBoundary wall,
    WallBoundary farWall) {

  /**
   * Returns the same flow ending sooner, with a property table of its own. Nothing downstream acts
   * on a flow, so the part that remains is unchanged.
   */
  public LaminarProblem endingAfter(double shorterHeatedLength) {
    return new LaminarProblem(
        section,
        fluid.emptyCopy(inletTemperature),
        inletTemperature,
        velocity,
        developedInlet,
        unheatedLength,
        shorterHeatedLength,
        wall,
        farWall);
  }

  /** Returns whether all the fluid tends to the one temperature behind the heated wall. */
  public boolean approachesOneTemperature() {
    return section.isChannel()
        && !wall.givesFlux()
        && (farWall.isInsulated() || farWall.temperature() == wall.temperature());
  }

  /** Returns the heat passed once the enthalpy still to be gained has fallen by exp(−decay). */
  double heatAfter(double decay) {
    return -Math.expm1(-decay)
        * massFlow()
        * fluid.enthalpyChange(inletTemperature, wall.temperature());
  }

  /** Returns a channel's flow in kg/s, per radian or per metre of width. */
  public double massFlow() {
    return velocity * section.area() / fluid.at(inletTemperature).specificVolume;
  }
}
