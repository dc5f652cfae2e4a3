package org.convect.cli.question;

import java.util.Optional;
import org.convect.base.ConvectException;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.Domain;
import org.convect.cases.internal.keys.FlowKeys;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.QuestionKeys;
import org.convect.cases.internal.keys.Vocabulary;
import org.convect.cases.internal.problem.ProblemBuilder;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.units.QuantityRange;
import org.convect.cases.internal.units.UserText;
import org.convect.cases.internal.write.NamedValue;
import org.convect.solvers.design.Inverse;
import org.convect.solvers.design.Unknown;
import org.jspecify.annotations.Nullable;

/** The keys {@code find}, {@code target} and {@code between} of a case, read. */
public record FindGoal(
    Key key, TargetResult result, Quantity target, @Nullable QuantityRange between) {
  private static final double LARGEST = 1e12;

  /** Returns the goal of a case that has any of the three keys. */
  public static Optional<FindGoal> of(Case input) {
    if (!input.has(QuestionKeys.FIND)) {
      if (input.has(QuestionKeys.TARGET) || input.has(QuestionKeys.BETWEEN)) {
        throw ConvectException.invalidInput(
            "find", "is missing; give the input key to solve for, or leave out target and between");
      }
      return Optional.empty();
    }
    Key key = sought(input);
    if (!input.has(QuestionKeys.TARGET)) {
      throw ConvectException.invalidInput(
          "target", "is missing; give the result to reach, as in " + TargetResult.EXAMPLE);
    }
    String text = input.text(QuestionKeys.TARGET).orElseThrow();
    String[] sides = text.split("[=:]", -1);
    if (sides.length != 2 || text.matches("(?s).*[<>≤≥].*")) {
      throw ConvectException.invalidInput(
          "target",
          "is "
              + UserText.quote(text)
              + "; give a result, = and its value, as in "
              + TargetResult.EXAMPLE);
    }
    TargetResult result = TargetResult.of(UserText.strip(sides[0]), input);
    return Optional.of(
        new FindGoal(
            key,
            result,
            Quantity.parse("target", sides[1], result.dimension()),
            input
                .text(QuestionKeys.BETWEEN)
                .map(span -> QuantityRange.parse("between", span, key.dimension()))
                .orElse(null)));
  }

  private static Key sought(Case input) {
    Key key = numericKey("find", input.text(QuestionKeys.FIND).orElseThrow(), input);
    if (input.has(key)) {
      throw ConvectException.invalidInput(
          "find",
          "is "
              + key.id()
              + ", which is also given; leave it out, as "
              + key.flag()
              + (key.path() == null ? " \"\"" : "=")
              + " does");
    }
    return key;
  }

  /** Returns the key or path that an option or another key names, which must take a number. */
  public static Key numericKey(String namer, String typed, Case input) {
    Vocabulary vocabulary = input.vocabulary();
    Optional<Key> key = vocabulary.find(typed);
    if (key.isPresent() && key.get().isNumber()) {
      input.requireItem(key.get());
      return key.get();
    }
    String cure = "give an input key that takes a number, such as length or velocity";
    if (key.isEmpty() && TargetResult.RESULTS.contains(UserText.name(typed))) {
      cure = "that is a result, so " + cure;
    } else if (key.isEmpty()) {
      cure = vocabulary.nearest(typed).map(near -> "did you mean " + near.id() + "?").orElse(cure);
    }
    throw ConvectException.invalidInput(namer, "names " + UserText.quote(typed) + "; " + cure);
  }

  /** Returns this goal with another value to reach. */
  public FindGoal aimedAt(Quantity other) {
    return new FindGoal(key, result, other, between);
  }

  /** Returns the question that a case asks, with a value to reach in SI. */
  public Inverse inverse(ProblemBuilder problems, Case input, double value) {
    Case rest = input.without(QuestionKeys.FIND, QuestionKeys.TARGET, QuestionKeys.BETWEEN);
    return Inverse.of(problems.convect(), unknown(rest), x -> problems.of(rest.with(key, x)))
        .target(result.response(), value);
  }

  /** Returns the case to print. If its fluid's temperature was found, the target sets the scale. */
  Case shown(Case input, double value) {
    return key.equals(FlowKeys.FLUID_TEMPERATURE) && result.dimension() == Dimension.TEMPERATURE
        ? input.with(key, Quantity.of(value, target.unit()))
        : input;
  }

  /** Returns the value that was found, as a result. */
  public NamedValue figure(double value) {
    return new NamedValue(key.id(), value, key.dimension());
  }

  private Unknown unknown(Case rest) {
    boolean withoutZero = StillFluid.stepsAtZero(key, rest);
    Unknown unknown =
        withoutZero ? Unknown.positive(key.id(), key.dimension().si().symbol()) : anywhere();
    if (between != null) {
      double from = between.from().value();
      double to = between.to().value();
      double low = Math.min(from, to);
      unknown =
          unknown.between(withoutZero && low == 0 ? StillFluid.SLOWEST : low, Math.max(from, to));
    }
    // A valid range often ends at another input of the same kind, so the search tries those.
    return unknown.landmarks(
        rest.paths().stream()
            .filter(other -> other.isNumber() && other.dimension() == key.dimension())
            .flatMap(other -> rest.quantity(other).stream())
            .mapToDouble(Quantity::value)
            .toArray());
  }

  private Unknown anywhere() {
    if (key.isWhole()) {
      return Unknown.count(key.id());
    }
    if (key.dimension() == Dimension.TEMPERATURE) {
      return Unknown.temperature(key.id());
    }
    Domain domain = key.domain();
    String unit = key.dimension().si().symbol();
    if (domain.min() < 0) {
      return Unknown.anySign(key.id(), unit);
    }
    Unknown positive = Unknown.positive(key.id(), unit);
    return domain.open() && domain.max() > LARGEST
        ? positive
        : positive.between(domain.min(), Math.min(domain.max(), LARGEST));
  }
}
