package org.convect.cli.render.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.convect.cases.internal.units.Decimals;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.units.Unit;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** A field as bands of colour between round levels. */
final class Contours {
  private static final int MOST_LEVELS = 12;

  /** From dark to light, so that the order survives a grey print. */
  private static final int[] COLOURS = {0x1b0c41, 0x6a176e, 0xbc3754, 0xf37819, 0xf6d746};

  /** Where a column of the grid is at or above a level. */
  private record Stretch(double from, double to) {}

  private final PlotField field;
  private final Unit unit;

  /** The lower end of each band, and last the upper end of the highest, in the unit shown. */
  private final List<Double> edges = new ArrayList<>();

  Contours(PlotField field, DisplayUnits display) {
    this.field = field;
    unit = display.unit(field.dimension());
    DoubleSummaryStatistics seen =
        Arrays.stream(field.values())
            .flatMapToDouble(Arrays::stream)
            .map(unit::fromSi)
            .summaryStatistics();
    double low = seen.getMin();
    double high = seen.getMax();
    // A level at the very end would only trace the rounding in an undisturbed region.
    double margin = 0.01 * (high - low);
    edges.add(low);
    if (margin > 0) {
      edges.addAll(Axes.round(low + margin, high - margin, MOST_LEVELS));
    }
    edges.add(high);
  }

  int bands() {
    return edges.size() - 1;
  }

  String name(int band) {
    double span = edges.get(bands()) - edges.get(0);
    double size = Math.max(Math.abs(edges.get(0)), Math.abs(edges.get(bands())));
    int figures = span > 0 ? (int) Math.max(4, Math.min(12, 3 + Math.log10(size / span))) : 5;
    return Decimals.of(edges.get(band), figures).replace('-', '−')
        + " to "
        + Decimals.of(edges.get(band + 1), figures).replace('-', '−')
        + " "
        + Labels.unit(unit.symbol());
  }

  Color colour(int band) {
    return new Color(PlotSeries.blend(COLOURS, band / Math.max(1.0, bands() - 1)));
  }

  /** Returns the drawing, for axes in these units. */
  AbstractXYAnnotation drawing(Unit across, Unit up) {
    return new AbstractXYAnnotation() {
      @Override
      public void draw(
          Graphics2D graphics,
          XYPlot plot,
          Rectangle2D area,
          ValueAxis horizontal,
          ValueAxis vertical,
          int renderer,
          PlotRenderingInfo info) {
        // Each band is painted over those below it, which leaves no seam between two of them.
        for (int band = 0; band < bands(); band++) {
          graphics.setPaint(colour(band));
          graphics.fill(
              above(
                  band == 0 ? Double.NEGATIVE_INFINITY : level(band),
                  x -> horizontal.valueToJava2D(across.fromSi(x), area, RectangleEdge.BOTTOM),
                  y -> vertical.valueToJava2D(up.fromSi(y), area, RectangleEdge.LEFT)));
        }
      }
    };
  }

  /** Lowered a little, so that fluid still at a round inlet temperature lies in one band. */
  private double level(int band) {
    return unit.toSi(edges.get(band) - 5e-4 * (edges.get(bands()) - edges.get(0)));
  }

  /** Returns the region at or above a level, as trapezia between neighbouring columns. */
  private Path2D above(double level, DoubleUnaryOperator toX, DoubleUnaryOperator toY) {
    Path2D region = new Path2D.Float();
    List<Stretch> before = stretches(0, level);
    for (int column = 1; column < field.x().length; column++) {
      List<Stretch> after = stretches(column, level);
      double left = toX.applyAsDouble(field.x()[column - 1]);
      double right = toX.applyAsDouble(field.x()[column]);
      for (int i = 0; i < after.size(); i++) {
        Stretch end = after.get(i);
        Stretch start = before.size() == after.size() ? before.get(i) : end;
        region.moveTo(left, toY.applyAsDouble(start.from()));
        region.lineTo(right, toY.applyAsDouble(end.from()));
        region.lineTo(right, toY.applyAsDouble(end.to()));
        region.lineTo(left, toY.applyAsDouble(start.to()));
        region.closePath();
      }
      before = after;
    }
    return region;
  }

  private List<Stretch> stretches(int column, double level) {
    double[] y = field.y();
    double[] values = field.values()[column];
    List<Stretch> stretches = new ArrayList<>();
    double from = y[0];
    for (int i = 1; i < y.length; i++) {
      if ((values[i] >= level) != (values[i - 1] >= level)) {
        double crossing =
            y[i - 1] + (y[i] - y[i - 1]) * (level - values[i - 1]) / (values[i] - values[i - 1]);
        if (values[i] < level) {
          stretches.add(new Stretch(from, crossing));
        }
        from = crossing;
      }
    }
    if (values[y.length - 1] >= level) {
      stretches.add(new Stretch(from, y[y.length - 1]));
    }
    return stretches;
  }
}
