package org.convect.correlations;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.Warning;
import org.convect.base.internal.Words;
import org.convect.correlations.internal.Evaluation;

/** The value of a formula, with the doubts about it. Immutable. */
public final class Estimate {
  private final double value;
  private final Description description;
  private final List<Warning> warnings;

  Estimate(Evaluation evaluation) {
    if (Double.isNaN(evaluation.value())) {
      throw evaluation.failure();
    }
    List<Warning> doubts = new ArrayList<>();
    evaluation.doubts(doubts::add);
    this.value = evaluation.value();
    this.description = evaluation.description();
    this.warnings = List.copyOf(doubts);
  }

  /** Returns the dimensionless value, which is finite and positive; at Ra = 0 it may be 0. */
  public double value() {
    return value;
  }

  /** Returns the formula that gave it. */
  public Description description() {
    return description;
  }

  /** Returns the doubts, such as each range that the groups lie outside. */
  public List<Warning> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return description.id()
        + ": "
        + Words.number(value)
        + (warnings.isEmpty() ? "" : " " + warnings);
  }
}
