package org.convect.solvers.internal.shape;

import org.convect.correlations.Correlation;
import org.convect.correlations.Groups;
import org.convect.correlations.ResistanceCorrelation;
import org.convect.correlations.Surface;
import org.convect.solvers.internal.model.geometry.Face;
import org.convect.solvers.internal.model.geometry.FlatFace;
import org.convect.solvers.internal.working.Working;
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
  public Correlation ownCorrelation() {
    return formulas.heat();
  }

  @Override
  public @Nullable ResistanceCorrelation ownResistance() {
    return formulas.resistance();
  }

  @Override
  public Face face() {
    return new FlatFace(area, area / (Math.PI * flowLength), flowLength);
  }

  @Override
  public boolean knowsFriction(Groups groups, @Nullable Correlation named) {
    return formulas.resistance() != null;
  }

  @Override
  public boolean hOnlyFalls() {
    return false;
  }

  @Override
  public boolean hasEntryLengths() {
    return false;
  }

  @Override
  public void explainLength(Working working) {}
}
