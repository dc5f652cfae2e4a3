package org.convect.properties.internal;

/** A liquid's boiling point as a function of pressure. */
public interface BoilingLine {
  /** Pure water, which also stands for its solutions. */
  BoilingLine WATER = new Water();

  /** For a liquid whose vapour pressure is unknown. */
  BoilingLine NONE = through(Double.POSITIVE_INFINITY, 1);

  /** Returns the boiling point in K at a pressure in Pa, or infinity if there is none. */
  double temperature(double pressure);

  /**
   * Returns the Clausius-Clapeyron line through a normal boiling point.
   *
   * @param entropy of vaporisation, over the gas constant: about 10.6 by Trouton's rule
   */
  static BoilingLine through(double normalBoilingPoint, double entropy) {
    return new Clapeyron(Math.log(101325) + entropy, entropy * normalBoilingPoint);
  }

  /** The line ln(p/Pa) = a - b/T. */
  record Clapeyron(double a, double b) implements BoilingLine {
    @Override
    public double temperature(double pressure) {
      double gap = a - Math.log(pressure);
      return gap > 0 ? b / gap : Double.POSITIVE_INFINITY;
    }
  }

  /** The saturation-temperature equation of IAPWS-IF97. */
  final class Water implements BoilingLine {
    private static final double TRIPLE_PRESSURE = 611.657;
    private static final double CRITICAL_PRESSURE = 22.064e6;

    private Water() {}

    @Override
    public double temperature(double pressure) {
      if (pressure > CRITICAL_PRESSURE) {
        return Double.POSITIVE_INFINITY;
      }
      if (pressure < TRIPLE_PRESSURE) {
        // Supercooled water, by Clausius-Clapeyron: the latent heat over R is 5420 kelvin.
        return 1 / (1 / 273.16 - Math.log(pressure / TRIPLE_PRESSURE) / 5420);
      }
      double beta = Math.sqrt(Math.sqrt(pressure / 1e6));
      double e = (beta - 17.073846940092) * beta + 14.91510861353;
      double f = (1167.0521452767 * beta + 12020.82470247) * beta - 4823.2657361591;
      double g = (-724213.16703206 * beta - 3232555.0322333) * beta + 405113.40542057;
      double d = 2 * g / (-f - Math.sqrt(f * f - 4 * e * g));
      double n = 650.17534844798;
      return (n + d - Math.sqrt((n + d) * (n + d) - 4 * (n * d - 0.23855557567849))) / 2;
    }
  }
}
