package org.convect.solvers.internal.shape;

import org.convect.base.ConvectException;
import org.convect.base.internal.Require;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Regime;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.exchanger.CrossFlowCoil;
import org.convect.solvers.Result;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.convect.solvers.internal.model.geometry.Face;
import org.convect.solvers.internal.model.geometry.SecondSide;
import org.convect.solvers.internal.result.ResultValues;
import org.jspecify.annotations.Nullable;

/**
 * Rows of tubes across a stream.
 *
 * @param chartFriction f as read off a chart, or 0
 * @param chartCorrection χ as read off a chart, or 0
 * @param fins null on bare tubes
 */
public record BankSpec(
    BankLayout layout,
    double length,
    double chartFriction,
    double chartCorrection,
    @Nullable BankFins fins)
    implements ChannelSpec {
  /** The work of an exchanger's effectiveness grows as the square of its rows. */
  private static final int MOST_ROWS_WITH_A_STREAM = 200;

  public BankSpec {
    if (fins != null && chartFriction > 0) {
      throw ConvectException.invalidInput(
          "chart friction", "is for bare tubes; leave it out of a finned bank");
    }
  }

  @Override
  public Surface surface() {
    if (fins != null) {
      return fins.bank().surface();
    }
    return layout.staggered() ? Surface.STAGGERED_BANK : Surface.ALIGNED_BANK;
  }

  @Override
  public double area() {
    return fins == null ? bareArea() : bareArea() * fins.bank().areaRatio();
  }

  /** Returns the area that the tubes would have without fins. */
  private double bareArea() {
    return Math.PI * layout.diameter() * length * layout.rows() * layout.tubesPerRow();
  }

  @Override
  public double lengthScale() {
    return layout.diameter();
  }

  @Override
  public Groups groups() {
    Groups bare =
        ChannelSpec.super
            .groups()
            .with(Ratio.TRANSVERSE_PITCH_RATIO, layout.transversePitch() / layout.diameter())
            .with(Ratio.LONGITUDINAL_PITCH_RATIO, layout.longitudinalPitch() / layout.diameter())
            .with(Ratio.ROWS, layout.rows());
    return fins == null ? bare : fins.applyTo(bare);
  }

  @Override
  public double inletArea() {
    return layout.tubesPerRow() * layout.transversePitch() * length;
  }

  @Override
  public double reynoldsArea() {
    if (fins != null) {
      return fins.bank().opening() * inletArea();
    }
    return layout.tubesPerRow() * layout.narrowestGap() * length;
  }

  @Override
  public double flowLength() {
    return layout.rows() * layout.longitudinalPitch();
  }

  @Override
  public double givenLossFactor() {
    return chartFriction > 0 ? layout.rows() * (chartFriction * chartCorrection) : Double.NaN;
  }

  @Override
  public Face face() {
    return RoundFace.of(layout.diameter(), length * layout.rows() * layout.tubesPerRow(), false);
  }

  @Override
  public void putResults(ResultValues values, Groups bulk, Regime regime) {
    values.put(
        Result.MAXIMUM_VELOCITY, values.get(Result.MEAN_VELOCITY) * inletArea() / reynoldsArea());
  }

  @Override
  public boolean takesSecondStream() {
    return true;
  }

  @Override
  public SecondSide secondSide(Face inside, int passes, boolean counter) {
    int rows = layout.rows();
    if (rows > MOST_ROWS_WITH_A_STREAM) {
      throw Require.refusal(
              "rows", rows, "", "at most " + MOST_ROWS_WITH_A_STREAM + " with a tube fluid")
          .within(1, MOST_ROWS_WITH_A_STREAM);
    }
    if (rows % passes != 0) {
      throw Require.refusal(
          "tube passes",
          passes,
          "",
          "a number that divides the " + rows + " rows, since each pass takes whole rows");
    }
    double circuits = (double) rows * layout.tubesPerRow() / passes;
    return new SecondSide(
        new TubeCircuits(inside.diameter(), length, circuits, passes),
        length * passes,
        new CrossFlowCoil(rows, passes, counter));
  }
}
