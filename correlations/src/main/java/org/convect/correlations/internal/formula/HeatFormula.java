package org.convect.correlations.internal.formula;

import java.util.Optional;
import org.convect.base.internal.Words;
import org.convect.correlations.Correlation;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.internal.Family;

/** A formula for the Nusselt number. */
public abstract class HeatFormula extends Formula implements Correlation {
  protected HeatFormula(Description description) {
    super(description);
  }

  protected HeatFormula(Description.Builder description) {
    super(description);
  }

  /** Returns a correlation as a formula, with local values derived where it has none. */
  public static HeatFormula of(Correlation correlation) {
    return correlation instanceof HeatFormula ours ? ours : new ConsumerFormula(correlation);
  }

  @Override
  public final double value(Groups groups) {
    return nusselt(groups);
  }

  /** Returns the form that its authors give for a family of fluids. */
  public Formula suitedTo(Family family) {
    return this;
  }

  /** Returns why it cannot be used on these groups, as the rest of a sentence after its id. */
  public final Optional<String> obstacle(Groups groups) {
    if (!description().surfaces().contains(groups.surface())) {
      return Optional.of(
          description().isNatural() && !groups.surface().isNatural()
              ? "is for natural convection, and does not apply to forced flow on the surface "
                  + groups.surface().id()
              : "does not apply to the surface " + groups.surface().id());
    }
    for (Ratio ratio : description().needs()) {
      if (!groups.has(ratio)) {
        return Optional.of("needs " + wanted(ratio));
      }
    }
    for (String name : description().namedRatios()) {
      if (!groups.has(name)) {
        return Optional.of("needs the ratio " + name);
      }
    }
    return refusal(groups);
  }

  /** Returns an obstacle that its description cannot express. */
  protected Optional<String> refusal(Groups groups) {
    return Optional.empty();
  }

  private static String wanted(Ratio ratio) {
    String name = Words.id(ratio).replace('-', ' ');
    return switch (ratio) {
      case FRICTION_COEFFICIENT -> "a measured drag, as a " + name;
      case DENSITY_RATIO, SPECIFIC_HEAT_RATIO ->
          "the " + name + " of a fluid above its critical pressure";
      default -> "the " + name;
    };
  }
}
