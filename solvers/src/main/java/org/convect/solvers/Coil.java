package org.convect.solvers;

import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.solvers.internal.shape.CoilSpec;

/** A smooth round tube wound into a helix. Immutable; every length is in m. */
public final class Coil extends Conduit {
  private final CoilSpec spec;

  private Coil(CoilSpec spec) {
    this.spec = spec;
  }

  /**
   * Returns a coil.
   *
   * @param diameter inside the tube
   * @param coilDiameter of the helix that the tube's axis follows
   * @param length of the tube unwound
   */
  public static Coil of(double diameter, double coilDiameter, double length) {
    Require.positive("diameter", diameter, "m");
    if (Require.positive("coil diameter", coilDiameter, "m") <= diameter) {
      throw Require.refusal(
          "coil diameter",
          coilDiameter,
          "m",
          "more than the tube's diameter of " + Words.amount(diameter, "m"));
    }
    return new Coil(new CoilSpec(diameter, coilDiameter, Require.positive("length", length, "m")));
  }

  /** Returns the diameter inside the tube. */
  public double diameter() {
    return spec.diameter();
  }

  /** Returns the diameter of the helix. */
  public double coilDiameter() {
    return spec.coilDiameter();
  }

  @Override
  CoilSpec spec() {
    return spec;
  }

  @Override
  public String toString() {
    return new ValueText("Coil")
        .add("diameter", diameter(), "m")
        .add("coil diameter", coilDiameter(), "m")
        .add("length", length(), "m")
        .toString();
  }
}
