package org.convect.correlations.internal.formula;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.convect.base.ConvectException;
import org.convect.base.Warning;
import org.convect.correlations.internal.Evaluation;

/** A linear blend of two evaluations, named after the one with the greater weight. */
public abstract class Blend extends ForwardingEvaluation {
  private final Evaluation first;
  private final Evaluation second;
  protected final double weight;

  /** Takes the weight of the second, from 0 to 1. */
  protected Blend(Evaluation first, Evaluation second, double weight) {
    super(weight < 0.5 ? first : second);
    this.first = first;
    this.second = second;
    this.weight = weight;
  }

  public static double mix(double first, double second, double weight) {
    return first + weight * (second - first);
  }

  /** Returns the line of working that gives the weight. */
  protected abstract Step weighing();

  /** Returns the line of working that mixes the two values. */
  protected abstract Step mixing(double first, double second);

  @Override
  public final double value() {
    return mix(first.value(), second.value(), weight);
  }

  @Override
  public final ConvectException failure() {
    return Double.isNaN(first.value()) ? first.failure() : second.failure();
  }

  @Override
  public void doubts(Consumer<Warning> sink) {
    first.doubts(sink);
    second.doubts(sink);
  }

  @Override
  public final OptionalDouble naturalNusselt() {
    return first.naturalNusselt();
  }

  @Override
  public final List<Step> steps() {
    return joined(
        joined(first.steps(), second.steps()),
        List.of(weighing(), mixing(first.value(), second.value())));
  }

  @Override
  public final List<String> rangeChecks() {
    return joined(first.rangeChecks(), second.rangeChecks());
  }
}
