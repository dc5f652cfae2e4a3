package org.convect.solvers.internal.resolve.march;

import java.util.function.DoubleUnaryOperator;

/**
 * A wall's condition on the tube that touches it, in the scaled temperature θ of {@link
 * EnergyEquation}: the flux into the fluid is source − conductance × θ of the tube.
 */
final class WallContact {
  /** The step of the difference quotient of a loss, in K. */
  private static final double LOSS_STEP = 0.01;

  private final WallBoundary boundary;
  private final int tube;
  private final double radius;

  /** The given flux or temperature, scaled. */
  private final double drive;

  private double halfResistance;
  private double source;
  private double conductance;
  private double theta;
  private double flux;

  WallContact(WallBoundary boundary, int tube, double radius, double drive) {
    this.boundary = boundary;
    this.tube = tube;
    this.radius = radius;
    this.drive = drive;
  }

  /** Brings the condition up to date, where T = reference + amplitude × θ. */
  void linearise(StreamTubes tubes, double reference, double amplitude) {
    if (radius == 0) {
      return;
    }
    halfResistance = 0.5 * tubes.area[tube] * tubes.resistivity[tube] / radius;
    DoubleUnaryOperator loss = boundary.loss();
    if (!boundary.givesFlux()) {
      conductance = 1 / (boundary.resistance() + halfResistance);
      source = conductance * drive;
    } else if (loss == null || amplitude == 0) {
      source = drive;
    } else {
      double temperature = Math.max(0, reference + amplitude * theta);
      double lost = loss.applyAsDouble(temperature);
      double slope = (loss.applyAsDouble(temperature + LOSS_STEP) - lost) / LOSS_STEP;
      conductance = slope / (1 + slope * halfResistance);
      source = (drive - lost / amplitude + slope * theta) / (1 + slope * halfResistance);
    }
  }

  /** Returns the term of the tube's equation that does not depend on θ. */
  double source() {
    return radius * source;
  }

  /** Returns the factor of θ in the tube's equation. */
  double conductance() {
    return radius * conductance;
  }

  void update(double[] tubeTheta) {
    flux = source - conductance * tubeTheta[tube];
    theta = boundary.isUniformTemperature() ? drive : tubeTheta[tube] + flux * halfResistance;
  }

  double theta() {
    return theta;
  }

  double flux() {
    return flux;
  }
}
