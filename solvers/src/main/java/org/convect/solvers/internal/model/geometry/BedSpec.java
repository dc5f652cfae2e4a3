package org.convect.solvers.internal.model.geometry;

import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;

/** A fixed bed of particles of one diameter, in a vessel of that flow area. */
public record BedSpec(
    Surface surface, double diameter, double porosity, double flowLength, double inletArea)
    implements ChannelSpec {
  @Override
  public double area() {
    return 6 * (1 - porosity) / diameter * inletArea * flowLength;
  }

  @Override
  public double lengthScale() {
    return diameter;
  }

  @Override
  public Groups groups() {
    return ChannelSpec.super
        .groups()
        .with(Ratio.POROSITY, porosity)
        .with(Ratio.LENGTH_RATIO, flowLength / diameter);
  }

  /** Returns the diameter of a round vessel of this flow area, over that of a particle. */
  public double particlesAcross() {
    return Math.sqrt(4 * inletArea / Math.PI) / diameter;
  }
}
