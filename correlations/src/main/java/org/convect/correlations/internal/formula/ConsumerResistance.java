package org.convect.correlations.internal.formula;

import org.convect.correlations.Groups;
import org.convect.correlations.ResistanceCorrelation;
import org.convect.correlations.internal.Resistance;

/** A consumer's friction or drag correlation, which gives a mean alone. */
public final class ConsumerResistance extends Formula {
  private final ResistanceCorrelation correlation;

  private ConsumerResistance(ResistanceCorrelation correlation) {
    super(correlation.description());
    this.correlation = correlation;
  }

  /** Returns it as the resistance of the surface that it was given with. */
  public static Resistance of(ResistanceCorrelation correlation) {
    return SingleFormula.part(
        new ConsumerResistance(correlation), "It was given with the geometry.");
  }

  @Override
  public double value(Groups groups) {
    return correlation.coefficient(groups);
  }

  @Override
  public double local(Groups groups, double fraction) {
    return Surfaces.isTube(groups.surface())
        ? LocalFromMean.alongConduit(this, groups, fraction)
        : value(groups);
  }
}
