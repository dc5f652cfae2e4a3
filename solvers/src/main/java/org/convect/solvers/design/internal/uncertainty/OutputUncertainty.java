package org.convect.solvers.design.internal.uncertainty;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How well one output is known.
 *
 * @param shares each input's part of the first-order variance
 * @param samples null to first order
 */
public record OutputUncertainty(
    double nominal,
    double deviation,
    Map<String, Double> shares,
    Map<String, Double> derivatives,
    @Nullable Samples samples) {

  static OutputUncertainty of(
      UncertainModel model, Sensitivities sensitivities, int output, @Nullable Samples samples) {
    return new OutputUncertainty(
        model.nominal(output),
        samples == null ? sensitivities.deviation(output) : samples.deviation(),
        sensitivities.shares(output),
        sensitivities.derivatives(output),
        samples);
  }
}
