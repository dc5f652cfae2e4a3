package org.convect.solvers.internal.shape;

import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.internal.Words;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.convect.solvers.internal.model.geometry.Face;
import org.convect.solvers.internal.model.geometry.FlatFace;
import org.convect.solvers.internal.warning.WarningLog;

/** A fixed bed of particles of one diameter, in a vessel of that flow area. */
public record BedSpec(
    Surface surface, double diameter, double porosity, double flowLength, double inletArea)
    implements ChannelSpec {
  private static final double LEAST_PARTICLES = 10;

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

  @Override
  public Face face() {
    return new FlatFace(area(), diameter, flowLength);
  }

  @Override
  public void checkSizes(WarningLog log) {
    double across = particlesAcross();
    // A width of ten particles on paper may round to just below it.
    if (across < 0.999 * LEAST_PARTICLES) {
      log.accept(
          Warning.worded(
                  WarningCode.OUT_OF_RANGE,
                  words ->
                      "the bed is "
                          + Words.number(across, 3)
                          + " particles wide, and the formulas need 10: the packing is looser at the wall and the flow bypasses there, so h and the pressure drop are estimates; check the "
                          + words.input("flow area")
                          + ", or measure them")
              .about("particles across", across, LEAST_PARTICLES, Double.POSITIVE_INFINITY));
    }
  }
}
