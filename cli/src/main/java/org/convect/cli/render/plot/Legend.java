package org.convect.cli.render.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.convect.cli.render.plot.PlotPanel.Band;
import org.convect.cli.render.plot.PlotSeries.Standing;
import org.convect.cli.render.plot.PlotSeries.Style;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;

/** Names, once each, whatever the panels of a plot show. */
final class Legend {
  private static final Shape SWATCH = new Rectangle2D.Double(-8, -5, 16, 10);
  private static final Color GREY = new Color(PlotSeries.GREY);

  private final Map<String, LegendItem> items = new LinkedHashMap<>();

  private Legend() {}

  static LegendItemCollection of(Plot plot) {
    Legend legend = new Legend();
    Set<Standing> standings = EnumSet.noneOf(Standing.class);
    for (PlotPanel panel : plot.panels()) {
      for (PlotSeries series : panel.series()) {
        legend.add(series);
        series.points().forEach(point -> standings.add(point.standing()));
      }
    }
    for (PlotPanel panel : plot.panels()) {
      for (Band band : panel.bands()) {
        legend.symbol(band.name(), SWATCH, new Color(band.colour()), Color.LIGHT_GRAY);
      }
    }
    for (PlotPanel panel : plot.panels()) {
      if (panel.field() != null) {
        Contours map = new Contours(panel.field(), plot.display());
        for (int band = 0; band < map.bands(); band++) {
          legend.symbol(map.name(band), SWATCH, map.colour(band), map.colour(band));
        }
      }
    }
    if (standings.contains(Standing.OUT_OF_RANGE)) {
      legend.symbol("Point out of range", Strokes.TRIANGLE, Color.WHITE, GREY);
    }
    if (standings.contains(Standing.WARNED)) {
      legend.symbol("Point with a warning", Strokes.RING, Color.WHITE, GREY);
    }
    if (standings.contains(Standing.FAILED)) {
      legend.symbol("Failed", Strokes.CROSS, Color.WHITE, Strokes.FAILURE);
    }
    LegendItemCollection all = new LegendItemCollection();
    legend.items.remove("");
    legend.items.values().forEach(all::add);
    return all;
  }

  private void add(PlotSeries series) {
    Color colour = new Color(series.colour());
    if (series.style() == Style.DOTS) {
      symbol(series.name(), Strokes.POINT, colour, colour);
    } else {
      Stroke stroke = series.style() == Style.DASHED ? Strokes.DASHED : Strokes.SOLID;
      items.putIfAbsent(
          series.name(),
          new LegendItem(
              Labels.printable(series.name()),
              null,
              null,
              null,
              new Line2D.Double(-9, 0, 9, 0),
              stroke,
              colour));
    }
  }

  private void symbol(String name, Shape shape, Color fill, Color outline) {
    items.putIfAbsent(
        name,
        new LegendItem(
            Labels.printable(name), null, null, null, shape, fill, Strokes.OUTLINE, outline));
  }
}
