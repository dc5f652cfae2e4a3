package org.convect.cli.command.similarity;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.convect.cases.internal.units.Decimals;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.DataTable;
import org.convect.cli.render.plot.Plot;
import org.convect.cli.render.plot.PlotPanel;
import org.convect.cli.render.plot.PlotSeries;
import org.convect.cli.render.plot.PlotSeries.Point;
import org.convect.cli.render.plot.PlotSeries.Style;
import org.convect.cli.render.plot.Scale;
import org.convect.correlations.Similarity;

/** Plots the laminar plate's profiles. */
final class SimilarityPlot {
  /** A layer this much thinner than the axis is shown again, on an axis of its own. */
  private static final double THIN = 0.15;

  private SimilarityPlot() {}

  static Plot of(Similarity exact, List<Double> stations, DataTable profile) {
    PlotSeries[] curves = {
      curve("Velocity f′ = u/V", Style.LINE, PlotSeries.BLUE, stations, exact::velocity),
      curve("Temperature θ", Style.LINE, PlotSeries.RED, stations, exact::temperature),
      curve("Shear f″", Style.DASHED, PlotSeries.GREY, stations, exact::shear)
    };
    Scale x = Scale.of("η = y √(V/νx)", Dimension.NUMBER);
    Scale y = Scale.of("f′, θ and f″", Dimension.NUMBER).between(0, 1.05);
    double end = stations.get(stations.size() - 1);
    double thin = Math.min(exact.thickness(), exact.thermalThickness());
    PlotPanel whole = PlotPanel.of(x.between(0, end), y, curves);
    List<PlotPanel> panels =
        thin < THIN * end
            ? List.of(whole, PlotPanel.of(x.between(0, 1.2 * thin), y, curves))
            : List.of(whole);
    String caption =
        "f″(0) = "
            + Decimals.of(exact.wallShear(), 6)
            + ", θ′(0) = "
            + Decimals.of(exact.wallGradient(), 6);
    return new Plot(
        "Laminar plate at Pr " + Decimals.of(exact.prandtl(), 6),
        caption,
        DisplayUnits.SI,
        panels,
        profile);
  }

  private static PlotSeries curve(
      String name, Style style, int colour, List<Double> stations, DoubleUnaryOperator value) {
    return new PlotSeries(
        name,
        style,
        colour,
        stations.stream().map(eta -> Point.of(eta, value.applyAsDouble(eta))).toList());
  }
}
