package org.convect.solvers.design.internal.search;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.convect.base.ConvectException;
import org.convect.base.Wording;
import org.convect.base.internal.Require;

/** The values that an unknown may take, and those that a search tries first. Immutable. */
public final class SearchRange {
  /** The smallest size that a search tells from zero. */
  static final double TINY = 1e-12;

  private static final double HUGE = 1e12;
  private static final double HOTTEST = 1e4;
  private static final double MOST_COUNTED = 1e6;
  private static final int FEWEST_CELLS = 16;

  private final Label label;
  private final boolean whole;
  private final double min;
  private final double max;
  private final double[] landmarks;

  private SearchRange(Label label, boolean whole, double min, double max, double[] landmarks) {
    this.label = label;
    this.whole = whole;
    this.min = min;
    this.max = max;
    this.landmarks = landmarks;
  }

  private static SearchRange of(Label label, boolean whole, double min, double max) {
    return new SearchRange(label, whole, min, max, new double[0]);
  }

  /** Returns a size, a flow or the like, to be sought from 1e-12 to 1e12. */
  public static SearchRange positive(String name, String unit) {
    return of(new Label(name, unit, false), false, TINY, HUGE);
  }

  /** Returns a heat flux or the like, to be sought from −1e12 to 1e12. */
  public static SearchRange anySign(String name, String unit) {
    return of(new Label(name, unit, false), false, -HUGE, HUGE);
  }

  /** Returns an absolute temperature, to be sought from 1 K to 10,000 K. */
  public static SearchRange temperature(String name) {
    return of(new Label(name, "K", true), false, 1, HOTTEST);
  }

  /** Returns a whole number, to be sought from 1 to a million. */
  public static SearchRange count(String name) {
    return of(new Label(name, "", false), true, 1, MOST_COUNTED);
  }

  /** Returns the range over another interval, both ends included. */
  public SearchRange between(double low, double high) {
    Require.finite("between", low, label.unit());
    Require.finite("between", high, label.unit());
    double from = whole ? Math.ceil(low) : low;
    double to = whole ? Math.floor(high) : high;
    if (!(from < to && Double.isFinite(to - from))) {
      throw ConvectException.invalidWorded(
          "between",
          words ->
              "runs from "
                  + label.amount(words, low)
                  + " to "
                  + label.amount(words, high)
                  + "; give a lower and a higher "
                  + (whole ? "whole number" : "value"));
    }
    return new SearchRange(label, whole, from, to, landmarks);
  }

  /** Returns this range with values on whose two sides a search also looks. */
  public SearchRange landmarks(double... values) {
    return new SearchRange(label, whole, min, max, values.clone());
  }

  public Label label() {
    return label;
  }

  public boolean isWhole() {
    return whole;
  }

  boolean holds(double value) {
    return value >= min && value <= max;
  }

  /** Returns the interval in words. */
  String describe(Wording words) {
    return "from " + label.amount(words, min) + " to " + label.amount(words, max);
  }

  /**
   * Returns the first values to try, in order. They are densest at the usual sizes of equipment.
   */
  double[] grid() {
    DoubleStream.Builder grid = DoubleStream.builder().add(min).add(max).add(0);
    for (double size = TINY; size < HUGE; size *= ratioAt(size)) {
      grid.add(size).add(-size);
    }
    // A short interval may hold none of those values.
    if (min > 0 ? max < 100 * min : max - min <= 100) {
      for (int i = 1; i < FEWEST_CELLS; i++) {
        grid.add(min + (max - min) * i / FEWEST_CELLS);
      }
    }
    for (double landmark : landmarks) {
      grid.add(landmark * (1 - 1e-6)).add(landmark * (1 + 1e-6));
    }
    double[] values = grid.build().map(this::rounded).filter(this::holds).sorted().toArray();
    int kept = 1;
    for (int i = 1; i < values.length; i++) {
      if (values[i] > values[kept - 1]) {
        values[kept++] = values[i];
      }
    }
    return Arrays.copyOf(values, kept);
  }

  private double ratioAt(double size) {
    if (label.absoluteTemperature()) {
      return size > 150 && size < 1500 ? 1.04 : 1.2;
    }
    if (whole) {
      return size < 40 ? 1.02 : 1.2;
    }
    return size > 1e-6 && size < 1e7 ? 1.4 : 3;
  }

  /** Returns a value between two, or one of them if they are neighbouring whole numbers. */
  double middle(double low, double high) {
    boolean wide = low * high > 0 && Math.max(high / low, low / high) > 2;
    return rounded(wide ? Math.copySign(Math.sqrt(low * high), low) : low + (high - low) / 2);
  }

  /** Adding zero turns −0 into 0. */
  double rounded(double value) {
    return (whole ? Math.rint(value) : value) + 0.0;
  }

  @Override
  public String toString() {
    return label.name() + " " + describe(Wording.PLAIN);
  }
}
