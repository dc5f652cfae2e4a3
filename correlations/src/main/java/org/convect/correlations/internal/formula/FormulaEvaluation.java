package org.convect.correlations.internal.formula;

import java.util.List;
import java.util.function.Consumer;
import org.convect.base.ConvectException;
import org.convect.base.Warning;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.notation.WorkedSteps;

/** The evaluation of one formula. */
record FormulaEvaluation(SingleFormula single, Groups groups, double raw) implements Evaluation {
  @Override
  public double value() {
    return SingleFormula.isResult(raw, groups) ? raw : Double.NaN;
  }

  @Override
  public ConvectException failure() {
    return FormulaWarnings.noValue(description(), groups, "value");
  }

  @Override
  public Description description() {
    return single.formula().description();
  }

  @Override
  public int band() {
    return single.formula().band(groups);
  }

  @Override
  public void doubts(Consumer<Warning> sink) {
    single.doubts(groups, sink);
  }

  @Override
  public String reason() {
    return single.reason();
  }

  @Override
  public List<Step> steps() {
    return WorkedSteps.steps(
        description(), groups, symbol -> single.formula().given(symbol, groups), value());
  }

  @Override
  public List<String> rangeChecks() {
    return description().ranges().stream()
        .filter(range -> single.checks(range) && range.valueIn(groups).isPresent())
        .map(range -> FormulaWarnings.verdict(description(), range, groups))
        .toList();
  }
}
