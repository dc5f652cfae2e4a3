package org.convect.correlations.internal.formula;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.convect.base.ConvectException;
import org.convect.base.Message;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.internal.Words;
import org.convect.correlations.Boundary;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.internal.Family;

/** The warnings and errors that formulas raise. Their text is put together only when read. */
public final class FormulaWarnings {
  private FormulaWarnings() {}

  /** Returns the warning that the groups lie outside a range. */
  public static Warning outside(Description formula, Range range, Groups groups) {
    return Warning.of(
            WarningCode.OUT_OF_RANGE,
            () ->
                stated(range, groups)
                    + " is outside the range of "
                    + formula.id()
                    + " ("
                    + range
                    + "); the result is an extrapolation, so check it by another correlation or by measurement")
        .about(
            range.quantity(),
            range.valueIn(groups).orElseThrow(),
            range.min().orElse(Double.NEGATIVE_INFINITY),
            range.max().orElse(Double.POSITIVE_INFINITY))
        .from(formula.id());
  }

  static String verdict(Description formula, Range range, Groups groups) {
    double value = range.valueIn(groups).orElseThrow();
    boolean inside = value >= range.min().orElse(value) && value <= range.max().orElse(value);
    String verdict = inside ? "inside" : range.excludes(groups) ? "outside" : "within 5 % of";
    return stated(range, groups)
        + " is "
        + verdict
        + " the range of "
        + formula.id()
        + ", "
        + range
        + ".";
  }

  private static String stated(Range range, Groups groups) {
    double value = range.valueIn(groups).orElseThrow();
    return range.symbol() + " = " + (Double.isInfinite(value) ? "∞" : Words.number(value, 4));
  }

  static ConvectException noValue(Description formula, Groups groups, String what) {
    StringJoiner state = new StringJoiner(", ");
    StringJoiner ranges = new StringJoiner(", ", "; its range is ", "").setEmptyValue("");
    state.add(
        groups.surface().isNatural()
            ? "Ra = " + Words.number(groups.rayleigh(), 4)
            : "Re = " + Words.number(groups.reynolds(), 4));
    state.add("Pr = " + Words.number(groups.prandtl(), 4));
    for (Range range : formula.ranges()) {
      if (range.valueIn(groups).isPresent()) {
        ranges.add(range.toString());
      }
      if (range.excludes(groups) && !List.of("Re", "Ra", "Pr").contains(range.symbol())) {
        state.add(stated(range, groups));
      }
    }
    return ConvectException.invalidInput(
        "correlation",
        formula.id()
            + " has no positive, finite "
            + what
            + " at "
            + state
            + ranges
            + "; change the case or choose another correlation");
  }

  /** Warns of each given input that the formula takes no account of. */
  static void leftOut(Description formula, Groups groups, Consumer<Warning> sink) {
    if (groups.get(Ratio.RELATIVE_ROUGHNESS) > 0) {
      leftOut(formula, Ratio.RELATIVE_ROUGHNESS, "roughness", sink);
    }
    if (groups.get(Ratio.UNHEATED_FRACTION) > 0) {
      leftOut(formula, Ratio.UNHEATED_FRACTION, "unheated length", sink);
    }
    if (groups.has(Ratio.FRICTION_COEFFICIENT)) {
      leftOut(formula, Ratio.FRICTION_COEFFICIENT, "measured drag", sink);
    }
    if (formula.boundary().isPresent() && formula.boundary().get() != groups.boundary()) {
      sink.accept(otherBoundary(formula, formula.boundary().get()));
    }
  }

  private static void leftOut(
      Description formula, Ratio ratio, String input, Consumer<Warning> sink) {
    if (!formula.allowsFor().contains(ratio)) {
      sink.accept(ignores(formula, input));
    }
  }

  /** Returns the warning that a formula takes no account of an input. */
  public static Warning ignores(Description formula, String input) {
    return ignores(formula, "", words -> words.input(input));
  }

  /**
   * Returns that warning for one form of a formula.
   *
   * @param form what follows the id, such as " with Petukhov's friction"
   */
  public static Warning ignores(Description formula, String form, Message input) {
    return Warning.worded(
            WarningCode.OUT_OF_RANGE,
            words ->
                formula.id()
                    + form
                    + " takes no account of the "
                    + input.in(words)
                    + " that was given; leave it out, or use a formula that allows for it")
        .from(formula.id());
  }

  /** Returns a warning of a limit that no range expresses. The text continues after the id. */
  public static Warning limit(Description formula, Message text) {
    return Warning.worded(WarningCode.OUT_OF_RANGE, words -> formula.id() + " " + text.in(words))
        .from(formula.id());
  }

  public static Warning otherBoundary(Description formula, Boundary intended) {
    return Warning.of(
            WarningCode.OUT_OF_RANGE,
            () ->
                formula.id()
                    + " is for a uniform "
                    + (intended == Boundary.FLUX ? "heat flux" : "wall temperature")
                    + ", which this wall does not have; take the result as an estimate, or use a correlation for this wall")
        .from(formula.id());
  }

  static Warning otherFamily(Description formula, Family measured, Family family) {
    return Warning.of(
            WarningCode.OUT_OF_RANGE,
            () ->
                formula.id()
                    + " rests on measurements in a "
                    + Words.id(measured)
                    + ", and this fluid is a "
                    + Words.id(family)
                    + "; take the result as an estimate")
        .from(formula.id());
  }

  public static Warning transitional(double reynolds, double from, double to) {
    return Warning.of(
            WarningCode.TRANSITIONAL,
            () ->
                "Re = "
                    + Words.number(reynolds, 4)
                    + " lies between laminar flow (to Re "
                    + Words.number(from, 4)
                    + ") and turbulent flow (from Re "
                    + Words.number(to, 4)
                    + "), where no formula holds; the result is interpolated and the real flow may be either, so design outside this span if you can")
        .about("reynolds", reynolds, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }
}
