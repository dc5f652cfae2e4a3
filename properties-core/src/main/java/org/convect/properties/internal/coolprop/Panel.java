package org.convect.properties.internal.coolprop;

import static org.convect.properties.internal.coolprop.Sample.CHANNELS;

import org.convect.properties.FluidProperties;
import org.convect.properties.internal.Chebyshev;
import org.jspecify.annotations.Nullable;

/** Polynomials of degree 8 that stand in for CoolProp over a span of temperature. Immutable. */
final class Panel {
  private static final int DEGREE = 8;
  private static final Chebyshev NODES = new Chebyshev(DEGREE);
  private static final Chebyshev NODES_AND_CHECKS = new Chebyshev(2 * DEGREE);

  private final double middle;
  private final double scale;
  private final double[] coefficients;

  private Panel(double low, double high, double[] coefficients) {
    this.middle = (low + high) / 2;
    this.scale = 2 / (high - low);
    this.coefficients = coefficients;
  }

  /** Returns a panel that agrees with CoolProp between its nodes, or null if none does. */
  static @Nullable Panel fit(Sampler coolProp, double low, double high) {
    try {
      double[] values = new double[NODES.size() * CHANNELS];
      for (int node = 0; node < NODES.size(); node++) {
        Sample sample = coolProp.complete(NODES.node(node, low, high));
        if (sample.isNoisy()) {
          return null;
        }
        for (int channel = 0; channel < CHANNELS; channel++) {
          values[node * CHANNELS + channel] = sample.get(channel);
        }
      }
      Panel panel = new Panel(low, high, NODES.coefficients(values));
      for (int check = 1; check < NODES_AND_CHECKS.size(); check += 2) {
        if (!panel.agreesWith(coolProp.complete(NODES_AND_CHECKS.node(check, low, high)))) {
          return null;
        }
      }
      return panel;
    } catch (CoolPropException someStateFails) {
      return null; // Whoever asks for that state will get the error.
    }
  }

  private boolean agreesWith(Sample exact) {
    return exact.isMatchedBy(channel -> value(channel, exact.temperature));
  }

  FluidProperties at(double temperature) {
    return FluidProperties.of(
        value(Sample.DENSITY, temperature),
        value(Sample.VISCOSITY, temperature),
        value(Sample.CONDUCTIVITY, temperature),
        value(Sample.SPECIFIC_HEAT, temperature));
  }

  /** Uses Estrin's scheme, whose products can run in parallel: it is quicker than Horner's. */
  double value(int channel, double temperature) {
    double[] c = coefficients;
    double u = (temperature - middle) * scale;
    double u2 = u * u;
    double u4 = u2 * u2;
    double low =
        (c[channel] + u * c[channel + CHANNELS])
            + u2 * (c[channel + 2 * CHANNELS] + u * c[channel + 3 * CHANNELS]);
    double high =
        (c[channel + 4 * CHANNELS] + u * c[channel + 5 * CHANNELS])
            + u2 * (c[channel + 6 * CHANNELS] + u * c[channel + 7 * CHANNELS]);
    return low + u4 * (high + u4 * c[channel + 8 * CHANNELS]);
  }
}
