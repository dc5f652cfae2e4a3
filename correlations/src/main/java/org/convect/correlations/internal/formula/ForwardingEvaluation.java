package org.convect.correlations.internal.formula;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.convect.base.ConvectException;
import org.convect.base.Warning;
import org.convect.correlations.Description;
import org.convect.correlations.internal.Evaluation;

/** An evaluation that builds on another, and is like it in whatever it does not override. */
public abstract class ForwardingEvaluation implements Evaluation {
  protected final Evaluation base;

  protected ForwardingEvaluation(Evaluation base) {
    this.base = base;
  }

  @Override
  public double value() {
    return base.value();
  }

  @Override
  public ConvectException failure() {
    return base.failure();
  }

  @Override
  public Description description() {
    return base.description();
  }

  @Override
  public int band() {
    return base.band();
  }

  @Override
  public void doubts(Consumer<Warning> sink) {
    base.doubts(sink);
  }

  @Override
  public OptionalDouble naturalNusselt() {
    return base.naturalNusselt();
  }

  @Override
  public double viscosityFactor() {
    return base.viscosityFactor();
  }

  @Override
  public String reason() {
    return base.reason();
  }

  @Override
  public List<Step> steps() {
    return base.steps();
  }

  @Override
  public List<String> rangeChecks() {
    return base.rangeChecks();
  }

  /** Returns an evaluation with one more doubt. */
  public static Evaluation doubting(Evaluation evaluation, Warning warning) {
    return new ForwardingEvaluation(evaluation) {
      @Override
      public void doubts(Consumer<Warning> sink) {
        base.doubts(sink);
        sink.accept(warning);
      }
    };
  }

  protected static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
