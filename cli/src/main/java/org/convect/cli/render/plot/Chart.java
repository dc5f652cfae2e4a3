package org.convect.cli.render.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.units.Unit;
import org.convect.cli.render.plot.PlotPanel.Band;
import org.convect.cli.render.plot.PlotPanel.Mark;
import org.convect.cli.render.plot.PlotSeries.Point;
import org.convect.cli.render.plot.PlotSeries.Standing;
import org.convect.cli.render.plot.PlotSeries.Style;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;

/** One panel in JFreeChart's terms. */
final class Chart {
  /** More symbols than this on a curve would run together. */
  private static final int MOST_SYMBOLS = 60;

  private static final Color GRID = new Color(0xdde1e6);

  private final PlotPanel panel;
  private final DisplayUnits display;
  private final Unit across;
  private final Unit up;
  private final ValueAxis horizontal;
  private final ValueAxis vertical;
  private final DefaultXYDataset data = new DefaultXYDataset();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();

  Chart(PlotPanel panel, DisplayUnits display) {
    this.panel = panel;
    this.display = display;
    across = display.unit(panel.x().dimension());
    up = display.unit(panel.y().dimension());
    List<Point> points =
        panel.series().stream().flatMap(series -> series.points().stream()).toList();
    horizontal = Axes.of(panel.x(), across, points.stream().mapToDouble(Point::x));
    vertical = Axes.of(panel.y(), up, points.stream().mapToDouble(Point::y));
  }

  XYPlot plot() {
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setUseFillPaint(true);
    panel.series().stream().filter(series -> series.style() != Style.DOTS).forEach(this::addLines);
    panel.series().forEach(this::addSymbols);
    XYPlot plot = new XYPlot(data, horizontal, vertical, renderer);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setInsets(new RectangleInsets(8, 4, 4, 20));
    plot.setBackgroundPaint(null);
    plot.setOutlinePaint(new Color(0x9aa5b1));
    plot.setOutlineStroke(Strokes.HAIR);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(Strokes.HAIR);
    plot.setRangeGridlineStroke(Strokes.HAIR);
    for (Band band : panel.bands()) {
      double from = across.fromSi(band.from());
      double to = across.fromSi(band.to());
      Color tint = new Color(band.colour());
      plot.addDomainMarker(
          new IntervalMarker(
              Math.min(from, to), Math.max(from, to), tint, Strokes.HAIR, null, null, 0.75f),
          Layer.BACKGROUND);
    }
    if (panel.field() != null) {
      plot.setDomainGridlinesVisible(false);
      plot.setRangeGridlinesVisible(false);
      renderer.addAnnotation(
          new Contours(panel.field(), display).drawing(across, up), Layer.BACKGROUND);
    }
    panel.marks().forEach(mark -> plot.addDomainMarker(marker(mark)));
    return plot;
  }

  private ValueMarker marker(Mark mark) {
    double x = across.fromSi(mark.x());
    boolean left = x > horizontal.getRange().getCentralValue();
    ValueMarker marker = new ValueMarker(x, Drawing.INK, Strokes.MARK);
    marker.setAlpha(1);
    marker.setLabel(mark.name());
    marker.setLabelFont(Drawing.SMALL);
    marker.setLabelPaint(Drawing.INK);
    marker.setLabelBackgroundColor(Color.WHITE);
    marker.setLabelOffset(new RectangleInsets(4, 5, 4, 5));
    marker.setLabelAnchor(left ? RectangleAnchor.TOP_LEFT : RectangleAnchor.TOP_RIGHT);
    marker.setLabelTextAnchor(left ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_LEFT);
    return marker;
  }

  /** A step that has an end out of range is dotted. */
  private void addLines(PlotSeries series) {
    List<Point> points = series.points();
    IntPredicate doubtful =
        i ->
            points.get(i - 1).standing() == Standing.OUT_OF_RANGE
                || points.get(i).standing() == Standing.OUT_OF_RANGE;
    addLine(
        series, series.style() == Style.DASHED ? Strokes.DASHED : Strokes.SOLID, doubtful.negate());
    addLine(series, Strokes.DOTTED, doubtful);
  }

  private void addLine(PlotSeries series, Stroke stroke, IntPredicate stepTo) {
    List<Point> path = new ArrayList<>();
    boolean joined = false;
    for (int i = 1; i < series.points().size(); i++) {
      Point before = series.points().get(i - 1);
      if (stepTo.test(i)) {
        if (!joined) {
          path.add(Point.of(before.x(), Double.NaN));
          path.add(before);
        }
        path.add(series.points().get(i));
      }
      joined = stepTo.test(i);
    }
    if (!path.isEmpty()) {
      int index = add(path, new Color(series.colour()));
      renderer.setSeriesShapesVisible(index, false);
      renderer.setSeriesStroke(index, stroke);
    }
  }

  private void addSymbols(PlotSeries series) {
    Color colour = new Color(series.colour());
    List<Point> points = series.points();
    boolean dots = series.style() == Style.DOTS;
    boolean dotted = dots || (series.style() == Style.SAMPLED && points.size() <= MOST_SYMBOLS);
    // A point between two gaps has no line to show it.
    IntPredicate gap = i -> i < 0 || i >= points.size() || Double.isNaN(points.get(i).y());
    List<Point> sound =
        pick(series, Standing.SOUND, i -> dotted || (gap.test(i - 1) && gap.test(i + 1)));
    addSymbols(sound, dots ? Strokes.POINT : Strokes.DOT, colour, colour);
    addSymbols(thinned(series, Standing.WARNED), Strokes.RING, Color.WHITE, colour);
    addSymbols(thinned(series, Standing.OUT_OF_RANGE), Strokes.TRIANGLE, Color.WHITE, colour);
    double floor = up.toSi(Axes.near(vertical));
    List<Point> failed =
        thinned(series, Standing.FAILED).stream().map(point -> Point.of(point.x(), floor)).toList();
    addSymbols(failed, Strokes.CROSS, Color.WHITE, Strokes.FAILURE);
  }

  /** Keeps the ends of every run of such points, and as many between them as there is room for. */
  private static List<Point> thinned(PlotSeries series, Standing standing) {
    List<Point> points = series.points();
    int stride = 1 + points.size() / MOST_SYMBOLS;
    IntPredicate other = i -> i < 0 || i >= points.size() || points.get(i).standing() != standing;
    return pick(series, standing, i -> i % stride == 0 || other.test(i - 1) || other.test(i + 1));
  }

  private static List<Point> pick(PlotSeries series, Standing standing, IntPredicate wanted) {
    return IntStream.range(0, series.points().size())
        .filter(wanted)
        .mapToObj(series.points()::get)
        .filter(point -> point.standing() == standing)
        .toList();
  }

  private void addSymbols(List<Point> points, Shape shape, Color fill, Color outline) {
    if (!points.isEmpty()) {
      int index = add(points, outline);
      renderer.setSeriesLinesVisible(index, false);
      renderer.setSeriesShape(index, shape);
      renderer.setSeriesFillPaint(index, fill);
      renderer.setSeriesOutlineStroke(index, fill.equals(outline) ? Strokes.HAIR : Strokes.OUTLINE);
    }
  }

  private int add(List<Point> points, Color colour) {
    int index = data.getSeriesCount();
    double[] x = points.stream().mapToDouble(point -> across.fromSi(point.x())).toArray();
    double[] y = points.stream().mapToDouble(point -> up.fromSi(point.y())).toArray();
    data.addSeries(index, new double[][] {x, y});
    renderer.setSeriesPaint(index, colour);
    return index;
  }
}
