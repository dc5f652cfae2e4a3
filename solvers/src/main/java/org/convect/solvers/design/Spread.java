package org.convect.solvers.design;

import java.util.Map;
import java.util.OptionalDouble;
import org.convect.base.internal.Require;
import org.convect.solvers.design.internal.uncertainty.OutputUncertainty;
import org.convect.solvers.design.internal.uncertainty.Samples;

/** The uncertainty of one result, in its SI unit. Immutable. */
public final class Spread {
  private final OutputUncertainty output;

  Spread(OutputUncertainty output) {
    this.output = output;
  }

  /** Returns the result at the nominal inputs. */
  public double nominal() {
    return output.nominal();
  }

  /** Returns the mean of the samples; to first order, the nominal value. */
  public double mean() {
    Samples samples = output.samples();
    return samples == null ? nominal() : samples.mean();
  }

  /** Returns one standard deviation. */
  public double deviation() {
    return output.deviation();
  }

  /**
   * Returns each input's part of the first-order variance, by name and in the order declared. The
   * parts add up to 1; there are none if that variance is zero.
   */
  public Map<String, Double> shares() {
    return output.shares();
  }

  /**
   * Returns the signed derivative of the result by each input at the nominal point, in SI, by name
   * and in the order declared. Beside a step of a correlation it is that of the smooth side. An
   * input is left out if it cannot vary, or if its value and its deviation are both 0.
   */
  public Map<String, Double> derivatives() {
    return output.derivatives();
  }

  /** Returns the value below which a percentage of the samples lie; nothing to first order. */
  public OptionalDouble percentile(double percent) {
    Require.between("percentile", percent, "", 0, 100);
    Samples samples = output.samples();
    return samples == null ? OptionalDouble.empty() : samples.percentile(percent);
  }

  @Override
  public String toString() {
    return nominal() + " ± " + deviation();
  }
}
