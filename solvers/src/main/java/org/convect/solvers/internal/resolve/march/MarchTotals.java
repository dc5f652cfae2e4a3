package org.convect.solvers.internal.resolve.march;

import java.util.function.DoubleBinaryOperator;
import org.convect.solvers.internal.model.geometry.CrossSection;

/**
 * What a march found, in SI. Heat and forces are per radian, or per metre of width.
 *
 * @param mean the heated wall's mean h
 * @param end its h at the end
 * @param decay −ln of the part of the possible heat that is still to pass, where all the fluid
 *     approaches one temperature; else 0
 * @param wallForce the shear force on the walls, an unheated length included
 * @param endShear the shear stress at the end of the heated wall
 */
public record MarchTotals(
    WallTotals wall,
    WallTotals farWall,
    Coefficient mean,
    Coefficient end,
    double decay,
    double pressureDrop,
    double wallForce,
    double endShear) {

  /**
   * A coefficient as a flux over a difference of temperatures, on any common scale. The two are
   * kept apart, since a second wall can bring either of them through zero.
   */
  public record Coefficient(double flux, double difference) {
    public double h() {
      return flux / difference;
    }

    Coefficient combine(Coefficient other, DoubleBinaryOperator rule) {
      return new Coefficient(
          rule.applyAsDouble(flux, other.flux), rule.applyAsDouble(difference, other.difference));
    }
  }

  /** Returns the heat that all walls give to the fluid. */
  public double heat(LaminarProblem problem) {
    CrossSection section = problem.section();
    return (wall.meanFlux() * section.wallRadius() + farWall.meanFlux() * section.farRadius())
        * problem.heatedLength();
  }

  /**
   * Scales the walls' fluxes to the heat that the decay gives. That is the more accurate of the
   * two, and can never take the fluid past the temperature that it approaches.
   */
  MarchTotals balanced(LaminarProblem problem) {
    double summed = heat(problem);
    if (!problem.approachesOneTemperature() || summed == 0) {
      return this;
    }
    double factor = problem.heatAfter(decay) / summed;
    return new MarchTotals(
        wall.withFluxTimes(factor, problem.wall()),
        farWall.withFluxTimes(factor, problem.farWall()),
        mean,
        end,
        decay,
        pressureDrop,
        wallForce,
        endShear);
  }

  /** Combines each value with that of another grid. */
  MarchTotals combine(MarchTotals other, DoubleBinaryOperator rule) {
    return new MarchTotals(
        wall.combine(other.wall, rule),
        farWall.combine(other.farWall, rule),
        mean.combine(other.mean, rule),
        end.combine(other.end, rule),
        rule.applyAsDouble(decay, other.decay),
        rule.applyAsDouble(pressureDrop, other.pressureDrop),
        rule.applyAsDouble(wallForce, other.wallForce),
        rule.applyAsDouble(endShear, other.endShear));
  }
}
