package org.convect.correlations.internal.plate;

import static java.lang.Math.abs;
import static java.lang.Math.log;
import static java.lang.Math.log10;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.convect.correlations.internal.math.Powers.twoThirds;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.convect.correlations.Boundary;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.PlateLayer;
import org.convect.correlations.internal.formula.HeatFormula;
import org.convect.correlations.internal.math.GaussRule;

/** A smooth plate with a gradual transition, which starts at the transition Reynolds number. */
public final class Lienhard extends HeatFormula {
  /**
   * Re_x/Re_c at the ends of the pieces that are integrated. They are shortest near the transition.
   */
  private static final double[] BREAKS = {0.125, 0.5, 1, 1.5, 2, 3, 4, 8, 16, 64};

  private static final int SECTIONS = 60;

  public Lienhard() {
    super(
        Description.builder("lienhard")
            .surfaces(Surface.PLATE)
            .formula(
                PlateFormula.MEAN
                    + """
            Nu_x = [Nu_l^5 + (Nu_tr^(-10) + Nu_t^(-10))^(-1/2)]^(1/5)
            Nu_l = C_l Re_x^(1/2) Pr^(1/3)
            Nu_tr = C_l Re_c^(1/2) Pr^(1/3) (Re_x/Re_c)^c
            c = 0.9922 log(Re_c) - 3.013
            Nu_t = Re_x Pr (Cf/2)/[1 + 12.7 (Cf/2)^(1/2) (Pr^(2/3) - 1)]
            Cf = 0.455/ln(0.06 Re_x)^2
            C_l = 0.332 for wall-temperature
            C_l = 0.453 for flux
            """)
            .range(Range.of(Ratio.TRANSITION_REYNOLDS, 3e4, 5e5))
            .range(Range.prandtl(0.6, OPEN))
            .range(Range.peclet(100, OPEN))
            .reference(Reference.FILM)
            .source("Lienhard (2020)"));
  }

  @Override
  protected Optional<String> refusal(Groups groups) {
    if (groups.get(Ratio.UNHEATED_FRACTION) > 0 || groups.get(Ratio.RELATIVE_ROUGHNESS) > 0) {
      return Optional.of("is not offered with an unheated length or a roughness");
    }
    // Below this, the transitional term would rise more slowly than the laminar one.
    return exponent(groups) > 0.5
        ? Optional.empty()
        : Optional.of("needs a laminar run, with a transition reynolds of 30000 to 500000");
  }

  private static double exponent(Groups groups) {
    return 0.9922 * log10(groups.get(Ratio.TRANSITION_REYNOLDS)) - 3.013;
  }

  @Override
  public double nusselt(Groups groups) {
    DoubleUnaryOperator local = along(groups);
    double[] breaks = BREAKS.clone();
    for (int i = 0; i < breaks.length; i++) {
      breaks[i] *= PlateLayer.transition(groups);
    }
    DoubleUnaryOperator integrand =
        groups.boundary() == Boundary.FLUX ? x -> 1 / local.applyAsDouble(x) : local;
    return PlateFormula.mean(groups, GaussRule.integral(integrand, 0, 1, breaks));
  }

  @Override
  public double local(Groups groups, double fraction) {
    return along(groups).applyAsDouble(fraction);
  }

  /** The lowest h is at the trailing edge, or in the dip where the transition starts. */
  @Override
  public double localAtPeak(Groups groups, double mean) {
    DoubleUnaryOperator local = along(groups);
    double right = min(1, 1.5 * PlateLayer.transition(groups));
    double left = right / 3;
    for (int i = 0; i < SECTIONS; i++) {
      double third = (right - left) / 3;
      if (local.applyAsDouble(left + third) < local.applyAsDouble(right - third)) {
        right -= third;
      } else {
        left += third;
      }
    }
    return min(local.applyAsDouble(right), local.applyAsDouble(1));
  }

  private static DoubleUnaryOperator along(Groups groups) {
    double scale = SmoothLayer.LAMINAR.scale(groups);
    double start = PlateLayer.transition(groups);
    double c = exponent(groups);
    double sublayer = 12.7 * (twoThirds(groups.prandtl()) - 1);
    return x -> {
      double re = groups.reynolds() * x;
      double laminar = scale * sqrt(x);
      double transitional = scale * sqrt(start) * pow(x / start, c);
      double inverseRoot =
          abs(log(0.06 * re)) / sqrt(0.455 / 2); // (Cf/2)^(-1/2), which has no pole.
      double turbulent = re * groups.prandtl() / (inverseRoot * (inverseRoot + sublayer));
      double gain = 1 / sqrt(pow(laminar / transitional, 10) + pow(laminar / turbulent, 10));
      return laminar * pow(1 + gain, 0.2) / x;
    };
  }
}
