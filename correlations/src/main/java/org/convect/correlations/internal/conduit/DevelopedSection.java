package org.convect.correlations.internal.conduit;

import static java.lang.Math.log;

import java.util.Optional;
import org.convect.base.internal.Require;
import org.convect.correlations.Boundary;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.math.Series;

/** Developed laminar flow in each section, on its hydraulic diameter. */
public final class DevelopedSection {
  private DevelopedSection() {}

  /** Returns Nu∞; under flux, for a wall at one temperature around each section. */
  static double nusselt(Groups groups) {
    boolean flux = groups.boundary() == Boundary.FLUX;
    return switch (groups.surface()) {
      case PIPE -> flux ? 4.364 : 3.66;
      case PLATES -> flux ? 8.235 : 7.541;
      case PLATES_ONE_HEATED -> flux ? 5.385 : 4.861;
      case TRIANGLE -> flux ? 3.11 : 2.49;
      case RECTANGLE ->
          rectangle(flux ? SectionFits.RECTANGLE_FLUX : SectionFits.RECTANGLE_TEMPERATURE, groups);
      case ANNULUS_INNER ->
          innerWall(flux ? SectionFits.INNER_FLUX : SectionFits.INNER_TEMPERATURE, groups);
      case ANNULUS_OUTER ->
          annulus(flux ? SectionFits.OUTER_FLUX : SectionFits.OUTER_TEMPERATURE, groups);
      default -> Double.NaN;
    };
  }

  /** Returns a bound on {@link #nusselt} that takes no series to work out. */
  static double mostNusselt(Groups groups) {
    return switch (groups.surface()) {
      case PIPE -> 4.4;
      case ANNULUS_INNER -> 5.4 + 1 / groups.get(Ratio.DIAMETER_RATIO);
      default -> 8.3;
    };
  }

  /** Returns the Darcy f Re. */
  static double friction(Groups groups) {
    return switch (groups.surface()) {
      case PIPE -> 64;
      case PLATES, PLATES_ONE_HEATED -> 96;
      case TRIANGLE -> 53.3;
      case RECTANGLE -> rectangle(SectionFits.RECTANGLE_FRICTION, groups);
      case ANNULUS_INNER, ANNULUS_OUTER -> annulus(SectionFits.ANNULUS_FRICTION, groups);
      default -> Double.NaN;
    };
  }

  /**
   * Returns θ/Nu∞ of an annulus under flux. By reciprocity, the outer wall's is r times the
   * inner's.
   */
  public static double influence(Groups groups) {
    double inner =
        innerWall(SectionFits.INNER_INFLUENCE, groups) / innerWall(SectionFits.INNER_FLUX, groups);
    return groups.surface() == Surface.ANNULUS_INNER
        ? inner
        : groups.get(Ratio.DIAMETER_RATIO) * inner;
  }

  /** Returns the symbols that the laminar formulas take from here. */
  static double given(String symbol, Groups groups) {
    return switch (symbol) {
      case "Nu_∞" -> nusselt(groups);
      case "fRe_∞" -> friction(groups);
      default -> Double.NaN;
    };
  }

  /** Returns the ratio that these groups lack for their section, as an obstacle. */
  static Optional<String> missing(Groups groups) {
    return switch (groups.surface()) {
      case RECTANGLE ->
          groups.has(Ratio.ASPECT_RATIO) ? Optional.empty() : Optional.of("needs the aspect ratio");
      case ANNULUS_INNER, ANNULUS_OUTER ->
          groups.has(Ratio.DIAMETER_RATIO)
              ? Optional.empty()
              : Optional.of("needs the diameter ratio");
      default -> Optional.empty();
    };
  }

  private static double rectangle(double[] series, Groups groups) {
    return Series.chebyshev(
        series, Require.between("aspect ratio", groups.get(Ratio.ASPECT_RATIO), "", 0, 1));
  }

  private static double annulus(double[] series, Groups groups) {
    return Series.chebyshev(series, stretched(groups));
  }

  private static double innerWall(double[] series, Groups groups) {
    return annulus(series, groups) * stretched(groups) / groups.get(Ratio.DIAMETER_RATIO);
  }

  private static double stretched(Groups groups) {
    return 1
        / (1 - log(Require.between("diameter ratio", groups.get(Ratio.DIAMETER_RATIO), "", 0, 1)));
  }
}
