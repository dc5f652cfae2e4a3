package org.convect.correlations.internal.plate;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.function.Consumer;
import org.convect.base.Warning;
import org.convect.correlations.Boundary;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.PlateLayer;
import org.convect.correlations.internal.formula.HeatFormula;

/** A plate whose layer is laminar up to some place and turbulent from there on. */
abstract class PlateFormula extends HeatFormula {
  static final String SOURCE =
      "Incropera et al., Fundamentals of Heat and Mass Transfer, chapter 7";

  /** Under a uniform flux the mean wall excess sets h, so the mean is harmonic. */
  static final String MEAN =
      """
      Nu = mean(Nu_x/(x/L)) for wall-temperature
      Nu = 1/mean((x/L)/Nu_x) for flux
      """;

  static final String TURBULENT =
      """
      Nu_x = C_t Re_x^0.8 Pr^(1/3)/B_t otherwise
      C_t = 0.0296 for wall-temperature
      C_t = 0.0308 for flux
      """;

  /** What an unheated length divides the laminar local value by. */
  static final String LAMINAR_DIVISOR =
"""
B_l = 1 for ξ/L = 0
B_l = [1 - (ξ/x)^(3/4)]^(1/3) for wall-temperature
B_l = ibeta(1 - (ξ/x)^(3/4), 1/3, 4/3) for flux
""";

  /**
   * The same for a turbulent layer. Under flux it is checked only as the sum of temperature steps.
   */
  static final String TURBULENT_DIVISOR =
"""
B_t = 1 for ξ/L = 0
B_t = [1 - (ξ/x)^0.9]^(1/9) for wall-temperature
B_t = ibeta(1 - (ξ/x)^0.9, 1/9, 10/9) for flux
""";

  static final String ANY_PRANDTL =
      """
      C_l = 0.3387/[1 + (0.0468/Pr)^(2/3)]^(1/4) for wall-temperature
      C_l = 0.4637/[1 + (0.0207/Pr)^(2/3)]^(1/4) for flux
      """;

  PlateFormula(Description.Builder description) {
    super(
        description
            .surfaces(Surface.PLATE)
            .reference(Reference.FILM)
            .allowsFor(Ratio.UNHEATED_FRACTION));
  }

  /** Returns the range of a formula that needs the layer to be laminar all along. */
  static Range laminarThroughout() {
    return pastTransition(0, 1);
  }

  static Range pastTransition(double min, double max) {
    return Range.of(
        "reynolds over transition reynolds",
        "Re/Re_c",
        groups -> 1 / PlateLayer.transition(groups),
        min,
        max);
  }

  /** Returns the mean Nu from the integral that {@link SmoothLayer#integral} takes. */
  static double mean(Groups groups, double integral) {
    double heated = 1 - groups.get(Ratio.UNHEATED_FRACTION);
    return groups.boundary() == Boundary.FLUX ? heated / integral : integral / heated;
  }

  abstract SmoothLayer laminar(Groups groups);

  /** Returns x/L where this formula's layer turns turbulent. */
  double transition(Groups groups) {
    return PlateLayer.transition(groups);
  }

  double turbulentLocal(Groups groups, double x) {
    return SmoothLayer.TURBULENT.local(groups, x);
  }

  double turbulentIntegral(Groups groups, double from) {
    return SmoothLayer.TURBULENT.integral(groups, from, 1);
  }

  @Override
  public final double nusselt(Groups groups) {
    double start = groups.get(Ratio.UNHEATED_FRACTION);
    double turn = min(1, max(start, transition(groups)));
    return mean(
        groups, laminar(groups).integral(groups, start, turn) + turbulentIntegral(groups, turn));
  }

  @Override
  public final double local(Groups groups, double x) {
    return x <= transition(groups) ? laminar(groups).local(groups, x) : turbulentLocal(groups, x);
  }

  @Override
  public final double localAtPeak(Groups groups, double mean) {
    double turn = transition(groups);
    boolean turnsWhereHeated = turn > groups.get(Ratio.UNHEATED_FRACTION) && turn < 1;
    return turnsWhereHeated ? min(local(groups, turn), local(groups, 1)) : local(groups, 1);
  }

  @Override
  public int band(Groups groups) {
    double turn = transition(groups);
    return turn >= 1 ? 0 : turn > groups.get(Ratio.UNHEATED_FRACTION) ? 1 : 2;
  }

  @Override
  public final void caveats(Groups groups, Consumer<Warning> sink) {
    if (transition(groups) > 0) {
      RoughWall.checkTrip(groups, sink);
    }
  }
}
