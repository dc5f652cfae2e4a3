package org.convect.cli.render.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.block.LengthConstraintType;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.Size2D;
import org.jfree.data.Range;

/** Lays out a plot: its title, its panels in one or two columns, and their legend. */
final class Drawing {
  static final int WIDTH = 760;
  static final Color INK = new Color(0x1f2933);
  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

  private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 15);
  private static final int MARGIN = 12;
  private static final int LINE = 16;
  private static final int MOST_STACKED = 3;

  /** The least width that has room for panels side by side. */
  private static final int TWO_COLUMNS = 640;

  private final Plot plot;
  private final int width;
  private final int columns;
  private final int panelHeight;
  private final List<String> caption;
  private final LegendTitle legend;
  private final int legendHeight;

  Drawing(Plot plot) {
    this(plot, WIDTH);
  }

  Drawing(Plot plot, int width) {
    this.plot = plot;
    this.width = width;
    int count = plot.panels().size();
    int names = plot.panels().get(0).y().rows().size();
    columns = count > MOST_STACKED && width >= TWO_COLUMNS ? 2 : 1;
    panelHeight = names > 0 ? 62 + 24 * names : count == 1 ? 360 : 225;
    Graphics2D scratch = scratch();
    caption = wrapped(Labels.printable(plot.caption()), scratch);
    legend = new LegendTitle(() -> Legend.of(plot));
    legend.setItemFont(SMALL);
    legend.setItemPaint(INK);
    legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
    legendHeight = (int) Math.ceil(arrangeLegend(scratch).getHeight());
    scratch.dispose();
  }

  /** Throws whatever this Java throws if it has no fonts. */
  static void trySettingText() {
    Graphics2D scratch = scratch();
    scratch.drawString("Re", 0, 0);
    scratch.dispose();
  }

  private static Graphics2D scratch() {
    Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    smooth(graphics);
    return graphics;
  }

  private static void smooth(Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  int height() {
    return panelsEnd() + legendHeight + MARGIN / 2;
  }

  private int panelsStart() {
    return MARGIN + 22 + LINE * caption.size();
  }

  private int rows() {
    return (plot.panels().size() + columns - 1) / columns;
  }

  private int panelsEnd() {
    return panelsStart() + rows() * panelHeight;
  }

  void paint(Graphics2D graphics) {
    smooth(graphics);
    graphics.setPaint(Color.WHITE);
    graphics.fillRect(0, 0, width, height());
    graphics.setPaint(INK);
    graphics.setFont(TITLE);
    graphics.drawString(
        shortened(Labels.printable(plot.title()), TITLE, graphics), MARGIN, MARGIN + 14);
    graphics.setPaint(new Color(PlotSeries.GREY));
    graphics.setFont(TEXT);
    for (int i = 0; i < caption.size(); i++) {
      graphics.drawString(caption.get(i), MARGIN, MARGIN + 32 + LINE * i);
    }
    paintPanels(graphics);
    double legendWidth = arrangeLegend(graphics).getWidth();
    legend.draw(
        graphics,
        new Rectangle2D.Double((width - legendWidth) / 2, panelsEnd(), legendWidth, legendHeight));
  }

  private void paintPanels(Graphics2D graphics) {
    double panelWidth = (width - MARGIN) / (double) columns;
    List<XYPlot> charts = new ArrayList<>();
    // One width for every vertical axis puts the panels' edges in line.
    AxisSpace widest = new AxisSpace();
    for (PlotPanel panel : plot.panels()) {
      XYPlot chart = new Chart(panel, plot.display()).plot();
      Rectangle2D area = new Rectangle2D.Double(0, 0, panelWidth, panelHeight);
      widest.ensureAtLeast(
          chart
              .getRangeAxis()
              .reserveSpace(graphics, chart, area, RectangleEdge.LEFT, new AxisSpace()));
      charts.add(chart);
    }
    for (int i = 0; i < charts.size(); i++) {
      int row = i % rows();
      int column = i / rows();
      charts.get(i).setFixedRangeAxisSpace(widest);
      Rectangle2D area =
          new Rectangle2D.Double(
              MARGIN / 2.0 + column * panelWidth,
              panelsStart() + row * panelHeight,
              panelWidth,
              panelHeight);
      charts.get(i).draw(graphics, area, null, null, null);
    }
  }

  private Size2D arrangeLegend(Graphics2D graphics) {
    RectangleConstraint room =
        new RectangleConstraint(
            0,
            new Range(0, width - 2 * MARGIN),
            LengthConstraintType.RANGE,
            0,
            new Range(0, width),
            LengthConstraintType.RANGE);
    return legend.arrange(graphics, room);
  }

  private List<String> wrapped(String text, Graphics2D graphics) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split(" ", -1)) {
      if (!line.isEmpty() && !fits(line + " " + word, TEXT, graphics)) {
        lines.add(line);
        line = "";
      }
      line = line.isEmpty() ? shortened(word, TEXT, graphics) : line + " " + word;
    }
    if (!line.isEmpty()) {
      lines.add(line);
    }
    return lines;
  }

  private String shortened(String text, Font font, Graphics2D graphics) {
    String shown = text;
    int letters = Math.min(text.codePointCount(0, text.length()), width / 2);
    while (!fits(shown, font, graphics)) {
      shown = text.substring(0, text.offsetByCodePoints(0, --letters)) + "…";
    }
    return shown;
  }

  private boolean fits(String text, Font font, Graphics2D graphics) {
    return graphics.getFontMetrics(font).stringWidth(text) <= width - 2 * MARGIN;
  }
}
