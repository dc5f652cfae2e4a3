package org.convect.correlations.internal.supercritical;

import static java.lang.Math.abs;

import java.util.Map;
import java.util.function.Consumer;
import org.convect.base.Warning;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.FormulaWarnings;

/**
 * What the supercritical correlations share. Their ranges include quantities with units, which no
 * groups hold: a solver checks those through {@link #checkRanges}.
 */
public final class Supercritical {
  private static final String PRESSURE = "pressure";
  private static final String MASS_FLUX = "mass flux";
  private static final String HEAT_FLUX = "heat flux";
  private static final String DIAMETER = "diameter";

  private Supercritical() {}

  /** Returns whether a correlation reads the ratios of a supercritical fluid. */
  public static boolean isFor(Description formula) {
    return formula.needs().contains(Ratio.DENSITY_RATIO)
        || formula.needs().contains(Ratio.SPECIFIC_HEAT_RATIO);
  }

  /** Returns whether the supercritical correlations are for that surface. */
  public static boolean covers(Groups groups) {
    return groups.surface() == Surface.PIPE;
  }

  /** Warns of each range with a unit that a case lies outside. Every value is SI. */
  public static void checkRanges(
      Description formula,
      double pressure,
      double massFlux,
      double heatFlux,
      double diameter,
      Consumer<Warning> sink) {
    Map<String, Double> values =
        Map.of(
            PRESSURE, pressure, MASS_FLUX, massFlux, HEAT_FLUX, abs(heatFlux), DIAMETER, diameter);
    Groups any = Groups.of(Surface.PIPE, 1, 1);
    for (Range range : formula.ranges()) {
      Double value = values.get(range.quantity());
      if (value != null) {
        Range known =
            Range.of(
                range.quantity(),
                range.symbol(),
                groups -> value,
                range.min().orElse(0),
                range.max().orElse(Double.POSITIVE_INFINITY));
        if (known.excludes(any)) {
          sink.accept(FormulaWarnings.outside(formula, known, any));
        }
      }
    }
  }

  /** Returns the flux in W/m² above which Mokry and others saw deterioration in water. */
  public static double deteriorationFlux(double massFlux) {
    return 745 * massFlux - 58_970;
  }

  static Description.Builder describe(String id) {
    return Description.builder(id)
        .surfaces(Surface.PIPE)
        .needs(Ratio.DENSITY_RATIO, Ratio.SPECIFIC_HEAT_RATIO)
        .reference(Reference.FLUID);
  }

  static Range pressure(double min, double max) {
    return withUnit(PRESSURE, "p [Pa]", min, max);
  }

  static Range massFlux(double min, double max) {
    return withUnit(MASS_FLUX, "G [kg/(m2 s)]", min, max);
  }

  static Range heatFlux(double min, double max) {
    return withUnit(HEAT_FLUX, "q″ [W/m2]", min, max);
  }

  static Range diameter(double min, double max) {
    return withUnit(DIAMETER, "D [m]", min, max);
  }

  static void checkHeated(Description formula, Groups groups, Consumer<Warning> sink) {
    if (!groups.heated()) {
      sink.accept(
          FormulaWarnings.limit(
              formula,
              words ->
                  "rests on measurements in heated flow, and this fluid is cooled; take the result as an estimate"));
    }
  }

  private static Range withUnit(String quantity, String symbol, double min, double max) {
    return Range.of(quantity, symbol, groups -> Double.NaN, min, max);
  }
}
