package org.convect.cli.render.text;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.convect.base.Warning;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cases.internal.write.NamedValue;
import org.convect.cases.internal.write.Outcome;

/** Picks the results that a text table has room for. */
public final class MainResults {
  /** The results that a reader is after, most wanted first. */
  public static final List<String> IDS =
      List.of(
          "time",
          "final_temperature",
          "outlet_temperature",
          "heat_rate",
          "surface_temperature",
          "peak_surface_temperature",
          "h",
          "local_h",
          "local_surface_temperature",
          "pressure_drop",
          "drag_force",
          "reynolds");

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

  private static boolean tells(Outcome outcome, NamedValue figure) {
    Case input = outcome.input();
    String id = figure.id();
    if (input == null || Keys.find(id).filter(input::has).isPresent()) {
      return false;
    }
    if (id.endsWith("surface_temperature")
        && (input.has(Key.SURFACE_TEMPERATURE) || input.has(Key.INITIAL_TEMPERATURE))) {
      return false;
    }
    return !id.startsWith("peak_") || figure.value() != value(outcome, "surface_temperature");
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
