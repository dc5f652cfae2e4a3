package org.convect.correlations.internal.conduit;

import static java.lang.Math.pow;

import java.util.function.Consumer;
import org.convect.base.Warning;
import org.convect.correlations.Boundary;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;

/** A liquid metal at a uniform wall temperature. */
public final class SebanShimazaki extends TurbulentFormula {
  public SebanShimazaki() {
    super(
        Description.builder("seban-shimazaki")
            .formula("Nu = 5.0 + 0.025 Pe^0.8")
            .range(Range.reynolds(Transition.TURBULENT_START, OPEN))
            .range(Range.peclet(100, OPEN))
            .range(Range.prandtl(0, 0.1))
            .boundary(Boundary.TEMPERATURE)
            .source("Seban and Shimazaki (1951)"));
  }

  @Override
  public double nusselt(Groups groups) {
    return 5.0 + 0.025 * pow(groups.reynolds() * groups.prandtl(), 0.8);
  }

  @Override
  public void caveats(Groups groups, Consumer<Warning> sink) {
    requireRoundPipe(groups, sink);
  }
}
