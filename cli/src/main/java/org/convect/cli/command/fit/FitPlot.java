package org.convect.cli.command.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.convect.cases.internal.units.Decimals;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cli.render.plot.Plot;
import org.convect.cli.render.plot.PlotPanel;
import org.convect.cli.render.plot.PlotSeries;
import org.convect.cli.render.plot.PlotSeries.Point;
import org.convect.cli.render.plot.PlotSeries.Style;
import org.convect.cli.render.plot.Scale;
import org.convect.solvers.design.Fit;
import org.convect.solvers.design.Measurement;

/** Plots a fit through its points, on axes that make it a straight line, and its residuals. */
final class FitPlot {
  private FitPlot() {}

  static Plot of(FitResult result) {
    Fit fit = result.fit();
    List<Point> measured = new ArrayList<>();
    List<Point> fitted = new ArrayList<>();
    List<Point> residuals = new ArrayList<>();
    double[] shares = fit.residuals();
    for (int i = 0; i < shares.length; i++) {
      Measurement point = fit.measurements().get(i);
      double reynolds = point.reynolds();
      measured.add(
          Point.of(reynolds, point.nusselt() / Math.pow(point.prandtl(), fit.n().value())));
      fitted.add(Point.of(reynolds, fit.c().value() * Math.pow(reynolds, fit.m().value())));
      residuals.add(Point.of(reynolds, 100 * shares[i]));
    }
    fitted.sort(Comparator.comparingDouble(Point::x));
    Scale x = Scale.of("Re", Dimension.NUMBER).log(true);
    List<PlotPanel> panels =
        List.of(
            PlotPanel.of(
                x,
                Scale.of("Nu / Pr^" + Decimals.of(fit.n().value(), 4), Dimension.NUMBER).log(true),
                new PlotSeries("Fit", Style.LINE, PlotSeries.RED, fitted),
                new PlotSeries("Measured", Style.DOTS, PlotSeries.BLUE, measured)),
            PlotPanel.of(
                x,
                Scale.of("Residual [%]", Dimension.NUMBER),
                PlotSeries.level(
                    "", PlotSeries.RED, fitted.get(0).x(), fitted.get(fitted.size() - 1).x(), 0),
                new PlotSeries("Measured", Style.DOTS, PlotSeries.BLUE, residuals)));
    String codes =
        String.join(
            ", ", fit.warnings().stream().map(warning -> warning.code().id()).distinct().toList());
    String caption = FitReport.scatter(result) + (codes.isEmpty() ? "" : ". Warnings: " + codes);
    return new Plot(
        FitReport.equation(fit),
        caption,
        DisplayUnits.SI,
        panels,
        FitReport.residuals(result, Map.of()));
  }
}
