package org.convect.solvers.internal.shape;

import org.convect.correlations.Correlation;
import org.convect.correlations.Groups;
import org.convect.correlations.ResistanceCorrelation;
import org.convect.correlations.Surface;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.jspecify.annotations.Nullable;

/**
 * A consumer's own body.
 *
 * @param dragArea 0 without a formula for the drag
 * @param volume 0 if not given
 */
public record CustomBodySpec(
    double area, double lengthScale, OwnFormulas formulas, double dragArea, double volume)
    implements BodySpec {
  @Override
  public Surface surface() {
    return Surface.CUSTOM_BODY;
  }

  @Override
  public Groups groups() {
    return formulas.applyTo(BodySpec.super.groups());
  }

  @Override
  public double volumePerArea() {
    if (volume == 0) {
      throw noVolume("give its volume");
    }
    return volume / area;
  }

  @Override
  public Correlation ownCorrelation() {
    return formulas.heat();
  }

  @Override
  public @Nullable ResistanceCorrelation ownResistance() {
    return formulas.resistance();
  }
}
