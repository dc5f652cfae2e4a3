package org.convect.correlations.internal.natural;

import static java.lang.Math.pow;
import static org.convect.correlations.internal.math.Powers.cbrt;
import static org.convect.correlations.internal.math.Powers.fourthRoot;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Surface;

/**
 * A level plate that the fluid rises or sinks away from: a blend of a laminar and a turbulent form.
 */
public final class RaithbyHollands extends NaturalFormula {

  public RaithbyHollands() {
    super(
        Description.builder("raithby-hollands")
            .surfaces(Surface.UNSTABLE_PLATE)
            .formula(
"""
Nu = (Nu_l^10 + Nu_t^10)^(1/10)
Nu_l = 1.4/ln(1 + 1.4/(0.560 X^(1/4)))
Nu_t = 0.14 Ra^(1/3) (1 + 0.0107 Pr)/(1 + 0.01 Pr)
"""
                    + PrandtlFunction.PLATE.defining("X"))
            .range(Range.rayleigh(1, 1e11))
            .source("Raithby and Hollands, in the Handbook of Heat Transfer (1998)"));
  }

  @Override
  public double nusselt(Groups groups) {
    double pr = groups.prandtl();
    double laminar = thickLayer(1.4, 0.560 * fourthRoot(PrandtlFunction.PLATE.rayleigh(groups)));
    double turbulent = 0.14 * cbrt(groups.rayleigh()) * (1 + 0.0107 * pr) / (1 + 0.01 * pr);
    return pow(pow(laminar, 10) + pow(turbulent, 10), 0.1);
  }
}
