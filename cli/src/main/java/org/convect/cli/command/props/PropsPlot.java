package org.convect.cli.command.props;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.convect.cases.internal.units.Decimals;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cli.render.plot.Labels;
import org.convect.cli.render.plot.Plot;
import org.convect.cli.render.plot.PlotPanel;
import org.convect.cli.render.plot.PlotSeries;
import org.convect.cli.render.plot.PlotSeries.Point;
import org.convect.cli.render.plot.PlotSeries.Standing;
import org.convect.cli.render.plot.PlotSeries.Style;
import org.convect.cli.render.plot.Scale;
import org.convect.properties.Isobar;

/** Plots properties against temperature, with a curve for each backend. */
final class PropsPlot {
  private static final int PANELS = 6;

  /** A property that varies by more than this factor gets a logarithmic axis. */
  private static final double WIDE = 30;

  private PropsPlot() {}

  static Plot of(FluidStates all, DisplayUnits display) {
    List<PlotPanel> panels = new ArrayList<>();
    for (Heading property : FluidState.PROPERTIES.subList(0, PANELS)) {
      DoubleSummaryStatistics values =
          all.states().stream()
              .mapToDouble(state -> state.value(property))
              .filter(Double::isFinite)
              .summaryStatistics();
      PlotSeries[] curves = new PlotSeries[all.backends()];
      for (int backend = 0; backend < curves.length; backend++) {
        curves[backend] = curve(all, backend, property);
      }
      Scale y =
          Scale.of(Labels.name(property.id()), property.dimension())
              .log(values.getMax() > WIDE * values.getMin());
      panels.add(PlotPanel.of(Scale.of("Temperature", Dimension.TEMPERATURE), y, curves));
    }
    return new Plot(title(all, display), "", display, panels, all.table(display, true));
  }

  static String title(FluidStates all, DisplayUnits display) {
    FluidState first = all.states().get(0);
    return "Properties of "
        + first.fluid().name()
        + " at "
        + Decimals.of(display.unit(Dimension.PRESSURE).fromSi(first.pressure()), 6)
        + " "
        + Labels.unit(Dimension.PRESSURE, display);
  }

  private static PlotSeries curve(FluidStates all, int backend, Heading property) {
    List<Point> points = new ArrayList<>();
    Isobar before = null;
    for (int i = backend; i < all.states().size(); i += all.backends()) {
      FluidState state = all.states().get(i);
      Isobar isobar = state.isobar();
      // No line may join a liquid to its vapour.
      if (before != null && isobar != null && before.phase() != isobar.phase()) {
        points.add(Point.of(state.temperature(), Double.NaN));
      }
      points.add(
          new Point(
              state.temperature(),
              state.value(property),
              isobar == null ? Standing.FAILED : Standing.SOUND));
      before = isobar;
    }
    String name = all.states().get(backend).fluid().backend();
    return backend == 0
        ? new PlotSeries(
            name, all.backends() == 1 ? Style.SAMPLED : Style.LINE, PlotSeries.BLUE, points)
        : new PlotSeries(name, Style.DASHED, PlotSeries.RED, points);
  }
}
