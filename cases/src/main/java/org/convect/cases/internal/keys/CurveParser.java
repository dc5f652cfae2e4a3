package org.convect.cases.internal.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.convect.base.ConvectException;
import org.convect.cases.internal.keys.CurvePoints.Point;
import org.convect.cases.internal.table.Column;
import org.convect.cases.internal.units.DecimalMark;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.units.Unit;
import org.convect.cases.internal.units.UserText;
import org.jspecify.annotations.Nullable;

/**
 * Reads a curve from {@code 0 cfm: 45 Pa; 20 cfm: 30 Pa}, or from two pasted columns, whose
 * headings may give the units.
 */
final class CurveParser {
  /** What may stand between two pasted columns. A bare comma is last, as it may mark decimals. */
  private static final List<Pattern> GAPS =
      List.of(
          Pattern.compile("\t"),
          Pattern.compile(";"),
          Pattern.compile(",\\h"),
          Pattern.compile("\\h+(?=[-+−]?[\\d.])"),
          Pattern.compile(","));

  private final Key key;
  private final CurveForm form;
  private final DecimalMark mark;
  private final List<String[]> pairs = new ArrayList<>();
  private String @Nullable [] headings;

  private CurveParser(Key key, CurveForm form, DecimalMark mark) {
    this.key = key;
    this.form = form;
    this.mark = mark;
  }

  /** Returns whether text is meant as a curve, and not as one number. */
  static boolean isCurve(String text) {
    return text.indexOf(':') >= 0 || text.indexOf(';') >= 0 || text.indexOf('\n') >= 0;
  }

  /**
   * Reads a key's curve.
   *
   * @param column the unit of a bare y, if the heading of a table gives one
   */
  static CurvePoints parse(
      Key key, CurveForm form, String text, @Nullable Unit column, DecimalMark mark) {
    CurveParser parser = new CurveParser(key, form, mark);
    parser.split(UserText.narrow(text));
    CurvePoints curve = parser.inAnyDimension(column);
    parser.requireOrder(curve.points());
    return curve;
  }

  private void split(String text) {
    boolean inline = text.indexOf(':') >= 0;
    for (String part : text.split(inline ? "[;\\r\\n]" : "[\\r\\n]", -1)) {
      String line = UserText.strip(part);
      if (line.isEmpty()) {
        continue;
      }
      String[] pair = inline ? line.split(":", -1) : columns(line);
      if (pair.length != 2) {
        throw refusal(
            "has the point "
                + UserText.quote(line)
                + "; give each as two numbers, as in "
                + key.curveExample());
      }
      if (!inline && pairs.isEmpty() && headings == null && Character.isLetter(line.charAt(0))) {
        headings = pair;
      } else if (pairs.size() == form.mostPoints()) {
        throw refusal("is over the limit of " + form.mostPoints() + " points; give fewer");
      } else {
        pairs.add(pair);
      }
    }
    if (pairs.size() < 2) {
      throw refusal(
          "has "
              + (pairs.isEmpty() ? "no" : "only one")
              + " point; give two or more, as in "
              + key.curveExample());
    }
  }

  private static String[] columns(String line) {
    for (Pattern gap : GAPS) {
      String[] cells = gap.split(line, -1);
      if (cells.length > 1) {
        return cells;
      }
    }
    return new String[] {line};
  }

  /** The first dimension that all the values have. If none does, the one that got furthest errs. */
  private CurvePoints inAnyDimension(@Nullable Unit column) {
    List<Dimension> dimensions = new ArrayList<>(List.of(key.dimension()));
    dimensions.addAll(form.otherY());
    ConvectException fault = null;
    int furthest = -1;
    for (Dimension dimension : dimensions) {
      List<Point> points = new ArrayList<>();
      try {
        Unit xUnit = headingUnit(0, form.x(), null);
        Unit yUnit = headingUnit(1, dimension, column);
        for (String[] pair : pairs) {
          String name = "point " + (points.size() + 1);
          points.add(
              new Point(
                  exact(name, pair[0], form.x(), xUnit), exact(name, pair[1], dimension, yUnit)));
        }
        return new CurvePoints(List.copyOf(points), dimension);
      } catch (ConvectException e) {
        fault = points.size() > furthest ? e : fault;
        furthest = Math.max(furthest, points.size());
      }
    }
    throw refusal("cannot be read: " + (fault == null ? "" : fault.getMessage()));
  }

  private @Nullable Unit headingUnit(int side, Dimension dimension, @Nullable Unit otherwise) {
    if (headings == null) {
      return otherwise;
    }
    Column heading = Column.of(UserText.strip(headings[side]), name -> false);
    if (heading.unitText().isEmpty() && !dimension.si().symbol().isEmpty()) {
      // The heading may be a unit alone, or hold one without brackets: SI would then be wrong.
      throw ConvectException.invalidInput(
          "the heading",
          "is " + UserText.quote(heading.heading()) + "; add its unit in square brackets");
    }
    return heading.unit(dimension).orElse(otherwise);
  }

  private Quantity exact(String name, String text, Dimension dimension, @Nullable Unit unit) {
    Quantity number = Quantity.parse(name, UserText.strip(text), dimension, unit, mark);
    if (number.uncertain()) {
      throw ConvectException.invalidInput(name, "is " + number.typed() + "; give an exact value");
    }
    return number;
  }

  private void requireOrder(List<Point> points) {
    Quantity first = points.get(0).x();
    if (form.x() == Dimension.TEMPERATURE && first.value() <= 0) {
      throw refusal("starts at " + first.typed() + "; give a temperature above absolute zero");
    }
    for (int i = 1; i < points.size(); i++) {
      Quantity x = points.get(i).x();
      Quantity before = points.get(i - 1).x();
      String place = "has " + x.typed() + " at point " + (i + 1);
      if (x.value() < before.value()) {
        throw refusal(place + ", after " + before.typed() + "; give the points in rising order");
      }
      if (x.value() == before.value() && !form.steps()) {
        throw refusal(place + ", as at the point before; keep one of the two");
      }
      if (i > 1 && x.value() == points.get(i - 2).x().value()) {
        throw refusal(place + ", as at the two before; a step has two points, so keep only those");
      }
    }
  }

  private ConvectException refusal(String problem) {
    return ConvectException.invalidInput(key.id(), problem);
  }
}
