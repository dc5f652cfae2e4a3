package org.convect.cli.render.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** The strokes and symbols that panels and legend share. */
final class Strokes {
  static final Stroke HAIR = new BasicStroke(1);
  static final Stroke OUTLINE = new BasicStroke(1.4f);
  static final Stroke SOLID = new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  static final Stroke DASHED = broken(1.5f, 7, 4);
  static final Stroke DOTTED = broken(1.6f, 2, 3);
  static final Stroke MARK = broken(1.2f, 4, 3);
  static final Shape DOT = circle(2.6);
  static final Shape POINT = circle(4);
  static final Shape RING = circle(3);
  static final Shape TRIANGLE = polygon(0, -4.4, 4.2, 3.2, -4.2, 3.2);
  static final Shape CROSS = cross(3.5);
  static final Color FAILURE = new Color(0xb3141c);

  private Strokes() {}

  private static Stroke broken(float width, float on, float off) {
    return new BasicStroke(
        width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {on, off}, 0);
  }

  private static Shape circle(double radius) {
    return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
  }

  private static Shape polygon(double... xy) {
    Path2D path = new Path2D.Double();
    path.moveTo(xy[0], xy[1]);
    for (int i = 2; i < xy.length; i += 2) {
      path.lineTo(xy[i], xy[i + 1]);
    }
    path.closePath();
    return path;
  }

  private static Shape cross(double arm) {
    return polygon(0, 0, -arm, -arm, arm, arm, 0, 0, -arm, arm, arm, -arm);
  }
}
