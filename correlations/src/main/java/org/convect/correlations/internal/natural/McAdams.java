package org.convect.correlations.internal.natural;

import static org.convect.correlations.internal.math.Powers.cbrt;
import static org.convect.correlations.internal.math.Powers.fourthRoot;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Surface;

/**
 * The classic power laws, laminar and turbulent, which do not meet.
 *
 * <p>The turbulent cylinder's 0.13 rests on one copy. Checked against Morgan's 0.125 Ra^0.333,
 * which is 5 % lower.
 */
public final class McAdams extends NaturalFormula {

  public McAdams() {
    super(
        Description.builder("mcadams")
            .surfaces(
                Surface.UPRIGHT_PLATE,
                Surface.UNSTABLE_PLATE,
                Surface.STABLE_PLATE,
                Surface.HORIZONTAL_CYLINDER,
                Surface.VERTICAL_CYLINDER)
            .formula(
"""
Nu = 0.54 Ra^(1/4) for unstable-plate and Ra < 1e7
Nu = 0.15 Ra^(1/3) for unstable-plate
Nu = 0.27 Ra^(1/4) for stable-plate
Nu = 0.53 Ra^(1/4) for horizontal-cylinder and Ra < 1e9
Nu = 0.13 Ra^(1/3) for horizontal-cylinder
Nu = 0.59 Ra^(1/4) for Ra < 1e9
Nu = 0.10 Ra^(1/3) otherwise
""")
            .range(Range.rayleigh(1e4, 1e13).on(Surface.UPRIGHT_PLATE))
            .range(Range.rayleigh(1e4, 1e13).on(Surface.VERTICAL_CYLINDER))
            .range(Range.rayleigh(1e4, 1e11).on(Surface.UNSTABLE_PLATE))
            .range(Range.rayleigh(1e5, 1e10).on(Surface.STABLE_PLATE))
            .range(Range.rayleigh(1e4, 1e12).on(Surface.HORIZONTAL_CYLINDER))
            .source("McAdams (1954); the unstable plate after Lloyd and Moran (1974)"));
  }

  @Override
  public double nusselt(Groups groups) {
    double ra = groups.rayleigh();
    boolean laminar = band(groups) == 0;
    return switch (groups.surface()) {
      case UNSTABLE_PLATE -> laminar ? 0.54 * fourthRoot(ra) : 0.15 * cbrt(ra);
      case STABLE_PLATE -> 0.27 * fourthRoot(ra);
      case HORIZONTAL_CYLINDER -> laminar ? 0.53 * fourthRoot(ra) : 0.13 * cbrt(ra);
      default -> laminar ? 0.59 * fourthRoot(ra) : 0.10 * cbrt(ra);
    };
  }

  @Override
  public int band(Groups groups) {
    double turbulentFrom =
        switch (groups.surface()) {
          case UNSTABLE_PLATE -> 1e7;
          case STABLE_PLATE -> OPEN;
          default -> 1e9;
        };
    return groups.rayleigh() < turbulentFrom ? 0 : 1;
  }
}
