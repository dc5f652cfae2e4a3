package org.convect.correlations.internal.fin;

import static java.lang.Math.sqrt;
import static org.convect.correlations.internal.math.Powers.cube;
import static org.convect.correlations.internal.math.Powers.fourthRoot;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.HeatFormula;

/**
 * The open, vertical fins of a heat sink in a still fluid. The grooves take Bar-Cohen and
 * Rohsenow's formula for isothermal plates. The outer faces and the tips take its limit for a lone
 * plate.
 *
 * <p>The ranges rest on one copy. Checked by two limits: narrow grooves give the developed El/24,
 * and wide ones the laminar plate's 0.59 Ra^(1/4).
 */
public final class BarCohenRohsenow extends HeatFormula {
  public BarCohenRohsenow() {
    super(
        Description.builder("bar-cohen-rohsenow")
            .surfaces(Surface.OPEN_HEAT_SINK)
            .formula(
                """
                Nu = (A_g Nu_g + A_o Nu_o)/(A_g + A_o)
                Nu_g = (576/El^2 + 2.873/El^(1/2))^(-1/2)
                Nu_o = 0.59 El^(1/4)
                El = Ra/(L/D)
                A_g = (N_f - 1) (2 (H_f/D) + 1)
                A_o = 2 (H_f/D) + N_f (t_f/D)
                """)
            .range(Range.of("elenbaas", "El", BarCohenRohsenow::elenbaas, 0.1, 1e5))
            .range(
                Range.of("rayleigh on the length", "Ra_L", BarCohenRohsenow::plateRayleigh, 0, 1e9))
            .needs(
                Ratio.LENGTH_RATIO,
                Ratio.FIN_HEIGHT_RATIO,
                Ratio.FIN_THICKNESS_RATIO,
                Ratio.FIN_COUNT)
            .reference(Reference.FILM)
            .source("Bar-Cohen and Rohsenow (1984); the weighting by area is Convect's own"));
  }

  private static double elenbaas(Groups groups) {
    return groups.rayleigh() / groups.get(Ratio.LENGTH_RATIO);
  }

  /** Returns Ra on the fins' vertical length. */
  public static double plateRayleigh(Groups groups) {
    return groups.rayleigh() * cube(groups.get(Ratio.LENGTH_RATIO));
  }

  /** Returns Nu of a groove, on its width. */
  static double groove(double elenbaas) {
    return elenbaas / sqrt(576 + 2.873 * elenbaas * sqrt(elenbaas));
  }

  @Override
  public double nusselt(Groups groups) {
    double count = groups.get(Ratio.FIN_COUNT);
    double height = groups.get(Ratio.FIN_HEIGHT_RATIO);
    double grooves = (count - 1) * (2 * height + 1);
    double outer = 2 * height + count * groups.get(Ratio.FIN_THICKNESS_RATIO);
    double elenbaas = elenbaas(groups);
    return (grooves * groove(elenbaas) + outer * 0.59 * fourthRoot(elenbaas)) / (grooves + outer);
  }
}
