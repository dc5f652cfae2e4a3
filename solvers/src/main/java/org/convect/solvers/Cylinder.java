package org.convect.solvers;

import java.util.Arrays;
import java.util.Optional;
import org.convect.base.ConvectException;
import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.correlations.Surface;
import org.convect.solvers.internal.shape.CylinderSpec;

/** A rod, wire or bar across the flow; its ends are not counted. Every length is in m. */
public final class Cylinder extends Immersed {
  /** The sections that have a correlation of their own. */
  public enum Shape {
    /** A circle. */
    CIRCLE(Surface.ROUND_CYLINDER, Math.PI, 0.25),
    /** A square with a face upstream. */
    SQUARE(Surface.SQUARE_CYLINDER, 4, 0.25),
    /** A square with a corner upstream. */
    DIAMOND(Surface.DIAMOND_CYLINDER, 2 * Math.sqrt(2), Math.sqrt(2) / 8),
    /** A hexagon with a face upstream. */
    HEXAGON_FACE(Surface.HEXAGON_FACE_CYLINDER, 3, Math.sqrt(3) / 8),
    /** A hexagon with a corner upstream. */
    HEXAGON_CORNER(Surface.HEXAGON_CORNER_CYLINDER, 2 * Math.sqrt(3), 0.25),
    /** A thin strip that faces the flow; both faces count. */
    STRIP(Surface.STRIP, 2, 0);

    private final Surface surface;
    private final double perimeterOverWidth;
    private final double volumePerAreaOverWidth;

    Shape(Surface surface, double perimeterOverWidth, double volumePerAreaOverWidth) {
      this.surface = surface;
      this.perimeterOverWidth = perimeterOverWidth;
      this.volumePerAreaOverWidth = volumePerAreaOverWidth;
    }
  }

  private final CylinderSpec spec;

  private Cylinder(CylinderSpec spec) {
    Require.positive("length", spec.length(), "m");
    this.spec = spec;
  }

  /** Returns a round cylinder. */
  public static Cylinder of(double diameter, double length) {
    return of(Shape.CIRCLE, diameter, length);
  }

  /** Returns a bar whose diameter is its width across the flow. */
  public static Cylinder of(Shape shape, double diameter, double length) {
    Require.positive("diameter", diameter, "m");
    return new Cylinder(
        new CylinderSpec(
            shape.surface,
            diameter,
            length,
            shape.perimeterOverWidth * diameter,
            shape.volumePerAreaOverWidth * diameter,
            null));
  }

  /** Returns any other section, such as an airfoil. It needs a correlation of the user's own. */
  public static Cylinder custom(double chord, double perimeter, double length) {
    Require.positive("diameter", chord, "m");
    if (Require.positive("perimeter", perimeter, "m") < 2 * chord) {
      throw Require.refusal(
          "perimeter",
          perimeter,
          "m",
          "the way round both sides, at least twice the chord of " + Words.amount(chord, "m"));
    }
    return new Cylinder(
        new CylinderSpec(Surface.CUSTOM_CYLINDER, chord, length, perimeter, 0, null));
  }

  /** Returns this round cylinder with a horizontal or vertical axis, which makes gravity count. */
  public Cylinder orientation(Orientation orientation) {
    if (orientation != Orientation.VERTICAL && !orientation.equals(Orientation.HORIZONTAL)) {
      throw ConvectException.invalidInput(
          "orientation",
          "is " + Words.id(orientation) + ", which is for a plate; give horizontal or vertical");
    }
    return new Cylinder(spec.lying(orientation));
  }

  /** Returns the orientation, if one was given; if not, it is horizontal where gravity counts. */
  public Optional<Orientation> orientation() {
    return Optional.ofNullable(spec.orientation());
  }

  /** Returns the section, unless it is a custom one. */
  public Optional<Shape> shape() {
    return Arrays.stream(Shape.values()).filter(shape -> shape.surface == surface()).findFirst();
  }

  /** Returns the width across the flow, or a custom section's chord. */
  public double diameter() {
    return spec.diameter();
  }

  /** Returns the length along the axis. */
  public double length() {
    return spec.length();
  }

  /** Returns the way round the section. */
  public double perimeter() {
    return spec.perimeter();
  }

  @Override
  CylinderSpec spec() {
    return spec;
  }

  @Override
  public String toString() {
    ValueText text = new ValueText("Cylinder").add("shape", shape());
    if (shape().isEmpty()) {
      text.add("perimeter", perimeter(), "m");
    }
    return text.add("diameter", diameter(), "m")
        .add("length", length(), "m")
        .add("orientation", orientation())
        .toString();
  }
}
