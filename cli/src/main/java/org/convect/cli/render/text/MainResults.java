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
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.units.UserText;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cases.internal.write.NamedValue;
import org.convect.cases.internal.write.Outcome;

/** Chooses the results that a reader sees first, and those that a reader does not need. */
public final class MainResults {
  /** The results that lead a case's text, in order. One that the case itself gave is left out. */
  private static final List<String> ANSWERS =
      List.of(
          "time",
          "final_centre_temperature",
          "final_temperature",
          "final_surface_temperature",
          "thermal_resistance",
          "outlet_temperature",
          "tube_outlet_temperature",
          "heat_rate",
          "surface_temperature",
          "peak_surface_temperature",
          "hottest_surface_temperature",
          "coldest_surface_temperature",
          "outer_surface_temperature",
          "hottest_outer_surface_temperature",
          "coldest_outer_surface_temperature",
          "h",
          "mass_transfer_coefficient",
          "pressure_drop",
          "tube_pressure_drop",
          "drag_force");

  /** The columns of a text table, in order. */
  public static final List<String> IDS =
      Stream.concat(ANSWERS.stream(), Stream.of("local_h", "local_surface_temperature", "reynolds"))
          .toList();

  /** For a wall temperature, those that it may only repeat. An extreme's mean is the first. */
  private static final Map<String, List<String>> MAY_REPEAT =
      Map.of(
          "peak_surface_temperature",
          List.of(
              "surface_temperature", "hottest_surface_temperature", "coldest_surface_temperature"),
          "hottest_surface_temperature",
          List.of("surface_temperature"),
          "coldest_surface_temperature",
          List.of("surface_temperature"),
          "outer_surface_temperature",
          List.of("surface_temperature"),
          "hottest_outer_surface_temperature",
          List.of("outer_surface_temperature", "hottest_surface_temperature"),
          "coldest_outer_surface_temperature",
          List.of("outer_surface_temperature", "coldest_surface_temperature"));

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
    for (String id : ANSWERS) {
      figures.stream()
          .filter(
              figure ->
                  figure.id().equals(id) && !answers.contains(figure) && tells(outcome, figure))
          .forEach(answers::add);
    }
    return answers;
  }

  /** Returns the other results that a reader is shown. */
  public static List<NamedValue> others(Outcome outcome) {
    List<NamedValue> others = outcome.figures();
    others.removeAll(answers(outcome));
    // A transient's other results are those at the start, so the end that it was given is left out.
    others.removeIf(
        figure ->
            isRedundant(outcome, figure)
                || figure.id().equals("time")
                || figure.id().startsWith("final_"));
    return others;
  }

  /** Returns the id of the mean that goes with a peak, hottest or coldest temperature. */
  public static Optional<String> meanOf(String id) {
    return id.equals("outer_surface_temperature")
        ? Optional.empty()
        : Optional.ofNullable(MAY_REPEAT.get(id)).map(others -> others.get(0));
  }

  /** Returns whether a result says more than the case's own input does. */
  private static boolean tells(Outcome outcome, NamedValue figure) {
    Case input = outcome.input();
    String id = figure.id();
    if (input == null
        || Keys.find(id).filter(input::has).isPresent()
        || isRedundant(outcome, figure)
        || (id.equals(milderOutside(outcome)) && !isTarget(outcome, figure))) {
      return false;
    }
    boolean wallGiven = input.has(Key.SURFACE_TEMPERATURE) || input.has(Key.INITIAL_TEMPERATURE);
    return !wallGiven || !List.of("surface_temperature", "local_surface_temperature").contains(id);
  }

  /** A hot pipe's jacket burns at its hottest place, and a cold one's sweats at its coldest. */
  private static String milderOutside(Outcome outcome) {
    return value(outcome, "heat_rate") < 0
        ? "coldest_outer_surface_temperature"
        : "hottest_outer_surface_temperature";
  }

  /** Returns whether a wall temperature only repeats another, and is no search's target. */
  private static boolean isRedundant(Outcome outcome, NamedValue figure) {
    return MAY_REPEAT.getOrDefault(figure.id(), List.of()).stream()
            .anyMatch(id -> Math.abs(figure.value() - value(outcome, id)) < VISIBLE_DIFFERENCE)
        && !isTarget(outcome, figure);
  }

  private static boolean isTarget(Outcome outcome, NamedValue figure) {
    Case input = outcome.input();
    return input != null
        && UserText.squeeze(input.typed(Key.TARGET)).startsWith(UserText.squeeze(figure.id()));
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
