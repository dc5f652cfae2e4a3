package org.convect.correlations.internal.conduit;

import static java.lang.Math.pow;

import java.util.function.Consumer;
import org.convect.base.Warning;
import org.convect.correlations.Boundary;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;

/** A liquid metal under a uniform flux. */
public final class Skupinski extends TurbulentFormula {
  public Skupinski() {
    super(
        Description.builder("skupinski")
            .formula("Nu = 4.82 + 0.0185 Pe^0.827")
            .range(Range.reynolds(3.6e3, 9.05e5))
            .range(Range.peclet(100, 1e4))
            .range(Range.prandtl(0, 0.1))
            .boundary(Boundary.FLUX)
            .source("Skupinski, Tortel and Vautrey (1965)"));
  }

  @Override
  public double nusselt(Groups groups) {
    return 4.82 + 0.0185 * pow(groups.reynolds() * groups.prandtl(), 0.827);
  }

  @Override
  public void caveats(Groups groups, Consumer<Warning> sink) {
    requireRoundPipe(groups, sink);
  }
}
