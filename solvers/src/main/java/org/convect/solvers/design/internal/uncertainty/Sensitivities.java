package org.convect.solvers.design.internal.uncertainty;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.solvers.design.internal.uncertainty.UncertainModel.Outputs;

/** How each output depends on each input, by finite differences. */
final class Sensitivities {
  /** The difference step in standard deviations, unless that is lost in the solver's rounding. */
  private static final double STEP = 0.05;

  private static final double SMALLEST_RELATIVE_STEP = 1e-5;

  /** The step for an input that has no deviation, as a part of its value. */
  private static final double EXACT_INPUT_STEP = 1e-4;

  private static final double ROUNDING = 1e-9;
  private static final int SHRINKINGS = 4;

  /** The outputs one step below and one step above an input's nominal value. */
  private record Stencil(double step, Outputs below, Outputs above) {}

  private final UncertainModel model;

  /** By input and output: the change for one standard deviation. */
  private final double[][] changes;

  /** By input and output: the derivative in SI, or NaN if there is none. */
  private final double[][] derivatives;

  Sensitivities(UncertainModel model) {
    this.model = model;
    changes = new double[model.inputs().size()][model.size()];
    derivatives = new double[changes.length][model.size()];
    for (int i = 0; i < changes.length; i++) {
      Arrays.fill(derivatives[i], Double.NaN);
      differentiate(i);
    }
  }

  private void differentiate(int i) {
    UncertainInput input = model.inputs().get(i);
    boolean exact = input.deviation() == 0;
    double least = (exact ? EXACT_INPUT_STEP : SMALLEST_RELATIVE_STEP) * Math.abs(input.value());
    double step = Math.max(STEP * input.deviation(), least);
    for (int attempt = 0; attempt <= SHRINKINGS && step > 0; attempt++, step /= 10) {
      Stencil stencil = stencil(i, step);
      ConvectException failure = stencil.above().failure();
      if (stencil.below().failure() == null || failure == null) {
        record(i, stencil);
        return;
      }
      if (attempt == SHRINKINGS && !exact) {
        throw ConvectException.worded(
            ErrorCode.NO_SOLUTION,
            words ->
                words.input(input.name())
                    + " cannot vary either way, so give it no deviation: "
                    + failure.message(words),
            failure);
      }
    }
  }

  private Stencil stencil(int input, double step) {
    return new Stencil(step, model.shifted(input, -step), model.shifted(input, step));
  }

  private void record(int input, Stencil stencil) {
    double deviation = model.inputs().get(input).deviation();
    Stencil finer = null;
    for (int k = 0; k < model.size(); k++) {
      double below = below(stencil, k);
      double above = above(stencil, k);
      double change = change(below, above);
      if (Double.isNaN(change)) {
        continue;
      }
      double rounding = ROUNDING * Math.abs(model.nominal(k));
      double slope = Math.abs(change) > rounding ? change / stencil.step() : 0;
      changes[input][k] = slope * deviation;
      derivatives[input][k] = slope;
      double larger = Math.abs(below) > Math.abs(above) ? below : above;
      if (Math.abs(larger) > Math.max(rounding, 3 * Math.abs(below + above - larger))) {
        finer = finer == null ? stencil(input, stencil.step() / 10) : finer;
        // Unequal sides mean a jump or a nearby extremum. Only a jump stays at a smaller step.
        double largerAgain = larger == below ? below(finer, k) : above(finer, k);
        double mean = (below(finer, k) + above(finer, k)) / 2;
        if (Math.abs(largerAgain) < Math.abs(larger) / 2 && !Double.isNaN(mean)) {
          derivatives[input][k] = mean / finer.step();
        }
      }
    }
  }

  private double below(Stencil stencil, int output) {
    return model.nominal(output) - stencil.below().values()[output];
  }

  private double above(Stencil stencil, int output) {
    return stencil.above().values()[output] - model.nominal(output);
  }

  /** Returns the mean of both sides, unless one is missing or holds a jump. */
  private static double change(double below, double above) {
    if (Double.isNaN(below) || Math.abs(below) > 3 * Math.abs(above)) {
      return above;
    }
    if (Double.isNaN(above) || Math.abs(above) > 3 * Math.abs(below)) {
      return below;
    }
    return (below + above) / 2;
  }

  /** Returns how far an output moves for one standard deviation of an input. */
  double of(int input, int output) {
    return changes[input][output];
  }

  double deviation(int output) {
    double deviation = 0;
    for (double[] change : changes) {
      deviation = Math.hypot(deviation, change[output]);
    }
    return deviation;
  }

  /** Returns each input's part of the variance; nothing if there is no variance. */
  Map<String, Double> shares(int output) {
    Map<String, Double> shares = new LinkedHashMap<>();
    double deviation = deviation(output);
    for (int i = 0; i < changes.length && deviation > 0; i++) {
      double part = changes[i][output] / deviation;
      shares.put(model.inputs().get(i).name(), part * part);
    }
    return Collections.unmodifiableMap(shares);
  }

  /** Returns an output's derivative by each input that has one. */
  Map<String, Double> derivatives(int output) {
    Map<String, Double> byName = new LinkedHashMap<>();
    for (int i = 0; i < derivatives.length; i++) {
      if (!Double.isNaN(derivatives[i][output])) {
        byName.put(model.inputs().get(i).name(), derivatives[i][output]);
      }
    }
    return Collections.unmodifiableMap(byName);
  }
}
