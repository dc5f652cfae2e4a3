package org.convect.solvers;

import java.util.Optional;
import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.correlations.Entry;
import org.convect.correlations.FrictionLaw;
import org.convect.solvers.internal.shape.AnnulusSpec;
import org.convect.solvers.internal.shape.Bore;

/**
 * The gap between two concentric tubes. Immutable; every length is in m. The wall that is not
 * heated is insulated, unless {@link Wall#otherWallHeatFlux(double)} says otherwise.
 */
public final class Annulus extends Conduit {
  /** The wall that the wall condition applies to. */
  public enum Side {
    /** The outside of the inner tube. */
    INNER,
    /** The inside of the outer tube. */
    OUTER
  }

  private final AnnulusSpec spec;

  private Annulus(AnnulusSpec spec) {
    this.spec = spec;
  }

  /** Returns a smooth annulus, heated at its inner wall, with a combined entry. */
  public static Annulus of(double innerDiameter, double outerDiameter, double length) {
    Require.positive("inner diameter", innerDiameter, "m");
    if (Require.positive("outer diameter", outerDiameter, "m") <= innerDiameter) {
      throw Require.refusal(
          "outer diameter",
          outerDiameter,
          "m",
          "more than the inner diameter of " + Words.amount(innerDiameter, "m"));
    }
    Require.positive("length", length, "m");
    return new Annulus(new AnnulusSpec(innerDiameter, outerDiameter, length, true, Bore.PLAIN));
  }

  /** Returns this annulus heated at that wall. */
  public Annulus heated(Side side) {
    return new Annulus(spec.heatedInside(side.equals(Side.INNER)));
  }

  /** Returns the wall that the wall condition applies to. */
  public Side heated() {
    return spec.innerHeated() ? Side.INNER : Side.OUTER;
  }

  /** Returns this annulus with an equivalent sand roughness on both walls. */
  public Annulus roughness(double roughness) {
    return new Annulus(spec.withBore(spec.bore().withRoughness(roughness, lengthScale())));
  }

  /** Returns the equivalent sand roughness. */
  public double roughness() {
    return spec.bore().roughness();
  }

  /** Returns this annulus with another state of the flow where the heating starts. */
  public Annulus entry(Entry entry) {
    return new Annulus(spec.withBore(spec.bore().withEntry(entry)));
  }

  /** Returns the state of the flow where the heating starts. */
  public Entry entry() {
    return spec.bore().entry();
  }

  /** Returns this annulus with another turbulent friction factor. */
  public Annulus friction(FrictionLaw friction) {
    return new Annulus(spec.withBore(spec.bore().withFriction(friction)));
  }

  /** Returns which turbulent friction factor it takes. */
  public FrictionLaw friction() {
    return spec.bore().friction();
  }

  /** Returns the outside diameter of the inner tube. */
  public double innerDiameter() {
    return spec.innerDiameter();
  }

  /** Returns the inside diameter of the outer tube. */
  public double outerDiameter() {
    return spec.outerDiameter();
  }

  @Override
  AnnulusSpec spec() {
    return spec;
  }

  @Override
  public String toString() {
    return new ValueText("Annulus")
        .add("inner diameter", innerDiameter(), "m")
        .add("outer diameter", outerDiameter(), "m")
        .add("length", length(), "m")
        .add("heated", Optional.of(heated()))
        .addBore(spec.bore())
        .toString();
  }
}
