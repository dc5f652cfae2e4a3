package org.convect.cli.render.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.convect.cases.internal.units.Decimals;
import org.convect.cases.internal.units.Unit;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** Builds axes whose ticks are round, and read the same in every locale. */
final class Axes {
  private static final double PADDING = 0.06;

  /** A spread below this share of the values is rounding, and is drawn flat. */
  private static final double FLAT = 1e-7;

  private Axes() {}

  static ValueAxis of(Scale scale, Unit unit, DoubleStream values) {
    DoubleSummaryStatistics seen =
        values.filter(Double::isFinite).map(unit::fromSi).summaryStatistics();
    boolean freeLow = Double.isNaN(scale.min());
    boolean freeHigh = Double.isNaN(scale.max());
    double low = !freeLow ? unit.fromSi(scale.min()) : seen.getCount() == 0 ? 0 : seen.getMin();
    double high = !freeHigh ? unit.fromSi(scale.max()) : seen.getCount() == 0 ? 0 : seen.getMax();
    boolean flat = high - low <= FLAT * Math.abs(high);
    ValueAxis axis;
    if (scale.logarithmic() && low > 0 && !flat) {
      double room = Math.pow(high / low, PADDING);
      axis = new Logarithmic();
      axis.setRange(freeLow ? low / room : low, freeHigh ? high * room : high);
    } else {
      double room = !flat ? PADDING * (high - low) : high == 0 ? 1 : 0.05 * Math.abs(high);
      axis = new Linear(scale.rows());
      axis.setRange(freeLow ? low - room : low, freeHigh || flat ? high + room : high);
    }
    String symbol = Labels.unit(unit.symbol());
    axis.setLabel(
        Labels.printable(symbol.isEmpty() ? scale.label() : scale.label() + " [" + symbol + "]"));
    axis.setInverted(!scale.rows().isEmpty());
    axis.setLabelFont(Drawing.TEXT);
    axis.setLabelPaint(Drawing.INK);
    axis.setTickLabelFont(Drawing.SMALL);
    axis.setTickLabelPaint(Drawing.INK);
    axis.setAxisLineVisible(false);
    axis.setTickMarksVisible(false);
    return axis;
  }

  /** Returns a value just inside the lower end of an axis. */
  static double near(ValueAxis axis) {
    double low = axis.getLowerBound();
    double high = axis.getUpperBound();
    return axis instanceof Logarithmic
        ? low * Math.pow(high / low, PADDING / 2)
        : low + (high - low) * PADDING / 2;
  }

  /** Returns the multiples of a round step, of which no more than about so many lie in a range. */
  static List<Double> round(double low, double high, double most) {
    double least = (high - low) / most;
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        decade * DoubleStream.of(1, 2, 5).filter(m -> m * decade >= least).findFirst().orElse(10);
    List<Double> values = new ArrayList<>();
    for (long i = (long) Math.ceil(low / step - 1e-9); i * step <= high + 1e-9 * step; i++) {
      values.add(i * step);
    }
    return values;
  }

  /** Returns decades, with their 2 and 5 if there is room; within a decade, round numbers. */
  static List<Double> decades(double low, double high, double most) {
    double span = Math.log10(high / low);
    if (span < 1) {
      return round(low, high, most * 0.8);
    }
    int stride = (int) Math.ceil(span / most);
    List<Integer> multiples = 3 * span <= most + 2 ? List.of(1, 2, 5) : List.of(1);
    List<Double> values = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(low));
        power <= Math.log10(high);
        power += stride) {
      for (int multiple : multiples) {
        double value = multiple * Math.pow(10, power);
        if (value >= low && value <= high) {
          values.add(value);
        }
      }
    }
    return values;
  }

  private static double room(Rectangle2D area, RectangleEdge edge) {
    return Math.max(
        3, RectangleEdge.isTopOrBottom(edge) ? area.getWidth() / 48 : area.getHeight() / 22);
  }

  private static List<NumberTick> ticks(
      List<Double> values, DoubleFunction<String> label, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    return values.stream()
        .map(value -> new NumberTick(value, label.apply(value), anchor, anchor, 0))
        .toList();
  }

  /** Prints with the fewest figures that lose nothing, so that a million is 1e6. */
  private static String number(double value) {
    double exact = Double.parseDouble(Decimals.of(value, 10));
    int figures = 4;
    while (figures < 10 && Double.parseDouble(Decimals.of(value, figures)) != exact) {
      figures++;
    }
    return Decimals.of(value, figures).replace('-', '−');
  }

  @SuppressWarnings("serial")
  private static final class Linear extends NumberAxis {
    private final List<String> rows;

    Linear(List<String> rows) {
      this.rows = rows;
    }

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
      if (rows.isEmpty()) {
        return ticks(round(getLowerBound(), getUpperBound(), room(area, edge)), Axes::number, edge);
      }
      List<Double> places = DoubleStream.iterate(0, i -> i + 1).limit(rows.size()).boxed().toList();
      return ticks(places, place -> Labels.printable(rows.get((int) place)), edge);
    }
  }

  @SuppressWarnings("serial")
  private static final class Logarithmic extends LogAxis {
    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
      return ticks(decades(getLowerBound(), getUpperBound(), room(area, edge)), Axes::number, edge);
    }
  }
}
