package org.convect.solvers.internal.resolve.march;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The thermal condition on one wall: a given flux, or a temperature behind a resistance.
 *
 * @param flux into the fluid, in W/m², where the resistance is infinite
 * @param temperature behind the resistance, in K
 * @param resistance in m² K/W; 0 for a wall at that temperature
 * @param loss the part of a given flux that leaves by another path, such as radiation, in W/m² at a
 *     wall temperature
 */
public record WallBoundary(
    double flux, double temperature, double resistance, @Nullable DoubleUnaryOperator loss) {
  public static final WallBoundary INSULATED = ofFlux(0);

  public static WallBoundary ofFlux(double flux) {
    return ofFlux(flux, null);
  }

  public static WallBoundary ofFlux(double flux, @Nullable DoubleUnaryOperator loss) {
    return new WallBoundary(flux, Double.NaN, Double.POSITIVE_INFINITY, loss);
  }

  public static WallBoundary ofTemperature(double temperature) {
    return behind(0, temperature);
  }

  public static WallBoundary behind(double resistance, double temperature) {
    return new WallBoundary(0, temperature, resistance, null);
  }

  public boolean givesFlux() {
    return resistance == Double.POSITIVE_INFINITY;
  }

  public boolean isUniformTemperature() {
    return resistance == 0;
  }

  public boolean isInsulated() {
    return givesFlux() && flux == 0 && loss == null;
  }

  /** Returns whether it would heat or cool a fluid at that temperature. */
  boolean drives(double fluidTemperature) {
    if (!givesFlux()) {
      return temperature != fluidTemperature;
    }
    return flux != (loss == null ? 0 : loss.applyAsDouble(fluidTemperature));
  }
}
