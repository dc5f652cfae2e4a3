package org.convect.solvers.internal.state;

import org.convect.correlations.Groups;
import org.convect.correlations.internal.Evaluation;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.jspecify.annotations.Nullable;

/**
 * What friction does over a whole channel.
 *
 * @param darcy the mean Darcy factor; NaN in a bank or bed
 * @param formula the formula behind it; null if it was integrated, or given by the user
 */
public record ChannelFriction(
    double darcy, double pressureDrop, double pumpPower, @Nullable Evaluation formula) {
  /** That of a channel with no formula for it. */
  public static final ChannelFriction UNKNOWN =
      new ChannelFriction(Double.NaN, Double.NaN, Double.NaN, null);

  /** Returns false for {@link #UNKNOWN} alone; a NaN from an overflow must still be refused. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isKnown() {
    return this != UNKNOWN;
  }

  /** Returns the friction of a channel at one state of its bulk. */
  public static ChannelFriction at(SolveContext context, Groups bulkGroups, double density) {
    if (!context.knowsFriction(bulkGroups)) {
      return UNKNOWN;
    }
    ChannelSpec channel = context.problem().channel();
    double darcy = Double.NaN;
    double lossFactor = channel.givenLossFactor();
    Evaluation formula = null;
    if (Double.isNaN(lossFactor)) {
      formula = context.evaluateResistance(bulkGroups);
      lossFactor = channel.lossFactor(formula.value());
      darcy = channel.hasLocalValues() ? formula.value() : Double.NaN;
    }
    double massFlux = context.flowScale();
    double drop = lossFactor * massFlux * massFlux / (2 * density);
    double power = drop * massFlux * channel.reynoldsArea() / density;
    return new ChannelFriction(darcy, drop, power, formula);
  }
}
