package org.convect.correlations.internal.supercritical;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.function.Consumer;
import org.convect.base.Warning;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.internal.formula.HeatFormula;

/**
 * A pipe at a supercritical pressure, from measurements in heated upward flow of water.
 *
 * <p>The ranges rest on one copy. The formula was checked against Python's ht.
 */
public final class Jackson extends HeatFormula {
  public Jackson() {
    super(
        Supercritical.describe("jackson")
            .formula(
                """
      Nu = 0.0183 Re^0.82 Pr^0.5 (ρ_s/ρ)^0.3 (c_m/c_p)^n
      n = 0.4 + 0.2 max(0, (T/T_pc)/(T/T_s) - 1) w for heated
      n = 0.4 for cooled
      w = min(1, max(0, 1 - 5 ((T/T_pc) - 1)))
      """)
            .range(Range.reynolds(8e4, 5e5))
            .range(Supercritical.pressure(23.4e6, 29.3e6))
            .range(Supercritical.massFlux(700, 3600))
            .range(Supercritical.heatFlux(46e3, 2600e3))
            .range(Supercritical.diameter(0.0016, 0.020))
            .allowsFor(Ratio.PSEUDOCRITICAL_RATIO)
            .source("Jackson (2002); mean error 11.5 % where heat transfer is enhanced"));
  }

  @Override
  public double nusselt(Groups groups) {
    double bulk = groups.get(Ratio.PSEUDOCRITICAL_RATIO);
    double wall = bulk / groups.temperatureRatio();
    double n =
        groups.heated() ? 0.4 + 0.2 * max(0, wall - 1) * min(1, max(0, 1 - 5 * (bulk - 1))) : 0.4;
    return 0.0183
        * pow(groups.reynolds(), 0.82)
        * sqrt(groups.prandtl())
        * pow(groups.get(Ratio.DENSITY_RATIO), 0.3)
        * pow(groups.get(Ratio.SPECIFIC_HEAT_RATIO), n);
  }

  @Override
  public void caveats(Groups groups, Consumer<Warning> sink) {
    Supercritical.checkHeated(description(), groups, sink);
  }
}
