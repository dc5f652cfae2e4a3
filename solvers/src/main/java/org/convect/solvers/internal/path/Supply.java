package org.convect.solvers.internal.path;

/**
 * What a heat path supplies to a face: either a given heat, or a temperature behind a resistance.
 * Fluxes and resistances are per heated area.
 *
 * @param flux a given heat, in W/m²
 * @param heatRate the same over the whole area, in W. Both are kept so that neither is rounded
 * @param temperature in K; NaN if the heat is given
 * @param resistance in m² K/W; 0 if the face is at that temperature, and infinite if no heat can
 *     pass
 */
public record Supply(double flux, double heatRate, double temperature, double resistance) {
  static Supply ofHeat(double flux, double heatRate) {
    return new Supply(flux, heatRate, Double.NaN, Double.POSITIVE_INFINITY);
  }

  static Supply ofTemperature(double temperature, double resistance) {
    return new Supply(0, 0, temperature, resistance);
  }

  public boolean givesHeat() {
    return Double.isNaN(temperature);
  }

  /**
   * Returns the flux into a face at that temperature. With no resistance it is not known, and 0.
   */
  public double fluxAt(double face) {
    if (givesHeat()) {
      return flux;
    }
    return resistance == 0 ? 0 : (temperature - face) / resistance;
  }

  /** Returns the supply in front of one more resistance, where a source adds its flux. */
  Supply through(double added, double source, double area) {
    if (givesHeat()) {
      return ofHeat(flux + source, heatRate + source * area);
    }
    double total = resistance + added;
    return ofTemperature(source == 0 ? temperature : temperature + source * total, total);
  }
}
