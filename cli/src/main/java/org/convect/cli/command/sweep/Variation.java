package org.convect.cli.command.sweep;

import org.convect.base.ConvectException;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.keys.QuestionKeys;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.units.QuantityRange;
import org.convect.cases.internal.units.Unit;
import org.convect.cases.internal.units.UserText;
import org.convect.cli.question.FindGoal;
import org.convect.cli.question.TargetResult;
import org.convect.solvers.design.Axis;
import org.jspecify.annotations.Nullable;

/**
 * One {@code --vary} option, read.
 *
 * @param key one that takes a number, or {@link QuestionKeys#TARGET}
 * @param name of what is varied: the key, or "target" and its result
 * @param unit in which the range was typed
 */
public record Variation(
    Key key, String name, Dimension dimension, Unit unit, boolean logarithmic, Axis axis) {
  static final String OPTION = "--vary";
  private static final String LOG = " log";

  static Variation parse(
      String text, int points, boolean allLogarithmic, Case input, @Nullable FindGoal goal) {
    int equals = text.indexOf('=');
    if (equals < 0) {
      throw ConvectException.invalidInput(
          OPTION,
          "is "
              + UserText.quote(text)
              + "; give a key and its range, as in \"velocity=1..20 m/s\"");
    }
    String name = UserText.strip(text.substring(0, equals));
    String range = UserText.strip(text.substring(equals + 1));
    boolean log = range.endsWith(LOG);
    boolean target =
        goal != null && Keys.ALL.find(name).filter(QuestionKeys.TARGET::equals).isPresent();
    Key key = target ? QuestionKeys.TARGET : FindGoal.numericKey(OPTION, name, input);
    if (goal != null && input.numbered(key).equals(input.numbered(goal.key()))) {
      throw ConvectException.invalidInput(
          OPTION, "names " + key.id() + ", which is to be found; vary another key, or the target");
    }
    TargetResult aim = target && goal != null ? goal.result() : null;
    Dimension dimension = aim == null ? key.dimension() : aim.dimension();
    QuantityRange span =
        QuantityRange.parse(
            OPTION + " " + key.id(),
            log ? range.substring(0, range.length() - LOG.length()) : range,
            dimension);
    double from = span.from().value();
    double to = span.to().value();
    if (from == to || (key.isWhole() && (from != Math.rint(from) || to != Math.rint(to)))) {
      throw ConvectException.invalidInput(
          OPTION,
          "is "
              + UserText.quote(text)
              + "; give two different "
              + (key.isWhole() ? "whole numbers" : "ends"));
    }
    log |= allLogarithmic;
    Axis axis = log ? Axis.logarithmic(from, to, points) : Axis.linear(from, to, points);
    return new Variation(
        key,
        aim == null ? key.id() : "target_" + aim.id(),
        dimension,
        span.to().unit(),
        log,
        key.isWhole() ? axis.whole() : axis);
  }

  /** Returns one value, with the ± that the case gave this key: a percentage, or else as it is. */
  Quantity at(double value, @Nullable Quantity given) {
    double deviation = given == null ? 0 : given.deviation();
    if (given != null && given.uncertain() && isRelative(given)) {
      deviation *= Math.abs(value / given.value());
    }
    return new Quantity(value, deviation, null, unit);
  }

  private static boolean isRelative(Quantity given) {
    // For a fraction, 80 ± 5 % means 5 percentage points, which is an absolute deviation.
    return given.typed().contains("%") && !given.unit().symbol().equals("%");
  }
}
