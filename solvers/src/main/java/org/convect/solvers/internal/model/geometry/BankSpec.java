package org.convect.solvers.internal.model.geometry;

import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;

/**
 * Rows of tubes across a stream.
 *
 * @param chartFriction f as read off a chart, or 0
 * @param chartCorrection χ as read off a chart, or 0
 */
public record BankSpec(
    BankLayout layout, double length, double chartFriction, double chartCorrection)
    implements ChannelSpec {
  @Override
  public Surface surface() {
    return layout.staggered() ? Surface.STAGGERED_BANK : Surface.ALIGNED_BANK;
  }

  @Override
  public double area() {
    return Math.PI * layout.diameter() * length * layout.rows() * layout.tubesPerRow();
  }

  @Override
  public double lengthScale() {
    return layout.diameter();
  }

  @Override
  public Groups groups() {
    return ChannelSpec.super
        .groups()
        .with(Ratio.TRANSVERSE_PITCH_RATIO, layout.transversePitch() / layout.diameter())
        .with(Ratio.LONGITUDINAL_PITCH_RATIO, layout.longitudinalPitch() / layout.diameter())
        .with(Ratio.ROWS, layout.rows());
  }

  @Override
  public double inletArea() {
    return layout.tubesPerRow() * layout.transversePitch() * length;
  }

  @Override
  public double reynoldsArea() {
    return layout.tubesPerRow() * layout.narrowestGap(layout.diameter()) * length;
  }

  @Override
  public double flowLength() {
    return layout.rows() * layout.longitudinalPitch();
  }

  @Override
  public double givenLossFactor() {
    return chartFriction > 0 ? layout.rows() * (chartFriction * chartCorrection) : Double.NaN;
  }
}
