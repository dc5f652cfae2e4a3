package org.convect.cli.render.text;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.convect.base.Warning;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.keys.QuestionKeys;
import org.convect.cases.internal.keys.TransientKeys;
import org.convect.cases.internal.keys.WallKeys;
import org.convect.cases.internal.units.UserText;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cases.internal.write.NamedValue;
import org.convect.cases.internal.write.Outcome;
import org.convect.solvers.Result;

/** Chooses the results that a reader sees first, and those that a reader does not need. */
public final class MainResults {
  /** The results that lead a case's text, in order. One that the case itself gave is left out. */
  private static final List<Result> ANSWERS =
      List.of(
          Result.TIME,
          Result.FINAL_CENTRE_TEMPERATURE,
          Result.FINAL_TEMPERATURE,
          Result.FINAL_SURFACE_TEMPERATURE,
          Result.THERMAL_RESISTANCE,
          Result.OUTLET_TEMPERATURE,
          Result.TUBE_OUTLET_TEMPERATURE,
          Result.HEAT_RATE,
          Result.SURFACE_TEMPERATURE,
          Result.PEAK_SURFACE_TEMPERATURE,
          Result.HOTTEST_SURFACE_TEMPERATURE,
          Result.COLDEST_SURFACE_TEMPERATURE,
          Result.OUTER_SURFACE_TEMPERATURE,
          Result.HOTTEST_OUTER_SURFACE_TEMPERATURE,
          Result.COLDEST_OUTER_SURFACE_TEMPERATURE,
          Result.H,
          Result.MASS_TRANSFER_COEFFICIENT,
          Result.PRESSURE_DROP,
          Result.TUBE_PRESSURE_DROP,
          Result.DRAG_FORCE);

  /** The columns of a text table, in order. */
  public static final List<String> IDS =
      Stream.concat(
              ANSWERS.stream(),
              Stream.of(Result.LOCAL_H, Result.LOCAL_SURFACE_TEMPERATURE, Result.REYNOLDS))
          .map(Result::id)
          .toList();

  /** For a wall temperature, those that it may only repeat. An extreme's mean is the first. */
  private static final Map<Result, List<Result>> MAY_REPEAT =
      Map.of(
          Result.PEAK_SURFACE_TEMPERATURE,
          List.of(
              Result.SURFACE_TEMPERATURE,
              Result.HOTTEST_SURFACE_TEMPERATURE,
              Result.COLDEST_SURFACE_TEMPERATURE),
          Result.HOTTEST_SURFACE_TEMPERATURE,
          List.of(Result.SURFACE_TEMPERATURE),
          Result.COLDEST_SURFACE_TEMPERATURE,
          List.of(Result.SURFACE_TEMPERATURE),
          Result.OUTER_SURFACE_TEMPERATURE,
          List.of(Result.SURFACE_TEMPERATURE),
          Result.HOTTEST_OUTER_SURFACE_TEMPERATURE,
          List.of(Result.OUTER_SURFACE_TEMPERATURE, Result.HOTTEST_SURFACE_TEMPERATURE),
          Result.COLDEST_OUTER_SURFACE_TEMPERATURE,
          List.of(Result.OUTER_SURFACE_TEMPERATURE, Result.COLDEST_SURFACE_TEMPERATURE));

  /** The results that say where a transient ends. */
  private static final List<Result> ENDS =
      List.of(
          Result.TIME,
          Result.FINAL_TEMPERATURE,
          Result.FINAL_CENTRE_TEMPERATURE,
          Result.FINAL_SURFACE_TEMPERATURE);

  /** In K. Text shows temperatures to this step. */
  private static final double VISIBLE_DIFFERENCE = 0.01;

  private MainResults() {}

  /** Returns the value found, and those headlines that the cases did not give themselves. */
  public static List<Heading> of(List<Outcome> outcomes) {
    Map<String, Heading> present = new LinkedHashMap<>();
    Map<String, Heading> chosen = new LinkedHashMap<>();
    for (Outcome outcome : outcomes) {
      outcome.extras().forEach(extra -> chosen.putIfAbsent(extra.id(), heading(extra)));
      for (NamedValue figure : outcome.figures()) {
        if (IDS.contains(figure.id())
            && !present.containsKey(figure.id())
            && tells(outcome, figure)) {
          present.put(figure.id(), heading(figure));
        }
      }
    }
    for (String id : IDS) {
      Heading heading = present.get(id);
      if (heading != null) {
        chosen.putIfAbsent(id, heading);
      }
    }
    return new ArrayList<>(chosen.values());
  }

