package org.convect.cli.render.plot;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A curve or a set of points.
 *
 * @param name for the legend, or an empty string to stay out of it
 * @param colour as 0xRRGGBB
 */
public record PlotSeries(String name, Style style, int colour, List<Point> points) {
  // These four stay apart for a reader who confuses red and green.
  public static final int BLUE = 0x0b62a4;
  public static final int RED = 0xd1490b;
  public static final int GREEN = 0x00806b;
  public static final int GREY = 0x5f6b76;

  /** How the points are shown. */
  public enum Style {
    LINE,
    /** A line with a dot at each point, while there are few enough. */
    SAMPLED,
    /** A broken line, which leaves another beneath it visible. */
    DASHED,
    DOTS
  }

  /** How far a point can be trusted. */
  public enum Standing {
    SOUND,
    WARNED,
    OUT_OF_RANGE,
    FAILED
  }

  /** One point in SI. Where {@code y} is NaN, the curve has a gap. */
  public record Point(double x, double y, Standing standing) {
    /** Returns a point without doubts. */
    public static Point of(double x, double y) {
      return new Point(x, y, Standing.SOUND);
    }
  }

  /** Returns points without doubts. */
  public static PlotSeries of(String name, Style style, int colour, double[] x, double[] y) {
    return new PlotSeries(
        name,
        style,
        colour,
        IntStream.range(0, x.length).mapToObj(i -> Point.of(x[i], y[i])).toList());
  }

  /** Returns a level to compare with. */
  public static PlotSeries level(String name, int colour, double from, double to, double y) {
    return new PlotSeries(name, Style.DASHED, colour, List.of(Point.of(from, y), Point.of(to, y)));
  }

  /**
   * Returns the colour of one of a family of curves, by its share of the way from first to last.
   */
  public static int shade(double share) {
    return blend(new int[] {0x3b1a6e, 0x1f66a8, 0x12998a, 0x9bb51e}, share);
  }

  /** Returns the colour at a share of the way through evenly spaced ones. */
  static int blend(int[] stops, double share) {
    double along = share * (stops.length - 1);
    int from = Math.min((int) along, stops.length - 2);
    int colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int start = (stops[from] >> shift) & 0xff;
      int end = (stops[from + 1] >> shift) & 0xff;
      colour |= (int) Math.round(start + (end - start) * (along - from)) << shift;
    }
    return colour;
  }
}
