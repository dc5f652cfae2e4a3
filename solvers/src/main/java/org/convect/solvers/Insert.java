package org.convect.solvers;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.convect.base.ConvectException;
import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.correlations.Surface;
import org.convect.solvers.internal.shape.InsertSpec;
import org.jspecify.annotations.Nullable;

/** A device inside a {@link Pipe} that raises its heat transfer. Every length is in m. */
public final class Insert {
  private final InsertSpec spec;

  Insert(InsertSpec spec) {
    this.spec = spec;
  }

  /** Returns a twisted tape whose pitch is the length of a half turn. */
  public static Insert twistedTape(double pitch, double thickness) {
    Require.positive("insert pitch", pitch, "m");
    Require.notNegative("insert thickness", thickness, "m");
    return new Insert(new InsertSpec(Surface.TWISTED_TAPE, pitch, thickness, 0, 0, 0));
  }

  /** Returns a coil of wire of that thickness, lying against the wall. */
  public static Insert wireCoil(double pitch, double thickness) {
    Require.positive("insert thickness", thickness, "m");
    if (Require.positive("insert pitch", pitch, "m") <= thickness) {
      throw Require.refusal(
          "insert pitch",
          pitch,
          "m",
          "more than the wire's thickness of " + Words.amount(thickness, "m"));
    }
    return new Insert(new InsertSpec(Surface.WIRE_COIL, pitch, thickness, 0, 0, 0));
  }

  /** Returns helical ribs with that many starts, at an angle to the axis in degrees. */
  public static Insert helicalRibs(double height, int count, double angle) {
    if (!(angle > 0 && angle < 90)) {
      throw Require.refusal("insert angle", angle, "degrees", "an angle above 0 and below 90");
    }
    Require.positive("insert height", height, "m");
    Require.count("insert count", count);
    return new Insert(new InsertSpec(Surface.HELICAL_RIBS, 0, 0, height, count, angle));
  }

  /**
   * Returns straight fins along the wall. They conduct as well as the wall's {@link Wall#shell},
   * unless they are given a {@link #conductivity(double)}. With neither, they are at the wall's
   * temperature throughout.
   */
  public static Insert fins(double height, double thickness, int count) {
    Require.notNegative("insert thickness", thickness, "m");
    Require.positive("insert height", height, "m");
    Require.count("insert count", count);
    return new Insert(new InsertSpec(Surface.FINS, 0, thickness, height, count, 0));
  }

  /** Returns these fins with a conductivity of their own, in W/(m K). */
  public Insert conductivity(double conductivity) {
    if (surface() != Surface.FINS) {
      throw ConvectException.invalidInput(
          "fin conductivity", "is for fins; leave it out of a " + surface().id());
    }
    return new Insert(
        spec.withConductivity(Require.positive("fin conductivity", conductivity, "W/(m K)")));
  }

  /** Returns the conductivity that fins were given, in W/(m K). */
  public OptionalDouble conductivity() {
    return ValueText.ifPositive(spec.conductivity());
  }

  /** Returns the kind of insert, as correlations know it. */
  public Surface surface() {
    return spec.surface();
  }

  /** Returns the pitch of a tape or a wire coil. */
  public OptionalDouble pitch() {
    return ValueText.ifPositive(spec.pitch());
  }

  /** Returns the thickness of a tape, a wire or a fin. */
  public OptionalDouble thickness() {
    return surface() == Surface.HELICAL_RIBS
        ? OptionalDouble.empty()
        : OptionalDouble.of(spec.thickness());
  }

  /** Returns the height of ribs or fins. */
  public OptionalDouble height() {
    return ValueText.ifPositive(spec.height());
  }

  /** Returns the number of ribs or fins. */
  public OptionalInt count() {
    return spec.count() > 0 ? OptionalInt.of(spec.count()) : OptionalInt.empty();
  }

  /** Returns the angle of ribs to the axis, in degrees. */
  public OptionalDouble angle() {
    return ValueText.ifPositive(spec.angle());
  }

  /** Returns this insert for the engine, if it leaves a pipe of that diameter open. */
  InsertSpec fitting(double diameter) {
    below("insert thickness", spec.thickness(), diameter / 2, "half the diameter");
    below("insert height", spec.height(), diameter / 2, "half the diameter");
    if (surface() == Surface.FINS) {
      double room = Math.PI * (diameter - 2 * spec.height()) / spec.count();
      below("insert thickness", spec.thickness(), room, "the spacing of the fins' tips");
    }
    return spec;
  }

  private static void below(String quantity, double value, double limit, String meaning) {
    if (value >= limit) {
      throw Require.refusal(
          quantity, value, "m", "less than " + meaning + ", " + Words.amount(limit, "m"));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Insert insert && spec.equals(insert.spec);
  }

  @Override
  public int hashCode() {
    return spec.hashCode();
  }

  @Override
  public String toString() {
    return new ValueText("Insert")
        .add(surface())
        .add("pitch", pitch(), "m")
        .add("thickness", thickness(), "m")
        .add("height", height(), "m")
        .add("count", ValueText.ifPositive(spec.count()), "")
        .add("angle", angle(), "degrees")
        .add("conductivity", conductivity(), "W/(m K)")
        .toString();
  }
}
