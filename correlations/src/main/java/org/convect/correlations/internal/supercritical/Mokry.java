package org.convect.correlations.internal.supercritical;

import static java.lang.Math.pow;

import java.util.function.Consumer;
import org.convect.base.Warning;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.internal.conduit.Transition;
import org.convect.correlations.internal.formula.HeatFormula;

/** A pipe at a supercritical pressure, from measurements in heated upward flow of water. */
public final class Mokry extends HeatFormula {
  public Mokry() {
    super(
        Supercritical.describe("mokry")
            .formula("Nu = 0.0061 Re^0.904 (Pr (c_m/c_p))^0.684 (ρ_s/ρ)^0.564")
            .range(Range.reynolds(Transition.TURBULENT_START, OPEN))
            .range(Supercritical.pressure(22.8e6, 29.4e6))
            .range(Supercritical.massFlux(200, 1500))
            .range(Supercritical.heatFlux(70e3, 1250e3))
            .range(Supercritical.diameter(0.003, 0.038))
            .source("Mokry et al. (2011); mean error 32 % on a wide database under a given flux"));
  }

  @Override
  public double nusselt(Groups groups) {
    return 0.0061
        * pow(groups.reynolds(), 0.904)
        * pow(groups.prandtl() * groups.get(Ratio.SPECIFIC_HEAT_RATIO), 0.684)
        * pow(groups.get(Ratio.DENSITY_RATIO), 0.564);
  }

  @Override
  public void caveats(Groups groups, Consumer<Warning> sink) {
    Supercritical.checkHeated(description(), groups, sink);
  }
}
