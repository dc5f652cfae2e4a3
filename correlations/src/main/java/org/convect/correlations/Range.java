package org.convect.correlations;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.convect.base.ConvectException;
import org.convect.base.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * The span of one quantity over which a formula is known to hold. Printed ranges are approximate,
 * so a value counts as outside only when it is more than 5 % beyond an end. Immutable.
 */
public final class Range {
  private static final double MARGIN = 0.05;
  private static final ToDoubleFunction<Groups> REYNOLDS = Groups::reynolds;
  private static final ToDoubleFunction<Groups> PRANDTL = Groups::prandtl;

  private final String quantity;
  private final String symbol;
  private final ToDoubleFunction<Groups> measure;
  private final double min;
  private final double max;
  private final @Nullable Surface surface;

  private Range(
      String quantity,
      String symbol,
      ToDoubleFunction<Groups> measure,
      double min,
      double max,
      @Nullable Surface surface) {
    if (!(min >= 0 && min < Double.POSITIVE_INFINITY && max >= min)) {
      throw ConvectException.invalidInput(
          "range",
          "of "
              + quantity
              + " is "
              + Words.number(min)
              + " to "
              + Words.number(max)
              + "; give a finite minimum of 0 or more, and a maximum that is not below it");
    }
    this.quantity = quantity;
    this.symbol = symbol;
    this.measure = measure;
    this.min = min;
    this.max = max;
    this.surface = surface;
  }

  /** Returns a range of Re. Here and below, 0 and positive infinity stand for an open end. */
  public static Range reynolds(double min, double max) {
    return of("reynolds", "Re", REYNOLDS, min, max);
  }

  /** Returns a range of Ra. */
  public static Range rayleigh(double min, double max) {
    return of("rayleigh", "Ra", Groups::rayleigh, min, max);
  }

  /** Returns a range of Pr. */
  public static Range prandtl(double min, double max) {
    return of("prandtl", "Pr", PRANDTL, min, max);
  }

  /** Returns a range of Pe = Re Pr. */
  public static Range peclet(double min, double max) {
    return of("peclet", "Pe", groups -> groups.reynolds() * groups.prandtl(), min, max);
  }

  /** Returns a range of μ/μ_s. */
  public static Range viscosityRatio(double min, double max) {
    return of("viscosity ratio", "μ/μ_s", Groups::viscosityRatio, min, max);
  }

  /** Returns a range of one of a surface's ratios, which is checked only where it is given. */
  public static Range of(Ratio ratio, double min, double max) {
    return of(
        ratio.words(),
        ratio.symbol(),
        groups -> groups.has(ratio) ? groups.get(ratio) : Double.NaN,
        min,
        max);
  }

  /** Returns a range of a consumer's own ratio, which is checked only where it is given. */
  public static Range of(String name, double min, double max) {
    return of(
        RatioNames.checked(name),
        name,
        groups -> groups.has(name) ? groups.get(name) : Double.NaN,
        min,
        max);
  }

  /**
   * Returns a range of any other quantity.
   *
   * @param quantity its name in lower-case words, such as {@code dean}
   * @param symbol its short form, such as {@code De}
   * @param measure computes it; NaN where the range does not apply
   */
  public static Range of(
      String quantity, String symbol, ToDoubleFunction<Groups> measure, double min, double max) {
    return new Range(quantity, symbol, measure, min, max, null);
  }

  /** Returns this range for one surface alone. */
  public Range on(Surface surface) {
    return new Range(quantity, symbol, measure, min, max, surface);
  }

  /** Returns the quantity's name in lower-case words, such as {@code viscosity ratio}. */
  public String quantity() {
    return quantity;
  }

  /** Returns the quantity's short form, such as {@code μ/μ_s}. */
  public String symbol() {
    return symbol;
  }

  /** Returns the printed lower end, if there is one. */
  public OptionalDouble min() {
    return min > 0 ? OptionalDouble.of(min) : OptionalDouble.empty();
  }

  /** Returns the printed upper end, if there is one. */
  public OptionalDouble max() {
    return max < Double.POSITIVE_INFINITY ? OptionalDouble.of(max) : OptionalDouble.empty();
  }

  /** Returns the one surface that this range is for, unless it is for all of the formula's. */
  public Optional<Surface> surface() {
    return Optional.ofNullable(surface);
  }

  /** Returns the quantity's value, unless the range does not apply to these groups. */
  public OptionalDouble valueIn(Groups groups) {
    double value = measured(groups);
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** Returns whether the range applies and the value is more than 5 % beyond one of its ends. */
  public boolean excludes(Groups groups) {
    double value = measured(groups);
    return value < min * (1 - MARGIN) || value > max * (1 + MARGIN);
  }

  @SuppressWarnings("ReferenceEquality") // The two functions are constants.
  private double measured(Groups groups) {
    if (surface != null && surface != groups.surface()) {
      return Double.NaN;
    }
    // Most ranges are of these two, and a call through the function costs more than the check.
    if (measure == REYNOLDS) {
      return groups.reynolds();
    }
    return measure == PRANDTL ? groups.prandtl() : measure.applyAsDouble(groups);
  }

  /** Returns the range as it is printed, such as {@code 0.7 ≤ Pr ≤ 500}. */
  @Override
  public String toString() {
    String span =
        max().isEmpty()
            ? symbol + " ≥ " + Words.number(min)
            : (min > 0 ? Words.number(min) + " ≤ " : "") + symbol + " ≤ " + Words.number(max);
    return surface == null ? span : span + " (" + surface.id() + ")";
  }
}
