package org.convect.solvers;

import java.util.Optional;
import java.util.OptionalDouble;
import org.convect.base.ConvectException;
import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.solvers.internal.shape.PlatePose;
import org.convect.solvers.internal.shape.PlateSpec;
import org.jspecify.annotations.Nullable;

/** One face of a flat plate along the flow. Immutable; every length is in m. */
public final class Plate extends Immersed {
  private static final double USUAL_TRANSITION = 5e5;

  private final PlateSpec spec;

  private Plate(PlateSpec spec) {
    this.spec = spec;
  }

  /** Returns a smooth plate 1 m wide, heated from its leading edge, with transition at Re 5e5. */
  public static Plate of(double length) {
    Require.positive("length", length, "m");
    return new Plate(new PlateSpec(length, 1, 0, USUAL_TRANSITION, 0, 0, 0, PlatePose.NOT_GIVEN));
  }

  /** Returns the length along the flow. */
  public double length() {
    return spec.length();
  }

  /** Returns this plate with another width across the flow. */
  public Plate width(double width) {
    return withSizes(Require.positive("width", width, "m"), spec.thickness(), spec.measuredDrag());
  }

  /** Returns the width across the flow. */
  public double width() {
    return spec.width();
  }

  /** Returns this plate with the heating starting this far behind the leading edge. */
  public Plate unheatedLength(double unheatedLength) {
    return withLayer(
        shorterThanPlate("unheated length", unheatedLength), transitionReynolds(), roughness());
  }

  /** Returns how far behind the leading edge the heating starts. */
  public double unheatedLength() {
    return spec.unheatedLength();
  }

  /** Returns this plate with its layer turning turbulent at that Re; 0 trips it at the edge. */
  public Plate transitionReynolds(double reynolds) {
    return withLayer(
        unheatedLength(), Require.notNegative("transition reynolds", reynolds, ""), roughness());
  }

  /** Returns the Re at which the layer turns turbulent. */
  public double transitionReynolds() {
    return spec.transitionReynolds();
  }

  /** Returns this plate with an equivalent sand roughness, which acts on the turbulent part. */
  public Plate roughness(double roughness) {
    return withLayer(
        unheatedLength(), transitionReynolds(), shorterThanPlate("roughness", roughness));
  }

  /** Returns the equivalent sand roughness. */
  public double roughness() {
    return spec.roughness();
  }

  /** Returns this plate with the thickness that a transient cools through this one face. */
  public Plate thickness(double thickness) {
    return withSizes(width(), Require.positive("thickness", thickness, "m"), spec.measuredDrag());
  }

  /** Returns the thickness, if one was given. */
  public OptionalDouble thickness() {
    return ValueText.ifPositive(spec.thickness());
  }

  /**
   * Returns this plate with the drag measured on this face, in N. Unless a correlation is named, h
   * then follows from the Chilton-Colburn analogy.
   */
  public Plate measuredDrag(double force) {
    return withSizes(width(), spec.thickness(), Require.positive("measured drag", force, "N"));
  }

  /** Returns the measured drag in N, if one was given. */
  public OptionalDouble measuredDrag() {
    return ValueText.ifPositive(spec.measuredDrag());
  }

  /** Returns this plate vertical, or level and facing up or down, which makes gravity count. */
  public Plate orientation(Orientation orientation) {
    if (orientation.equals(Orientation.HORIZONTAL)) {
      throw ConvectException.invalidInput(
          "orientation",
          "is horizontal, which does not say where a plate's wetted face looks; give facing-up or facing-down");
    }
    return withPose(orientation, spec.pose().givenTilt());
  }

  /** Returns the orientation, if one was given. */
  public Optional<Orientation> orientation() {
    return Optional.ofNullable(spec.pose().orientation());
  }

  /**
   * Returns this plate, which faces up or down, at an angle from the vertical of 0 to 90 degrees.
   */
  public Plate tilt(double degrees) {
    return withPose(spec.pose().orientation(), Require.between("tilt", degrees, "degrees", 0, 90));
  }

  /** Returns the angle from the vertical in degrees, if one was given. */
  public OptionalDouble tilt() {
    return ValueText.ifGiven(spec.pose().givenTilt());
  }

  private Plate withPose(@Nullable Orientation orientation, double tilt) {
    if (!Double.isNaN(tilt) && (orientation == null || orientation == Orientation.VERTICAL)) {
      throw ConvectException.invalidWorded(
          "tilt",
          words ->
              "needs to know where the wetted face looks; give "
                  + words.setting("orientation", "facing-up")
                  + " or facing-down");
    }
    return new Plate(
        new PlateSpec(
            length(),
            width(),
            unheatedLength(),
            transitionReynolds(),
            roughness(),
            spec.thickness(),
            spec.measuredDrag(),
            new PlatePose(orientation, tilt)));
  }

  private Plate withSizes(double width, double thickness, double drag) {
    return new Plate(
        new PlateSpec(
            length(),
            width,
            unheatedLength(),
            transitionReynolds(),
            roughness(),
            thickness,
            drag,
            spec.pose()));
  }

  private Plate withLayer(double unheated, double transition, double roughness) {
    return new Plate(
        new PlateSpec(
            length(),
            width(),
            unheated,
            transition,
            roughness,
            spec.thickness(),
            spec.measuredDrag(),
            spec.pose()));
  }

  private double shorterThanPlate(String quantity, double value) {
    if (Require.notNegative(quantity, value, "m") >= length()) {
      throw Require.refusal(
          quantity, value, "m", "less than the plate's length of " + Words.amount(length(), "m"));
    }
    return value;
  }

  @Override
  PlateSpec spec() {
    return spec;
  }

  @Override
  public String toString() {
    return new ValueText("Plate")
        .add("length", length(), "m")
        .add("width", width(), "m")
        .add("unheated length", ValueText.ifPositive(unheatedLength()), "m")
        .add("transition reynolds", transitionReynolds(), "")
        .add("roughness", ValueText.ifPositive(roughness()), "m")
        .add("thickness", thickness(), "m")
        .add("measured drag", measuredDrag(), "N")
        .add("orientation", orientation())
        .add("tilt", tilt(), "degrees")
        .toString();
  }
}
