package org.convect.cli.command.fit;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.convect.base.internal.Words;
import org.convect.cases.internal.keys.MethodKeys;
import org.convect.cases.internal.units.Decimals;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.DataTable;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cases.internal.write.Format;
import org.convect.cases.internal.write.Json;
import org.convect.cases.internal.write.PlainText;
import org.convect.cli.command.fit.FitResult.Point;
import org.convect.solvers.Result;
import org.convect.solvers.design.Fit;
import org.convect.solvers.design.Measurement;

/** Prints a fit. */
final class FitReport {
  private FitReport() {}

  static void write(FitResult result, Format format, DisplayUnits display, OutputStream out)
      throws IOException {
    switch (format) {
      case TEXT -> PlainText.write(out, lines(result, display));
      case JSON -> Json.writeAnswer(out, json -> writeFields(result, json));
      default -> residuals(result, constantColumns(result)).write(format, display, out);
    }
  }

  private static Map<String, Fit.Constant> constants(Fit fit) {
    Map<String, Fit.Constant> constants = new LinkedHashMap<>();
    constants.put(MethodKeys.POWER_LAW_C.id(), fit.c());
    constants.put(MethodKeys.POWER_LAW_M.id(), fit.m());
    constants.put(MethodKeys.POWER_LAW_N.id(), fit.n());
    return constants;
  }

  /** A table has no other place for the constants, so each row repeats them. */
  private static Map<String, Object> constantColumns(FitResult result) {
    Map<String, Object> columns = new LinkedHashMap<>();
    constants(result.fit())
        .forEach(
            (id, constant) -> {
              columns.put(id, constant.value());
              columns.put(id + "_lower", constant.isHeld() ? "" : constant.lower());
              columns.put(id + "_upper", constant.isHeld() ? "" : constant.upper());
            });
    columns.put(MethodKeys.POWER_LAW_REFERENCE.id(), Words.id(result.reference()));
    return columns;
  }

  static DataTable residuals(FitResult result, Map<String, Object> repeated) {
    boolean named = result.points().stream().anyMatch(point -> !point.name().isEmpty());
    List<String> ids = new ArrayList<>(named ? List.of("line", "name") : List.of("line"));
    ids.addAll(
        List.of(
            Result.REYNOLDS.id(),
            Result.PRANDTL.id(),
            Result.NUSSELT.id(),
            "fitted_nusselt",
            "residual"));
    ids.addAll(repeated.keySet());
    DataTable table = new DataTable(ids.stream().map(Heading::of).toList());
    double[] residuals = result.fit().residuals();
    for (int i = 0; i < residuals.length; i++) {
      Point point = result.points().get(i);
      Measurement measured = point.measurement();
      List<Object> cells = new ArrayList<>(List.of(point.line()));
      if (named) {
        cells.add(point.name());
      }
      cells.addAll(List.of(measured.reynolds(), measured.prandtl(), measured.nusselt()));
      cells.addAll(List.of(measured.nusselt() / (1 + residuals[i]), residuals[i]));
      cells.addAll(repeated.values());
      table.add(cells);
    }
    return table;
  }

  private static void writeFields(FitResult result, JsonGenerator json) throws IOException {
    Fit fit = result.fit();
    Map<String, Fit.Constant> constants = constants(fit);
    json.writeStringField("status", fit.warnings().isEmpty() ? "ok" : "warning");
    json.writeObjectFieldStart("results");
    for (Map.Entry<String, Fit.Constant> constant : constants.entrySet()) {
      json.writeNumberField(constant.getKey(), constant.getValue().value());
    }
    json.writeNumberField("rms_residual", fit.rmsResidual());
    json.writeNumberField("largest_residual", largest(fit));
    Json.number(json, "r_squared", fit.rSquared());
    json.writeEndObject();
    json.writeStringField(MethodKeys.POWER_LAW_REFERENCE.id(), Words.id(result.reference()));
    json.writeNumberField("confidence", fit.confidence());
    List<String> held = new ArrayList<>();
    json.writeObjectFieldStart("intervals");
    for (Map.Entry<String, Fit.Constant> constant : constants.entrySet()) {
      if (constant.getValue().isHeld()) {
        held.add(constant.getKey());
      } else {
        json.writeObjectFieldStart(constant.getKey());
        json.writeNumberField("lower", constant.getValue().lower());
        json.writeNumberField("upper", constant.getValue().upper());
        json.writeEndObject();
      }
    }
    json.writeEndObject();
    Json.strings(json, "held", held);
    Json.warnings(json, fit.warnings());
    json.writeFieldName("points");
    residuals(result, Map.of()).write(json);
  }

  private static List<String> lines(FitResult result, DisplayUnits display) {
    Fit fit = result.fit();
    List<String> lines = new ArrayList<>();
    lines.add(equation(fit));
    lines.addAll(intervals(fit));
    lines.add(scatter(result));
    if (!fit.warnings().isEmpty()) {
      lines.add("");
    }
    fit.warnings().forEach(warning -> lines.add(PlainText.warning(warning, display)));
    lines.add("");
    lines.addAll(residuals(result, Map.of()).lines(display));
    lines.add("");
    lines.add(
        "# Keys for a case; measured at Re "
            + span(fit, Measurement::reynolds)
            + ", Pr "
            + span(fit, Measurement::prandtl));
    result.keys().forEach((key, value) -> lines.add(key.id() + ": " + value));
    return lines;
  }

  static String equation(Fit fit) {
    return "Nu = "
        + brief(fit.c().value())
        + " Re^"
        + brief(fit.m().value())
        + " Pr^"
        + brief(fit.n().value());
  }

  static List<String> intervals(Fit fit) {
    String level = Decimals.of(100 * fit.confidence(), 4) + " % interval ";
    return PlainText.aligned(
        "  ",
        List.of(
            cells("C", fit.c(), level), cells("m", fit.m(), level), cells("n", fit.n(), level)));
  }

  static String scatter(FitResult result) {
    Fit fit = result.fit();
    return "Residuals of "
        + result.points().size()
        + " measurements: "
        + Decimals.percent(fit.rmsResidual())
        + " rms, "
        + Decimals.percent(largest(fit))
        + " at most"
        + (fit.rSquared().isPresent()
            ? "; R² " + Decimals.of(fit.rSquared().getAsDouble(), 5)
            : "");
  }

  private static List<String> cells(String name, Fit.Constant constant, String level) {
    return List.of(
        name,
        brief(constant.value()),
        constant.isHeld()
            ? "held"
            : level + brief(constant.lower()) + " to " + brief(constant.upper()));
  }

  private static double largest(Fit fit) {
    return Arrays.stream(fit.residuals()).map(Math::abs).max().orElseThrow();
  }

  private static String span(Fit fit, ToDoubleFunction<Measurement> group) {
    DoubleSummaryStatistics values =
        fit.measurements().stream().mapToDouble(group).summaryStatistics();
    String low = brief(values.getMin());
    String high = brief(values.getMax());
    return low.equals(high) ? low : low + " to " + high;
  }

  private static String brief(double value) {
    return Decimals.of(value, 4);
  }
}
