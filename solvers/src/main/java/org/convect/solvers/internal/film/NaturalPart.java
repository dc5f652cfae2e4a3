package org.convect.solvers.internal.film;

import org.convect.correlations.Groups;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.Model;
import org.convect.correlations.internal.natural.MixedRule;
import org.convect.properties.FluidProperties;
import org.jspecify.annotations.Nullable;

/**
 * The natural convection within a body's h. Each h is in W/(m² K).
 *
 * @param surface the way of natural convection that gave the largest h
 * @param properties at the film temperature
 * @param buoyancy B, the relative fall in density at the wall; above 0 if the fluid there rises
 * @param mixing how it combines with a forced flow; null in still fluid
 */
public record NaturalPart(
    NaturalSurface surface,
    Model model,
    Groups groups,
    Evaluation evaluation,
    FluidProperties properties,
    double buoyancy,
    double h,
    @Nullable Mixing mixing) {

  /** The forced h, the h of conduction alone, and the rule that joins them to the natural one. */
  public record Mixing(double forcedH, double conductionH, MixedRule rule) {
    public double with(double naturalH) {
      return rule.h(forcedH, naturalH, conductionH);
    }
  }

  public NaturalPart with(Mixing forced) {
    return new NaturalPart(surface, model, groups, evaluation, properties, buoyancy, h, forced);
  }

  /** Returns whether this part is large enough beside the forced one for its ranges to matter. */
  public boolean matters() {
    return mixing == null || h >= mixing.forcedH() / 2;
  }

  /** Returns whether the forced part is large enough beside this one for its ranges to matter. */
  public boolean forcedMatters() {
    return mixing != null && mixing.forcedH() >= h / 2;
  }

  /** Returns the lowest local h of this part under a uniform flux. */
  public double lowestH() {
    return h == 0 ? 0 : h * model.localAtPeak(groups, evaluation) / evaluation.value();
  }
}
