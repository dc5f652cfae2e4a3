package org.convect.correlations.internal.conduit;

import static java.lang.Math.sqrt;
import static org.convect.correlations.internal.math.Powers.square;

import org.convect.correlations.Description;
import org.convect.correlations.Entry;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.formula.Surfaces;

/** The laminar Darcy factor, with the extra drop of a velocity profile that is still forming. */
public final class LaminarFriction extends Formula {
  public LaminarFriction() {
    super(
        LaminarEntry.laminar(Description.builder("laminar-friction"))
            .surfaces(Surface.PIPE)
            .surfaces(Surfaces.otherSections())
            .formula(
                """
            f = [fRe_∞^2 + 13.76^2 Re (D/L)]^(1/2)/Re for combined
            f = fRe_∞/Re otherwise
            """)
            .source("Exact solutions, with the entry after Muzychka and Yovanovich (2004)"));
  }

  @Override
  public double value(Groups groups) {
    return sqrt(square(DevelopedSection.friction(groups)) + entry(groups)) / groups.reynolds();
  }

  @Override
  public double local(Groups groups, double fraction) {
    double developed = square(DevelopedSection.friction(groups));
    double entry = entry(groups) / fraction;
    return (developed + entry / 2) / sqrt(developed + entry) / groups.reynolds();
  }

  private static double entry(Groups groups) {
    return groups.entry() == Entry.COMBINED
        ? square(13.76) * groups.reynolds() / groups.get(Ratio.LENGTH_RATIO)
        : 0;
  }

  @Override
  public double given(String symbol, Groups groups) {
    return DevelopedSection.given(symbol, groups);
  }
}
