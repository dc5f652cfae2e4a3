package org.convect.solvers.internal.model.geometry;

import org.convect.correlations.Correlation;
import org.convect.correlations.Groups;
import org.convect.correlations.ResistanceCorrelation;
import org.convect.correlations.Surface;
import org.jspecify.annotations.Nullable;

/** A consumer's own channel. Layers behind its wall are flat. */
public record CustomChannelSpec(
    double inletArea, double area, double lengthScale, double flowLength, OwnFormulas formulas)
    implements ConduitSpec {
  public CustomChannelSpec with(OwnFormulas changed) {
    return new CustomChannelSpec(inletArea, area, lengthScale, flowLength, changed);
  }

  @Override
  public Surface surface() {
    return Surface.CUSTOM_CHANNEL;
  }

  @Override
  public Groups groups() {
    return formulas.applyTo(ConduitSpec.super.groups());
  }

  @Override
  public LayerShape layerShape() {
    return LayerShape.FLAT;
  }

  @Override
  public double wallDiameter() {
    return area / (Math.PI * flowLength);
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
