package org.convect.solvers.internal.state;

import static java.lang.Math.abs;

import java.util.Arrays;
import org.convect.base.ConvectException;
import org.convect.correlations.Correlation;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.internal.supercritical.Supercritical;
import org.convect.properties.FluidProperties;
import org.jspecify.annotations.Nullable;

/** The ratios between wall and bulk that a supercritical correlation reads, for one solve. */
final class SupercriticalRatios {
  /** Across fewer kelvin than this, a difference of enthalpies would be mostly rounding. */
  private static final double LEAST_DIFFERENCE = 1e-3;

  // The peak of cp is sought between these multiples of the critical temperature.
  private static final double COLDEST = 0.9;
  private static final double HOTTEST = 1.6;

  /** No sample falls on the critical temperature itself, where CoolProp has no answer. */
  private static final int SAMPLES = 36;

  private final SinglePhaseFluid fluid;

  /** In K; infinite if cp has no peak, and NaN until it is first needed. */
  private double pseudocritical = Double.NaN;

  SupercriticalRatios(SinglePhaseFluid fluid) {
    this.fluid = fluid;
  }

  /** Returns the groups of an inlet with these ratios, if the fluid is supercritical. */
  static Groups offeredAt(Groups inlet, SinglePhaseFluid fluid) {
    return fluid.isobar().criticalTemperature().isEmpty()
        ? inlet
        : inlet.with(Ratio.DENSITY_RATIO, 1).with(Ratio.SPECIFIC_HEAT_RATIO, 1);
  }

  /**
   * Returns the groups of an inlet with these ratios, if the correlation reads them.
   *
   * @throws ConvectException if it does, and the fluid is not supercritical
   */
  static Groups neededAt(Groups inlet, SinglePhaseFluid fluid, @Nullable Correlation correlation) {
    if (correlation == null || !Supercritical.isFor(correlation.description())) {
      return inlet;
    }
    if (fluid.isobar().criticalTemperature().isEmpty()) {
      String name = fluid.source().name();
      throw ConvectException.invalidWorded(
          "correlation",
          words ->
              correlation.description().id()
                  + " is for a fluid above its critical pressure, but this "
                  + name
                  + " is below it, or its data do not give it; raise the "
                  + words.input("pressure")
                  + ", or use "
                  + words.setting("correlation", "auto"));
    }
    return offeredAt(inlet, fluid);
  }

  /** Returns the groups with the ratios between a bulk and a wall temperature. */
  Groups addTo(Groups groups, double bulk, double wall) {
    FluidProperties inBulk = fluid.at(bulk);
    if (Double.isNaN(pseudocritical)) {
      pseudocritical = peakOfSpecificHeat();
    }
    double from = fluid.within(bulk);
    double to = fluid.within(wall);
    double mean =
        abs(to - from) < LEAST_DIFFERENCE
            ? inBulk.specificHeat()
            : (enthalpy(to) - enthalpy(from)) / (to - from);
    return groups
        .with(Ratio.DENSITY_RATIO, fluid.atWall(wall).density() / inBulk.density())
        .with(Ratio.SPECIFIC_HEAT_RATIO, mean / inBulk.specificHeat())
        .with(Ratio.PSEUDOCRITICAL_RATIO, bulk / pseudocritical);
  }

  private double enthalpy(double temperature) {
    return fluid
        .isobar()
        .enthalpy(temperature)
        .orElseThrow(
            () ->
                ConvectException.invalidInput(
                    "correlation",
                    "needs the enthalpy of "
                        + fluid.source().name()
                        + ", which its data do not give; choose another correlation or backend"));
  }

  /** A sample above both its neighbours brackets a peak, however sharp that is. */
  private double peakOfSpecificHeat() {
    double critical = fluid.isobar().criticalTemperature().orElseThrow();
    double from = fluid.within(COLDEST * critical);
    double step = (fluid.within(HOTTEST * critical) - from) / SAMPLES;
    double[] samples = new double[SAMPLES + 1];
    Arrays.setAll(samples, i -> specificHeat(from + i * step));
    int best = -1;
    for (int i = 1; i < SAMPLES; i++) {
      if (samples[i] > samples[i - 1]
          && samples[i] >= samples[i + 1]
          && (best < 0 || samples[i] > samples[best])) {
        best = i;
      }
    }
    if (best < 0) {
      return Double.POSITIVE_INFINITY;
    }
    double low = from + (best - 1) * step;
    double high = from + (best + 1) * step;
    while (high - low > LEAST_DIFFERENCE) {
      double third = (high - low) / 3;
      if (specificHeat(low + third) < specificHeat(high - third)) {
        low += third;
      } else {
        high -= third;
      }
    }
    return (low + high) / 2;
  }

  private double specificHeat(double temperature) {
    return fluid.isobar().at(fluid.within(temperature)).specificHeat();
  }
}
