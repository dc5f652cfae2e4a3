package org.convect.solvers.internal.path;

/**
 * The exchange of a grey surface with large surroundings.
 *
 * @param surroundings in K; NaN until {@link #orSurroundings} if they are as warm as the fluid
 */
public record Radiation(double emissivity, double surroundings) {
  public static final Radiation NONE = new Radiation(0, 0);

  /** The Stefan-Boltzmann constant in W/(m² K⁴), exact in the SI. */
  public static final double SIGMA = 5.670374419e-8;

  private static final int NEWTON_STEPS = 8;

  /** Returns whether an emissivity was given, even one of 0. */
  public boolean isGiven() {
    return surroundings != 0;
  }

  public boolean counts() {
    return emissivity > 0;
  }

  /** Returns this radiation with surroundings at that temperature, unless it has its own. */
  public Radiation orSurroundings(double temperature) {
    return Double.isNaN(surroundings) ? new Radiation(emissivity, temperature) : this;
  }

  /** Returns the net flux that a surface at that temperature radiates, in W/m². */
  public double flux(double temperature) {
    return emissivity == 0
        ? 0
        : coefficient(temperature, surroundings) * (temperature - surroundings);
  }

  /** Returns εσ (a⁴ − b⁴)/(a − b), in W/(m² K). */
  public double coefficient(double a, double b) {
    return emissivity * SIGMA * (a * a + b * b) * (a + b);
  }

  /**
   * Returns how far above the fluid a surface must be to shed a flux by radiation and through a
   * conductance to the fluid. If no temperature above 0 K does, the answer lies below 0 K.
   */
  public double excess(double flux, double conductance, double fluidTemperature) {
    if (emissivity == 0) {
      return flux == 0 ? 0 : flux / conductance;
    }
    double quartic = emissivity * SIGMA;
    double total = flux + conductance * fluidTemperature - flux(0);
    if (total <= 0) {
      return total / conductance - fluidTemperature;
    }
    // Either term alone overestimates T by less than 40 %, and Newton's steps descend from there.
    double temperature = Math.min(total / conductance, Math.sqrt(Math.sqrt(total / quartic)));
    for (int i = 0; i < NEWTON_STEPS; i++) {
      double cubic = quartic * temperature * temperature * temperature;
      temperature -= ((conductance + cubic) * temperature - total) / (conductance + 4 * cubic);
    }
    return temperature - fluidTemperature;
  }
}
