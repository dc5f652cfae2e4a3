package org.convect.solvers.design.internal.uncertainty;

import java.util.List;
import java.util.stream.IntStream;
import org.convect.base.Warning;

/**
 * How well every output of a model is known.
 *
 * @param warnings those about the uncertainty, without those of the nominal solution
 * @param samples 0 to first order
 */
public record ModelUncertainty(
    List<OutputUncertainty> outputs, List<Warning> warnings, int samples, int failedSamples) {

  /** Propagates by finite differences. */
  public static ModelUncertainty firstOrder(UncertainModel model) {
    Sensitivities sensitivities = new Sensitivities(model);
    List<OutputUncertainty> outputs =
        IntStream.range(0, model.size())
            .mapToObj(k -> OutputUncertainty.of(model, sensitivities, k, null))
            .toList();
    return new ModelUncertainty(outputs, new LinearityCheck(model, sensitivities).doubts(), 0, 0);
  }
}
