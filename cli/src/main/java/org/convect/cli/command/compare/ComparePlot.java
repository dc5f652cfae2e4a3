package org.convect.cli.command.compare;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cases.internal.write.Outcome;
import org.convect.cli.command.compare.CompareResult.Row;
import org.convect.cli.render.plot.Labels;
import org.convect.cli.render.plot.Plot;
import org.convect.cli.render.plot.PlotPanel;
import org.convect.cli.render.plot.PlotPanel.Band;
import org.convect.cli.render.plot.PlotSeries;
import org.convect.cli.render.plot.PlotSeries.Point;
import org.convect.cli.render.plot.PlotSeries.Standing;
import org.convect.cli.render.plot.PlotSeries.Style;
import org.convect.cli.render.plot.Scale;
import org.convect.cli.render.text.MainResults;
import org.convect.solvers.Result;

/** Plots a comparison: a row for each correlation, on h and on the answer that follows from it. */
final class ComparePlot {
  private ComparePlot() {}

  static Plot of(CompareResult result, DisplayUnits units) {
    DisplayUnits display = result.stated().outcome().displayed(units);
    List<Heading> shown = CompareReport.shown(result);
    List<PlotPanel> panels = new ArrayList<>();
    if (result.allRows().stream().anyMatch(row -> row.outcome().error() == null)) {
      panels.add(panel(result, new Heading(Result.H.id(), Dimension.COEFFICIENT)));
      List<Outcome> outcomes = result.allRows().stream().map(Row::outcome).toList();
      shown.stream()
          .filter(
              heading ->
                  !List.of(
                              Result.H.id(),
                              Result.REYNOLDS.id(),
                              Result.RAYLEIGH.id(),
                              Result.NUSSELT.id())
                          .contains(heading.id())
                      && MainResults.varies(outcomes, heading))
          .findFirst()
          .ifPresent(heading -> panels.add(panel(result, heading)));
    }
    String title = result.input().text(CaseKeys.NAME).orElse("Correlations compared");
    return new Plot(
        title,
        "The same case by each correlation that applies",
        display,
        panels,
        CompareReport.table(result, result.allRows(), shown));
  }

  private static PlotPanel panel(CompareResult result, Heading heading) {
    List<String> names = new ArrayList<>();
    List<Point> points = new ArrayList<>();
    for (Row row : result.allRows()) {
      boolean failed = row.outcome().error() != null;
      Standing standing = failed || row.inRange() ? Standing.SOUND : Standing.OUT_OF_RANGE;
      points.add(new Point(MainResults.value(row.outcome(), heading.id()), names.size(), standing));
      names.add(row.label() + (failed ? " (failed)" : ""));
    }
    int first = 1 + result.references().size();
    List<Band> spread =
        result.spreads().stream()
            .filter(each -> each.result().id().equals(heading.id()))
            .map(
                each ->
                    new Band(
                        "Spread of those in range",
                        Band.BLUE,
                        each.band().min(),
                        each.band().max()))
            .toList();
    // A formula far out of range may give ten times the others' h, and crowd them into a corner.
    DoubleSummaryStatistics values =
        points.stream().mapToDouble(Point::x).filter(Double::isFinite).summaryStatistics();
    boolean wide =
        heading.dimension() != Dimension.TEMPERATURE && values.getMax() > 10 * values.getMin();
    return PlotPanel.of(
            Scale.of(Labels.name(heading.id()), heading.dimension()).log(wide),
            Scale.ofRows(names),
            new PlotSeries(
                "The case as it stands", Style.DOTS, PlotSeries.RED, points.subList(0, 1)),
            new PlotSeries(
                referenceName(result), Style.DOTS, PlotSeries.GREEN, points.subList(1, first)),
            new PlotSeries(
                "Correlation", Style.DOTS, PlotSeries.BLUE, points.subList(first, points.size())))
        .marked(List.of(), spread);
  }

  private static String referenceName(CompareResult result) {
    if (result.references().isEmpty()) {
      return "";
    }
    return result.references().get(0).label().equals("auto")
        ? "The usual choice"
        : "The laminar equations";
  }
}
