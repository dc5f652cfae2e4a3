package org.convect.correlations.internal.conduit;

import java.util.Optional;
import org.convect.correlations.Description;
import org.convect.correlations.Entry;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.HeatFormula;
import org.convect.correlations.internal.formula.Surfaces;

/** Laminar flow far from the entry, in any known section. */
public final class LaminarDeveloped extends HeatFormula {
  public LaminarDeveloped() {
    super(
        LaminarEntry.laminar(Description.builder("laminar-developed"))
            .surfaces(Surface.PIPE)
            .surfaces(Surfaces.otherSections())
            .formula(
                """
            Nu = 3.66 for pipe and wall-temperature
            Nu = 4.364 for pipe and flux
            Nu = Nu_∞ otherwise
            """)
            .range(Range.peclet(Transition.LEAST_PECLET, OPEN))
            .range(Range.of("graetz", "Gz", LaminarDeveloped::graetzOfEntry, 0, 2))
            .source("Exact solutions; rectangles and annuli solved numerically for any ratio"));
  }

  /** From Gz 2 on, the entry adds more than about 3 % to the mean. */
  private static double graetzOfEntry(Groups groups) {
    return groups.entry() != Entry.DEVELOPED && groups.has(Ratio.LENGTH_RATIO)
        ? LaminarEntry.graetz(groups)
        : Double.NaN;
  }

  @Override
  protected Optional<String> refusal(Groups groups) {
    return DevelopedSection.missing(groups);
  }

  @Override
  public double nusselt(Groups groups) {
    return DevelopedSection.nusselt(groups);
  }

  @Override
  public double given(String symbol, Groups groups) {
    return DevelopedSection.given(symbol, groups);
  }
}
