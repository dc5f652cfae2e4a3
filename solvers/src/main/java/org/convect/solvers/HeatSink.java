package org.convect.solvers;

import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.correlations.Entry;
import org.convect.correlations.FrictionLaw;
import org.convect.solvers.internal.shape.Bore;
import org.convect.solvers.internal.shape.HeatSinkSizes;
import org.convect.solvers.internal.shape.HeatSinkSpec;

/**
 * A base with straight fins along its length. Immutable; every length is in m.
 *
 * <p>In a flow, a shroud sends all of it through the grooves, and a velocity is the approach over
 * width × fin height. At a velocity of 0 the fins are open, the length is vertical, and the wall
 * may radiate. {@link #area()} and {@link #lengthScale()} are those in a flow.
 *
 * <p>The base has one temperature, so nothing spreads from a smaller source. Its wall is a {@link
 * Wall#surfaceTemperature(double)}, which is that of its back, or a {@link Wall#heatRate(double)}.
 */
public final class HeatSink extends Conduit {
  private final HeatSinkSpec spec;

  private HeatSink(HeatSinkSpec spec) {
    this.spec = spec;
  }

  /**
   * Returns a smooth heat sink on a base of no thickness, with a fin at each edge.
   *
   * @param length along the flow
   * @param width across all the fins
   * @param conductivity of the fins and the base, in W/(m K)
   */
  public static HeatSink of(
      double length,
      double width,
      int finCount,
      double finHeight,
      double finThickness,
      double conductivity) {
    Require.positive("length", length, "m");
    Require.positive("width", width, "m");
    Require.positive("fin height", finHeight, "m");
    Require.positive("fin thickness", finThickness, "m");
    Require.positive("fin conductivity", conductivity, "W/(m K)");
    if (finCount < 2) {
      throw Require.refusal("fin count", finCount, "", "a whole number of 2 or more");
    }
    if (finCount * finThickness >= width * (1 - 1e-12)) {
      throw Require.refusal(
          "fin count",
          finCount,
          "",
          "fewer or thinner fins, since these are "
              + Words.amount(finCount * finThickness, "m")
              + " thick together and leave no gap in a width of "
              + Words.amount(width, "m"));
    }
    return new HeatSink(
        new HeatSinkSpec(
            new HeatSinkSizes(length, width, finCount, finHeight, finThickness, conductivity, 0),
            Bore.PLAIN));
  }

  /** Returns the width across all the fins. */
  public double width() {
    return spec.sizes().width();
  }

  /** Returns the number of fins. */
  public int finCount() {
    return spec.sizes().finCount();
  }

  /** Returns the height of a fin above the base. */
  public double finHeight() {
    return spec.sizes().finHeight();
  }

  /** Returns the thickness of a fin. */
  public double finThickness() {
    return spec.sizes().finThickness();
  }

  /** Returns the conductivity of the fins and the base, in W/(m K). */
  public double conductivity() {
    return spec.sizes().conductivity();
  }

  /** Returns the clear space between two fins. */
  public double gap() {
    return spec.sizes().gap();
  }

  /** Returns this heat sink on a base of that thickness. */
  public HeatSink baseThickness(double thickness) {
    Require.notNegative("base thickness", thickness, "m");
    return new HeatSink(
        new HeatSinkSpec(
            new HeatSinkSizes(
                length(),
                width(),
                finCount(),
                finHeight(),
                finThickness(),
                conductivity(),
                thickness),
            spec.bore()));
  }

  /** Returns the thickness of the base. */
  public double baseThickness() {
    return spec.sizes().baseThickness();
  }

  /** Returns this heat sink with an equivalent sand roughness in its grooves. */
  public HeatSink roughness(double roughness) {
    return with(spec.bore().withRoughness(roughness, lengthScale()));
  }

  /** Returns the equivalent sand roughness. */
  public double roughness() {
    return spec.bore().roughness();
  }

  /** Returns this heat sink with another state of the flow where the grooves start. */
  public HeatSink entry(Entry entry) {
    return with(spec.bore().withEntry(entry));
  }

  /** Returns the state of the flow where the grooves start. */
  public Entry entry() {
    return spec.bore().entry();
  }

  /** Returns this heat sink with another turbulent friction factor. */
  public HeatSink friction(FrictionLaw friction) {
    return with(spec.bore().withFriction(friction));
  }

  /** Returns which turbulent friction factor it takes. */
  public FrictionLaw friction() {
    return spec.bore().friction();
  }

  private HeatSink with(Bore bore) {
    return new HeatSink(new HeatSinkSpec(spec.sizes(), bore));
  }

  @Override
  HeatSinkSpec spec() {
    return spec;
  }

  @Override
  public String toString() {
    return new ValueText("HeatSink")
        .add("length", length(), "m")
        .add("width", width(), "m")
        .add("fin count", finCount(), "")
        .add("fin height", finHeight(), "m")
        .add("fin thickness", finThickness(), "m")
        .add("conductivity", conductivity(), "W/(m K)")
        .add("base thickness", ValueText.ifPositive(baseThickness()), "m")
        .addBore(spec.bore())
        .toString();
  }
}
