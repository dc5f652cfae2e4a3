package org.convect.cli.command.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.convect.cli.render.sheet.CalculationSheet;
import org.convect.cli.shell.Invocation;

/** The calculation sheet of a fit. */
final class FitSheet {
  private FitSheet() {}

  static CalculationSheet of(Invocation call, FitResult result) {
    List<String> keys = new ArrayList<>();
    result.keys().forEach((key, value) -> keys.add("  " + key.id() + ": " + value));
    CalculationSheet page =
        new CalculationSheet(call, "fit", "Power law fitted to measurements")
            .warnings(result.fit().warnings(), call.display())
            .heading("Answer")
            .formula(FitReport.equation(result.fit()))
            .lines(FitReport.intervals(result.fit()))
            .say(FitReport.scatter(result) + ".")
            .plot(FitPlot.of(result))
            .heading("Measurements")
            .table(FitReport.residuals(result, Map.of()), call.display());
    call.flags()
        .forEach(
            (key, value) ->
                page.say(
                    "In every reading, "
                        + key.id()
                        + (value.isEmpty() ? " is left out." : " is " + value + ".")));
    return page.heading("Method")
        .say(
            "Least squares on ln Nu. A residual is the measured Nu over the fitted, less 1. These keys give a case this law:")
        .lines(keys);
  }
}
