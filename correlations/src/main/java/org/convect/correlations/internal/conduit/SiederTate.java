package org.convect.correlations.internal.conduit;

import static java.lang.Math.pow;
import static org.convect.correlations.internal.math.Powers.cbrt;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;

/** A power law with a correction for the viscosity at the wall. */
public final class SiederTate extends TurbulentFormula {
  public SiederTate() {
    super(
        Description.builder("sieder-tate")
            .formula("Nu = 0.027 Re^0.8 Pr^(1/3) (μ/μ_s)^0.14")
            .range(Range.reynolds(1e4, OPEN))
            .range(Range.prandtl(0.7, 16700))
            .usesWallProperties()
            .source("Sieder and Tate (1936)"));
  }

  @Override
  public double nusselt(Groups groups) {
    return 0.027
        * pow(groups.reynolds(), 0.8)
        * cbrt(groups.prandtl())
        * pow(groups.viscosityRatio(), 0.14);
  }
}
