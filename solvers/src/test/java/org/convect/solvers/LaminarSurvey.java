package org.convect.solvers;

import static org.convect.solvers.Fixtures.CONVECT;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.convect.base.ConvectException;
import org.convect.properties.Isobar;
import org.convect.solvers.LaminarCases.Errors;
import org.convect.solvers.LaminarCases.Shape;

/** The table and the plot of laminar auto against the equations, for docs/verification.md. */
final class LaminarSurvey {
  private static final int CASES = 400;
  private static final Map<Shape, String> NAMES =
      Map.of(
          Shape.PIPE, "Pipe",
          Shape.PLATES, "Parallel plates",
          Shape.ANNULUS, "Annulus",
          Shape.PLATE, "Flat plate");

  /** The plot's axes end at these errors and at this many decades of the viscosity ratio. */
  private static final double MOST_ERROR = 0.75;

  private static final double DECADES = 2.5;

  private record Point(Shape shape, boolean warned, double viscosityRatio, Errors errors) {}

  private final List<Point> points = new ArrayList<>();

  LaminarSurvey() {
    for (Shape shape : Shape.values()) {
      for (int seed = 0; seed < CASES; seed++) {
        try {
          add(shape, CONVECT.solve(new LaminarCases(seed).draw(shape)));
        } catch (ConvectException refused) {
          // A case that either method refuses has no error; the table counts the others.
        }
      }
    }
  }

  private void add(Shape shape, Solution auto) {
    if (!LaminarCases.isLaminar(auto)) {
      return;
    }
    Flow flow = auto.problem().flow();
    Isobar isobar = flow.fluid().isobar(flow.pressure(), flow.temperature());
    double wall =
        Math.max(
            isobar.lower().temperature(),
            Math.min(isobar.upper().temperature(), auto.surfaceTemperature()));
    double ratio = isobar.at(wall).viscosity() / isobar.at(flow.temperature()).viscosity();
    points.add(new Point(shape, !auto.warnings().isEmpty(), ratio, LaminarCases.errors(auto)));
  }

  /** Returns the rows of a Markdown table. */
  String rows() {
    StringBuilder rows = new StringBuilder();
    for (Shape shape : Shape.values()) {
      for (boolean warned : new boolean[] {false, true}) {
        List<Errors> errors =
            points.stream()
                .filter(point -> point.shape() == shape && point.warned() == warned)
                .map(Point::errors)
                .toList();
        rows.append(
            format(
                "| %s | %s | %d | %s | %s |\n",
                NAMES.get(shape),
                warned ? "Yes" : "No",
                errors.size(),
                medianAndWorst(errors, Errors::heat),
                medianAndWorst(errors, Errors::force)));
      }
    }
    return rows.toString();
  }

  private static String medianAndWorst(List<Errors> errors, ToDoubleFunction<Errors> kind) {
    double[] sizes = errors.stream().mapToDouble(kind).map(Math::abs).sorted().toArray();
    double worst = sizes[sizes.length - 1];
    return format("%.0f", 100 * sizes[sizes.length / 2])
        + " | "
        + (worst > 1 ? "over 100" : format("%.0f", 100 * worst));
  }

  /** Returns an SVG of two panels, with each error against the viscosity ratio. */
  String plot() {
    return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 820 390' font-family='sans-serif'"
        + " font-size='13' text-anchor='middle'>\n<rect width='820' height='390' fill='white'/>\n"
        + panel(60, "Heat rate or wall temperature", Errors::heat)
        + panel(460, "Pressure drop or drag", Errors::force)
        + "<text x='410' y='380'><tspan fill='#0072b2'>● no warning</tspan>"
        + "<tspan dx='20' fill='#d55e00'>● warned</tspan></text>\n</svg>\n";
  }

  private String panel(int left, String title, ToDoubleFunction<Errors> kind) {
    StringBuilder svg = new StringBuilder(format("<g transform='translate(%d 30)'>\n", left));
    svg.append(format("<text x='170' y='-12' font-weight='bold'>%s</text>\n", title));
    svg.append("<text x='170' y='322'>viscosity at the wall over that at the inlet</text>\n");
    for (int percent = -75; percent <= 75; percent += 25) {
      double y = y(percent / 100.0);
      String colour = Math.abs(percent) == 25 ? "#666" : "#ddd";
      svg.append(format("<path d='M0 %.0fh340' stroke='%s'/>", y, colour));
      svg.append(format("<text x='-6' y='%.0f' text-anchor='end'>%d %%</text>\n", y + 4, percent));
    }
    for (String ratio : List.of("0.01", "0.1", "1", "10", "100")) {
      double x = x(Double.parseDouble(ratio));
      svg.append(format("<path d='M%.0f 0v285' stroke='#ddd'/>", x));
      svg.append(format("<text x='%.0f' y='302'>%s</text>\n", x, ratio));
    }
    for (boolean warned : new boolean[] {true, false}) {
      svg.append("<path stroke-linecap='round' stroke-width='3.5' d='");
      for (Point point : points) {
        if (point.warned() == warned) {
          double y = y(kind.applyAsDouble(point.errors()));
          svg.append(format("M%.0f %.0fh0", x(point.viscosityRatio()), y));
        }
      }
      svg.append(format("' stroke='%s'/>\n", warned ? "#d55e00" : "#0072b2"));
    }
    return svg.append("</g>\n").toString();
  }

  private static double x(double ratio) {
    return 170 * (1 + Math.max(-1, Math.min(1, Math.log10(ratio) / DECADES)));
  }

  private static double y(double error) {
    return 142.5 * (1 - Math.max(-1, Math.min(1, error / MOST_ERROR)));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the tests' class path.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
