package org.convect.cli.command.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cases.internal.write.Outcome;
import org.convect.cli.render.plot.Labels;
import org.convect.cli.render.plot.Plot;
import org.convect.cli.render.plot.PlotPanel;
import org.convect.cli.render.plot.PlotPanel.Band;
import org.convect.cli.render.plot.PlotPanel.Mark;
import org.convect.cli.render.plot.PlotSeries;
import org.convect.cli.render.plot.PlotSeries.Point;
import org.convect.cli.render.plot.PlotSeries.Standing;
import org.convect.cli.render.plot.PlotSeries.Style;
import org.convect.cli.render.plot.Scale;
import org.convect.cli.render.text.FlowWording;
import org.convect.cli.render.text.MainResults;
import org.convect.solvers.Result;

/**
 * Plots a sweep's main results against its first input, with a curve for each value of a second.
 */
record SweepPlot(SweepResult sweep, DisplayUnits display) {
  private static final int MOST_NAMED = 6;

  static Plot of(SweepResult sweep, DisplayUnits units) {
    return new SweepPlot(sweep, sweep.displayed(units)).plot();
  }

  private Plot plot() {
    Variation first = sweep.variations().get(0);
    double[] values = first.axis().values();
    Scale x = Scale.of(Labels.name(first.name()), first.dimension()).log(first.logarithmic());
    List<Heading> results = MainResults.of(sweep.outcomes());
    results.removeIf(result -> result.id().equals(Result.REYNOLDS.id()));

    // Constant results are left out, unless all of them are constant.
    if (results.stream().anyMatch(this::moves)) {
      results.removeIf(result -> !moves(result));
    }
    int curves = sweep.points().size() / values.length;
    List<Band> bands = curves == 1 ? bands(values, first.logarithmic()) : List.of();
    List<PlotPanel> panels = new ArrayList<>();
    // With one curve to a panel, there is room for the hottest and coldest wall beside their mean.
    List<Heading> extremes =
        curves == 1
            ? results.stream()
                .filter(
                    result ->
                        MainResults.meanOf(result.id())
                            .filter(mean -> has(results, mean))
                            .isPresent())
                .toList()
            : List.of();
    results.removeAll(extremes);
    for (Heading result : results) {
      List<PlotSeries> series = new ArrayList<>();
      for (int curve = 0; curve < curves; curve++) {
        series.add(series(result, values, curve, curves));
      }
      for (Heading extreme : extremes) {
        if (MainResults.meanOf(extreme.id()).orElseThrow().equals(result.id())) {
          series.add(extreme(extreme, values));
        }
      }
      Scale y =
          Scale.of(Labels.name(result.id()), result.dimension())
              .log(first.logarithmic() && result.dimension() != Dimension.TEMPERATURE);
      panels.add(
          new PlotPanel(x, y, series, curves == 1 ? optimum(result, values) : List.of(), bands));
    }
    String subject =
        "Sweep of "
            + sweep.variations().stream()
                .map(v -> v.name().replace('_', ' '))
                .collect(Collectors.joining(" and "));
    return new Plot(
        sweep.input().text(CaseKeys.NAME).orElse(subject),
        caption(),
        display,
        panels,
        SweepReport.table(sweep));
  }

  /** Marks the lowest thermal resistance, if it lies between two points that have a higher one. */
  private List<Mark> optimum(Heading result, double[] values) {
    if (!result.id().equals(Result.THERMAL_RESISTANCE.id())) {
      return List.of();
    }
    double[] found = valuesOf(result);
    double lowest = Arrays.stream(found).filter(Double::isFinite).min().orElse(Double.NaN);
    for (int i = 1; i + 1 < found.length; i++) {
      if (found[i] == lowest && found[i - 1] > lowest && found[i + 1] > lowest) {
        return List.of(
            new Mark(
                "Lowest, at "
                    + Labels.amount(values[i], sweep.variations().get(0).dimension(), display),
                values[i]));
      }
    }
    return List.of();
  }