  /**
   * Returns the results that lead a case's text: any value found, and then the answers. None if it
   * failed.
   */
  public static List<NamedValue> answers(Outcome outcome) {
    List<NamedValue> answers = new ArrayList<>(outcome.extras());
    List<NamedValue> figures = outcome.figures();
    for (Result result : ANSWERS) {
      figures.stream()
          .filter(
              figure -> figure.is(result) && !answers.contains(figure) && tells(outcome, figure))
          .forEach(answers::add);
    }
    return answers;
  }

  /** Returns the other results that a reader is shown. */
  public static List<NamedValue> others(Outcome outcome) {
    List<NamedValue> others = outcome.figures();
    others.removeAll(answers(outcome));
    // A transient's other results are those at the start, so the end that it was given is left out.
    others.removeIf(figure -> isRedundant(outcome, figure) || ENDS.stream().anyMatch(figure::is));
    return others;
  }

  /** Returns the id of the mean that goes with a peak, hottest or coldest temperature. */
  public static Optional<String> meanOf(String id) {
    return id.equals(Result.OUTER_SURFACE_TEMPERATURE.id())
        ? Optional.empty()
        : mayRepeat(id).stream().findFirst().map(Result::id);
  }

  private static List<Result> mayRepeat(String id) {
    return NamedValue.result(id).map(MAY_REPEAT::get).orElse(List.of());
  }

  /** Returns whether a result says more than the case's own input does. */
  private static boolean tells(Outcome outcome, NamedValue figure) {
    Case input = outcome.input();
    if (input == null
        || Keys.ALL.find(figure.id()).filter(input::has).isPresent()
        || isRedundant(outcome, figure)
        || (figure.is(milderOutside(outcome)) && !isTarget(outcome, figure))) {
      return false;
    }
    boolean wallGiven =
        input.has(WallKeys.SURFACE_TEMPERATURE) || input.has(TransientKeys.INITIAL_TEMPERATURE);
    return !wallGiven
        || !(figure.is(Result.SURFACE_TEMPERATURE) || figure.is(Result.LOCAL_SURFACE_TEMPERATURE));
  }

  /** A hot pipe's jacket burns at its hottest place, and a cold one's sweats at its coldest. */
  private static Result milderOutside(Outcome outcome) {
    return value(outcome, Result.HEAT_RATE.id()) < 0
        ? Result.COLDEST_OUTER_SURFACE_TEMPERATURE
        : Result.HOTTEST_OUTER_SURFACE_TEMPERATURE;
  }

  /** Returns whether a wall temperature only repeats another, and is no search's target. */
  private static boolean isRedundant(Outcome outcome, NamedValue figure) {
    return mayRepeat(figure.id()).stream()
            .anyMatch(
                other -> Math.abs(figure.value() - value(outcome, other.id())) < VISIBLE_DIFFERENCE)
        && !isTarget(outcome, figure);
  }

  private static boolean isTarget(Outcome outcome, NamedValue figure) {
    Case input = outcome.input();
    return input != null
        && UserText.squeeze(input.typed(QuestionKeys.TARGET))
            .startsWith(UserText.squeeze(figure.id()));
  }

  private static Heading heading(NamedValue figure) {
    return new Heading(figure.id(), figure.dimension());
  }

  /** Returns a result, or NaN if the outcome lacks it. */
  public static double value(Outcome outcome, String id) {
    return value(outcome.figures(), id);
  }

  public static double value(List<NamedValue> figures, String id) {
    return figures.stream()
        .filter(figure -> figure.id().equals(id))
        .mapToDouble(NamedValue::value)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Returns the code of an outcome's error, or those of its warnings. */
  public static List<String> codes(Outcome outcome) {
    return outcome.error() != null
        ? List.of(outcome.error().code().id())
        : outcome.warnings().stream().map(Warning::code).distinct().map(code -> code.id()).toList();
  }

  /** Returns whether a result differs between outcomes by more than rounding. */
  public static boolean varies(List<Outcome> outcomes, Heading result) {
    DoubleSummaryStatistics values =
        outcomes.stream()
            .mapToDouble(outcome -> value(outcome, result.id()))
            .filter(Double::isFinite)
            .summaryStatistics();
    return values.getMax() - values.getMin() > 1e-6 * Math.abs(values.getMax());
  }
}
