package org.convect.solvers;

import java.util.OptionalDouble;
import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.solvers.internal.shape.TubeFinSpec;
import org.jspecify.annotations.Nullable;

/**
 * The fins on the tubes of a {@link TubeBank}. Immutable. Every length is in m, and the
 * conductivity in W/(m K). The pitch runs from the centre of one fin to that of the next.
 */
public final class TubeFins {
  private final TubeFinSpec spec;

  TubeFins(TubeFinSpec spec) {
    this.spec = spec;
  }

  /** Returns rings or a wound strip, standing that high above each tube. */
  public static TubeFins annular(
      double height, double thickness, double pitch, double conductivity) {
    return of(Require.positive("fin height", height, "m"), thickness, pitch, conductivity);
  }

  /** Returns plain, continuous plates that all the tubes pass through. */
  public static TubeFins plate(double thickness, double pitch, double conductivity) {
    return of(0, thickness, pitch, conductivity);
  }

  private static TubeFins of(double height, double thickness, double pitch, double conductivity) {
    Require.positive("fin thickness", thickness, "m");
    if (Require.positive("fin pitch", pitch, "m") <= thickness) {
      throw Require.refusal(
              "fin pitch",
              pitch,
              "m",
              "more than the fin thickness of "
                  + Words.amount(thickness, "m")
                  + ", or the fins overlap")
          .within(thickness, Double.POSITIVE_INFINITY);
    }
    Require.positive("fin conductivity", conductivity, "W/(m K)");
    return new TubeFins(new TubeFinSpec(height, thickness, pitch, conductivity));
  }

  /** Returns the height of annular fins; plates have none. */
  public OptionalDouble height() {
    return ValueText.ifPositive(spec.height());
  }

  /** Returns the thickness of a fin. */
  public double thickness() {
    return spec.thickness();
  }

  /** Returns the distance from the centre of one fin to that of the next. */
  public double pitch() {
    return spec.pitch();
  }

  /** Returns the conductivity of the fins. */
  public double conductivity() {
    return spec.conductivity();
  }

  TubeFinSpec spec() {
    return spec;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TubeFins that && spec.equals(that.spec);
  }

  @Override
  public int hashCode() {
    return spec.hashCode();
  }

  @Override
  public String toString() {
    return new ValueText("TubeFins")
        .add(spec.isPlate() ? "plate" : "annular")
        .add("height", height(), "m")
        .add("thickness", thickness(), "m")
        .add("pitch", pitch(), "m")
        .add("conductivity", conductivity(), "W/(m K)")
        .toString();
  }
}