  private static boolean has(List<Heading> results, String id) {
    return results.stream().anyMatch(result -> result.id().equals(id));
  }

  private PlotSeries extreme(Heading result, double[] values) {
    double[] temperatures = valuesOf(result);
    return switch (result.id().substring(0, result.id().indexOf('_'))) {
      case "hottest" ->
          PlotSeries.of("Hottest place", Style.DASHED, PlotSeries.RED, values, temperatures);
      case "coldest" ->
          PlotSeries.of("Coldest place", Style.DASHED, PlotSeries.GREEN, values, temperatures);
      default -> PlotSeries.of("Peak", Style.DASHED, PlotSeries.GREY, values, temperatures);
    };
  }

  private double[] valuesOf(Heading result) {
    return sweep.outcomes().stream()
        .mapToDouble(outcome -> MainResults.value(outcome, result.id()))
        .toArray();
  }

  private boolean moves(Heading result) {
    return MainResults.varies(sweep.outcomes(), result);
  }

  private String caption() {
    String used =
        sweep.outcomes().stream()
            .flatMap(outcome -> Optional.ofNullable(outcome.solution()).stream())
            .map(FlowWording::source)
            .distinct()
            .collect(Collectors.joining(", "));
    String codes =
        sweep.outcomes().stream()
            .flatMap(outcome -> MainResults.codes(outcome).stream())
            .distinct()
            .collect(Collectors.joining(", "));
    return Labels.name(sweep.input().typed(CaseKeys.GEOMETRY).replace('-', ' '))
        + ", by "
        + used
        + (codes.isEmpty() ? "" : ". Marked: " + codes);
  }

  private PlotSeries series(Heading result, double[] values, int curve, int curves) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      Outcome outcome = sweep.points().get(i * curves + curve).outcome();
      points.add(new Point(values[i], MainResults.value(outcome, result.id()), standing(outcome)));
    }
    if (curves == 1) {
      return new PlotSeries("", Style.SAMPLED, PlotSeries.BLUE, points);
    }
    Variation second = sweep.variations().get(1);
    int stride = (curves + MOST_NAMED - 1) / MOST_NAMED;
    String name =
        curve % stride == 0 || curve == curves - 1
            ? Labels.name(second.name())
                + " "
                + Labels.amount(second.axis().values()[curve], second.dimension(), display)
            : "";
    return new PlotSeries(name, Style.LINE, PlotSeries.shade(curve / (curves - 1.0)), points);
  }

  private static Standing standing(Outcome outcome) {
    if (outcome.error() != null) {
      return Standing.FAILED;
    }
    List<WarningCode> codes = outcome.warnings().stream().map(Warning::code).toList();
    if (codes.contains(WarningCode.OUT_OF_RANGE) || codes.contains(WarningCode.PROPERTY_RANGE)) {
      return Standing.OUT_OF_RANGE;
    }
    return codes.isEmpty() ? Standing.SOUND : Standing.WARNED;
  }

  /** Shades the points out of range. A band ends halfway to the next point, which is in range. */
  private List<Band> bands(double[] values, boolean logarithmic) {
    List<Standing> standings = sweep.outcomes().stream().map(SweepPlot::standing).toList();
    List<Band> bands = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= values.length; i++) {
      if (i == values.length || standings.get(i) != standings.get(start)) {
        if (standings.get(start) == Standing.OUT_OF_RANGE) {
          bands.add(
              new Band(
                  "Out of range",
                  Band.AMBER,
                  edge(values, start, logarithmic),
                  edge(values, i, logarithmic)));
        }
        start = i;
      }
    }
    return bands;
  }

  private static double edge(double[] values, int index, boolean logarithmic) {
    double before = values[Math.max(0, index - 1)];
    double after = values[Math.min(values.length - 1, index)];
    return logarithmic && before > 0 ? Math.sqrt(before * after) : (before + after) / 2;
  }
}
