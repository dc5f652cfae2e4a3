package org.convect.solvers;

import java.util.Optional;
import java.util.OptionalDouble;
import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.solvers.internal.shape.BankLayout;
import org.convect.solvers.internal.shape.BankSpec;

/**
 * Rows of bare or finned tubes across a stream. Immutable; every length is in m. A velocity is that
 * of the stream ahead of the bank.
 */
public final class TubeBank extends Channel {
  private final BankSpec spec;

  private TubeBank(BankSpec spec) {
    this.spec = spec;
  }

  /**
   * Returns a bank of tubes 1 m long.
   *
   * @param transversePitch S_T, from centre to centre within a row
   * @param longitudinalPitch S_L, from row to row along the flow
   */
  public static TubeBank of(
      Arrangement arrangement,
      double diameter,
      double transversePitch,
      double longitudinalPitch,
      int rows,
      int tubesPerRow) {
    Require.positive("diameter", diameter, "m");
    apart("transverse pitch", transversePitch, diameter);
    // A staggered tube must clear its diagonal neighbours and the tube two rows behind it.
    boolean staggered = arrangement.equals(Arrangement.STAGGERED);
    double clearOfDiagonal =
        Math.sqrt(Math.max(0, diameter * diameter - transversePitch * transversePitch / 4));
    apart(
        "longitudinal pitch",
        longitudinalPitch,
        staggered ? Math.max(clearOfDiagonal, diameter / 2) : diameter);
    BankLayout layout =
        new BankLayout(
            staggered,
            diameter,
            transversePitch,
            longitudinalPitch,
            Require.count("rows", rows),
            Require.count("tubes per row", tubesPerRow));
    return new TubeBank(new BankSpec(layout, 1, 0, 0, null));
  }

  private static void apart(String quantity, double pitch, double touching) {
    if (Require.positive(quantity, pitch, "m") <= touching) {
      throw Require.refusal(
          quantity,
          pitch,
          "m",
          "more than " + Words.amount(touching, "m") + ", or the tubes overlap");
    }
  }

  /** Returns this bank with tubes of another length. */
  public TubeBank length(double length) {
    Require.positive("length", length, "m");
    return new TubeBank(
        new BankSpec(
            spec.layout(), length, spec.chartFriction(), spec.chartCorrection(), spec.fins()));
  }

  /** Returns the length of a tube. */
  public double length() {
    return spec.length();
  }

  /** Returns this bank with its pressure drop from f and χ as read off Zukauskas's charts. */
  public TubeBank chart(double friction, double correction) {
    return new TubeBank(
        new BankSpec(
            spec.layout(),
            length(),
            Require.positive("chart friction", friction, ""),
            Require.positive("chart correction", correction, ""),
            spec.fins()));
  }

  /** Returns f as read off a chart, if it was given. */
  public OptionalDouble chartFriction() {
    return ValueText.ifPositive(spec.chartFriction());
  }

  /** Returns χ as read off a chart, if it was given. */
  public OptionalDouble chartCorrection() {
    return ValueText.ifPositive(spec.chartCorrection());
  }

  /** Returns this bank with fins on its tubes. Its diameter is then that of their roots. */
  public TubeBank fins(TubeFins fins) {
    return new TubeBank(
        new BankSpec(
            spec.layout(),
            length(),
            spec.chartFriction(),
            spec.chartCorrection(),
            fins.spec().on(spec.layout())));
  }

  /** Returns the fins, if the tubes have any. */
  public Optional<TubeFins> fins() {
    return Optional.ofNullable(spec.fins()).map(fins -> new TubeFins(fins.sizes()));
  }

  /** Returns how the rows are laid out. */
  public Arrangement arrangement() {
    return spec.layout().staggered() ? Arrangement.STAGGERED : Arrangement.ALIGNED;
  }

  /** Returns the outside diameter of a tube. */
  public double diameter() {
    return spec.layout().diameter();
  }

  /** Returns S_T, from centre to centre within a row. */
  public double transversePitch() {
    return spec.layout().transversePitch();
  }

  /** Returns S_L, from row to row along the flow. */
  public double longitudinalPitch() {
    return spec.layout().longitudinalPitch();
  }

  /** Returns the number of rows along the flow. */
  public int rows() {
    return spec.layout().rows();
  }

  /** Returns the number of tubes in a row. */
  public int tubesPerRow() {
    return spec.layout().tubesPerRow();
  }

  @Override
  BankSpec spec() {
    return spec;
  }

  @Override
  public String toString() {
    return new ValueText("TubeBank")
        .add(arrangement())
        .add("diameter", diameter(), "m")
        .add("transverse pitch", transversePitch(), "m")
        .add("longitudinal pitch", longitudinalPitch(), "m")
        .add("rows", rows(), "")
        .add("tubes per row", tubesPerRow(), "")
        .add("length", length(), "m")
        .add("fins", fins())
        .add("chart friction", chartFriction(), "")
        .add("chart correction", chartCorrection(), "")
        .toString();
  }
}
