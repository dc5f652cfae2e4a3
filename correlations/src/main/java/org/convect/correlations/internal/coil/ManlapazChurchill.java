package org.convect.correlations.internal.coil;

import static java.lang.Math.pow;
import static org.convect.correlations.internal.math.Powers.cbrt;
import static org.convect.correlations.internal.math.Powers.cube;
import static org.convect.correlations.internal.math.Powers.square;

import org.convect.correlations.Boundary;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.conduit.Transition;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.formula.HeatFormula;

/** Developed laminar flow in a coil. */
public final class ManlapazChurchill extends HeatFormula {
  private static final String TEMPERATURE =
      "Nu = [(3.657 + 4.343/[1 + 957/(De^2 Pr)]^2)^3 + 1.158 [De/(1 + 0.477/Pr)]^1.5]^(1/3)";
  private static final String FLUX =
      "Nu = [(4.364 + 4.636/[1 + 1342/(De^2 Pr)]^2)^3 + 1.816 [De/(1 + 1.15/Pr)]^1.5]^(1/3)";

  public ManlapazChurchill() {
    super(describe(" (μ/μ_s)^0.14").usesWallProperties());
  }

  private static Description.Builder describe(String factor) {
    return Coils.describe("manlapaz-churchill")
        .formula(
            String.join(
                "",
                TEMPERATURE,
                factor,
                " for wall-temperature\n",
                FLUX,
                factor,
                " for flux\n",
                Coils.DEAN))
        .range(Range.of("dean", "De", Coils::dean, 1, 1000))
        .range(Range.peclet(Transition.LEAST_PECLET, OPEN))
        .range(Range.prandtl(0.005, 1600))
        .range(Coils.pastTransition(0, 1))
        .allowsFor(Ratio.RELATIVE_ROUGHNESS)
        .source("Manlapaz and Churchill (1981)");
  }

  @Override
  public double nusselt(Groups groups) {
    return constantProperties(groups) * pow(groups.viscosityRatio(), 0.14);
  }

  @Override
  public Formula inAuto(Surface surface) {
    return new Formula(describe("")) {
      @Override
      public double value(Groups groups) {
        return constantProperties(groups);
      }
    };
  }

  private static double constantProperties(Groups groups) {
    double de = Coils.dean(groups);
    double pr = groups.prandtl();
    return groups.boundary() == Boundary.FLUX
        ? cbrt(
            cube(4.364 + 4.636 / square(1 + 1342 / (de * de * pr)))
                + 1.816 * pow(de / (1 + 1.15 / pr), 1.5))
        : cbrt(
            cube(3.657 + 4.343 / square(1 + 957 / (de * de * pr)))
                + 1.158 * pow(de / (1 + 0.477 / pr), 1.5));
  }
}
