package org.convect.solvers;

import java.util.Optional;
import java.util.OptionalDouble;
import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.correlations.Surface;
import org.convect.solvers.internal.shape.JetSpec;

/**
 * Gas jets that strike a flat target. Every length is in m; the standoff runs from nozzle to
 * target. The flow is that at the exit of one nozzle.
 */
public final class Jet extends Immersed {
  private final JetSpec spec;

  private Jet(JetSpec spec) {
    Require.positive("standoff", spec.standoff(), "m");
    if (spec.isSlot()) {
      Require.positive("width", spec.width(), "m");
    }
    Require.count("nozzles", spec.nozzles());
    this.spec = spec;
  }

  /** Returns one round jet on a disc around its axis. */
  public static Jet round(double diameter, double standoff, double targetRadius) {
    Require.positive("diameter", diameter, "m");
    beyondNozzle("target radius", targetRadius, "radius", diameter / 2);
    return new Jet(new JetSpec(Surface.ROUND_JET, diameter, standoff, targetRadius, 0, 1, false));
  }

  /** Returns round jets on a square (aligned) or triangular (staggered) grid of that pitch. */
  public static Jet roundArray(
      double diameter, double standoff, double pitch, Arrangement arrangement, int nozzles) {
    Require.positive("diameter", diameter, "m");
    beyondNozzle("pitch", pitch, "diameter", diameter);
    boolean staggered = arrangement.equals(Arrangement.STAGGERED);
    return new Jet(
        new JetSpec(Surface.ROUND_JET_ARRAY, diameter, standoff, pitch, 0, nozzles, staggered));
  }

  /**
   * Returns one slot jet in the middle of its target.
   *
   * @param targetLength across the slot, both sides together
   * @param width along the slot
   */
  public static Jet slot(double slotWidth, double standoff, double targetLength, double width) {
    Require.positive("slot width", slotWidth, "m");
    beyondNozzle("target length", targetLength, "width", slotWidth);
    return new Jet(
        new JetSpec(Surface.SLOT_JET, slotWidth, standoff, targetLength, width, 1, false));
  }

  /** Returns parallel slot jets, each {@code width} long. */
  public static Jet slotArray(
      double slotWidth, double standoff, double pitch, double width, int nozzles) {
    Require.positive("slot width", slotWidth, "m");
    beyondNozzle("pitch", pitch, "width", slotWidth);
    return new Jet(
        new JetSpec(Surface.SLOT_JET_ARRAY, slotWidth, standoff, pitch, width, nozzles, false));
  }

  private static void beyondNozzle(String quantity, double value, String measure, double least) {
    if (Require.positive(quantity, value, "m") <= least) {
      throw Require.refusal(
          quantity,
          value,
          "m",
          "more than the nozzle's " + measure + " of " + Words.amount(least, "m"));
    }
  }

  /** Returns the diameter of a round nozzle. */
  public OptionalDouble diameter() {
    return onlyIf(!spec.isSlot(), spec.opening());
  }

  /** Returns the width of a slot. */
  public OptionalDouble slotWidth() {
    return onlyIf(spec.isSlot(), spec.opening());
  }

  /** Returns the distance from nozzle to target. */
  public double standoff() {
    return spec.standoff();
  }

  /** Returns the radius of one round jet's target. */
  public OptionalDouble targetRadius() {
    return onlyIf(surface() == Surface.ROUND_JET, spec.extent());
  }

  /** Returns the length of one slot jet's target, across the slot. */
  public OptionalDouble targetLength() {
    return onlyIf(surface() == Surface.SLOT_JET, spec.extent());
  }

  /** Returns the pitch of an array. */
  public OptionalDouble pitch() {
    return onlyIf(spec.isArray(), spec.extent());
  }

  /** Returns the width along a slot. */
  public OptionalDouble width() {
    return onlyIf(spec.isSlot(), spec.width());
  }

  /** Returns the grid of an array of round jets. */
  public Optional<Arrangement> arrangement() {
    return Optional.of(spec.staggered() ? Arrangement.STAGGERED : Arrangement.ALIGNED)
        .filter(any -> surface() == Surface.ROUND_JET_ARRAY);
  }

  /** Returns the number of nozzles. */
  public int nozzles() {
    return spec.nozzles();
  }

  private static OptionalDouble onlyIf(boolean applies, double value) {
    return applies ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  @Override
  JetSpec spec() {
    return spec;
  }

  @Override
  public String toString() {
    return new ValueText("Jet")
        .add("diameter", diameter(), "m")
        .add("slot width", slotWidth(), "m")
        .add("standoff", standoff(), "m")
        .add("target radius", targetRadius(), "m")
        .add("target length", targetLength(), "m")
        .add("pitch", pitch(), "m")
        .add("width", width(), "m")
        .add("arrangement", arrangement())
        .add("nozzles", nozzles(), "")
        .toString();
  }
}
