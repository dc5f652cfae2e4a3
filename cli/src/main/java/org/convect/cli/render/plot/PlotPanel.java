package org.convect.cli.render.plot;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pair of axes and what lies between them. */
public record PlotPanel(
    Scale x,
    Scale y,
    List<PlotSeries> series,
    List<Mark> marks,
    List<Band> bands,
    @Nullable PlotField field) {
  /** Creates a panel without a field. */
  public PlotPanel(Scale x, Scale y, List<PlotSeries> series, List<Mark> marks, List<Band> bands) {
    this(x, y, series, marks, bands, null);
  }

  /** A named place on the horizontal axis, in SI. */
  public record Mark(String name, double x) {}

  /** A named stretch of the horizontal axis, in SI, tinted with a colour given as 0xRRGGBB. */
  public record Band(String name, int colour, double from, double to) {
    public static final int AMBER = 0xfde3b8;
    public static final int GREY = 0xeceef1;
    public static final int BLUE = 0xdcebf7;
  }

  /** Returns a panel of curves alone. */
  public static PlotPanel of(Scale x, Scale y, PlotSeries... series) {
    return new PlotPanel(x, y, List.of(series), List.of(), List.of(), null);
  }

  /** Returns a panel that maps a field in colours. */
  static PlotPanel of(Scale x, Scale y, PlotField field) {
    return new PlotPanel(x, y, List.of(), List.of(), List.of(), field);
  }

  /** Returns a copy with these marks and bands. */
  public PlotPanel marked(List<Mark> places, List<Band> stretches) {
    return new PlotPanel(x, y, series, places, stretches, field);
  }
}
