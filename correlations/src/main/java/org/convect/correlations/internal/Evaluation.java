package org.convect.correlations.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.convect.base.ConvectException;
import org.convect.base.Warning;
import org.convect.correlations.Description;

/**
 * One evaluation of a formula or a blend, which remembers how it came about. Making one is cheap:
 * it formats nothing and checks no range until asked.
 */
public interface Evaluation {
  /** Returns the value; NaN where the formula has no positive, finite one. */
  double value();

  /** Returns the error, naming the range, that a NaN value stands for. */
  ConvectException failure();

  /** Returns the formula that a result names: in a blend, the one with the greatest weight. */
  Description description();

  /**
   * Returns a number that differs on the two sides of any step or kink in Re or Pr (a band's edge,
   * either end of the bridge, a plate's transition), so that a solver knows when it crossed one.
   */
  int band();

  /** Reports each doubt: out-of-range for every formula used, transitional, roughness-trip. */
  void doubts(Consumer<Warning> sink);

  /** Returns the natural part N of a laminar pipe, times a liquid's factor, where it is used. */
  default OptionalDouble naturalNusselt() {
    return OptionalDouble.empty();
  }

  /** Returns the factor (μ/μ_s)^0.14 that auto applied to a laminar liquid, or 1. */
  default double viscosityFactor() {
    return 1;
  }

  /** Returns why this formula was used, as a sentence. */
  String reason();

  /** Returns each formula, factor and blend that went into the value, in order. */
  List<Step> steps();

  /** Returns each range that {@link #doubts} checks, passed or not, as a sentence. */
  List<String> rangeChecks();

  /**
   * One line of working.
   *
   * @param label what it is, such as a correlation's id or "entry factor"
   * @param formula an equation in the notation of descriptions, such as "Nu = 0.664 Re^(1/2) ..."
   * @param substituted the same with the numbers put in
   * @param value what it came to
   */
  record Step(String label, String formula, String substituted, double value) {}
}
