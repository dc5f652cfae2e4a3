package org.convect.solvers.internal.resolve.march;

/**
 * The flow at one step of a march, in SI and kelvin. The three arrays run from the heated wall to
 * the far side, both included.
 *
 * @param position from the leading edge or inlet
 * @param h not finite where the wall is at the bulk's temperature
 * @param across the radius, or if flat the distance from the heated wall
 * @param shape proportional to the temperature above a constant, even where no heat passes
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Station(
    double position,
    double bulkTemperature,
    double flux,
    double h,
    double pressureDrop,
    double[] across,
    double[] velocity,
    double[] temperature,
    double[] shape) {

  public double wallTemperature() {
    return temperature[0];
  }

  public double farTemperature() {
    return temperature[temperature.length - 1];
  }

  /** Returns where a flat plate's velocity reaches 99 % of the stream's. */
  public double velocityThickness() {
    return thickness(velocity);
  }

  /**
   * Returns where a flat plate's fluid is 99 % of the way from the wall's temperature to the
   * stream's.
   */
  public double thermalThickness() {
    return thickness(shape);
  }

  /** The remainder falls almost exponentially there, so its logarithm is interpolated. */
  private double thickness(double[] values) {
    double outside = values[values.length - 1];
    double before = 1;
    for (int i = 1; ; i++) {
      double left = (values[i] - outside) / (values[0] - outside);
      if (!(left > 0.01)) {
        double part = left > 0 ? Math.log(0.01 / before) / Math.log(left / before) : 1;
        return across[i - 1] + part * (across[i] - across[i - 1]);
      }
      before = left;
    }
  }
}
