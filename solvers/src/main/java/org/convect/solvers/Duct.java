package org.convect.solvers;

import java.util.OptionalDouble;
import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.correlations.Entry;
import org.convect.correlations.FrictionLaw;
import org.convect.correlations.Surface;
import org.convect.solvers.internal.shape.Bore;
import org.convect.solvers.internal.shape.DuctSection;
import org.convect.solvers.internal.shape.DuctSpec;

/** A straight duct that is not round; smooth, with a combined entry. Every length is in m. */
public final class Duct extends Conduit {
  /** Lets a circle's area and perimeter through when both are rounded to three figures. */
  private static final double ROUNDING = 0.99;

  private final DuctSpec spec;

  private Duct(DuctSection section, double length, Bore bore) {
    spec = new DuctSpec(section, Require.positive("length", length, "m"), bore);
  }

  /** Returns a rectangular duct with all four walls heated. */
  public static Duct rectangle(double width, double height, double length) {
    double perimeter = 2 * (width + height);
    return sized(Surface.RECTANGLE, width, height, perimeter, perimeter, length);
  }

  /** Returns the gap, {@code height} across, between two heated plates; edges are left out. */
  public static Duct plates(double width, double height, double length) {
    return sized(Surface.PLATES, width, height, 2 * width, 2 * width, length);
  }

  /** Returns the gap, {@code height} across, between a heated and an insulated plate. */
  public static Duct platesOneHeated(double width, double height, double length) {
    return sized(Surface.PLATES_ONE_HEATED, width, height, 2 * width, width, length);
  }

  /** Returns a duct whose section is an equilateral triangle of side {@code width}. */
  public static Duct triangle(double width, double length) {
    double flowArea = Math.sqrt(3) / 4 * (Require.positive("width", width, "m") * width);
    DuctSection section =
        new DuctSection(Surface.TRIANGLE, width, 0, flowArea, 3 * width, 3 * width);
    return new Duct(section, length, Bore.PLAIN);
  }

  /**
   * Returns a duct of any section, in m², heated all round. Convect's correlations hold there in
   * turbulent flow only. Below Re 3000 it needs a consumer's own, and has no pressure drop.
   */
  public static Duct custom(double flowArea, double perimeter, double length) {
    double circle = Math.sqrt(4 * Math.PI * Require.positive("flow area", flowArea, "m2"));
    if (Require.positive("perimeter", perimeter, "m") < ROUNDING * circle) {
      throw Require.refusal(
          "perimeter",
          perimeter,
          "m",
          "at least the " + Words.amount(circle, "m") + " of a circle with that flow area");
    }
    DuctSection section =
        new DuctSection(Surface.CUSTOM_DUCT, 0, 0, flowArea, perimeter, perimeter);
    return new Duct(section, length, Bore.PLAIN);
  }

  private static Duct sized(
      Surface surface, double width, double height, double wetted, double heated, double length) {
    double flowArea =
        Require.positive("width", width, "m") * Require.positive("height", height, "m");
    DuctSection section = new DuctSection(surface, width, height, flowArea, wetted, heated);
    return new Duct(section, length, Bore.PLAIN);
  }

  /** Returns this duct with an equivalent sand roughness. */
  public Duct roughness(double roughness) {
    return with(spec.bore().withRoughness(roughness, lengthScale()));
  }

  /** Returns the equivalent sand roughness. */
  public double roughness() {
    return spec.bore().roughness();
  }

  /** Returns this duct with another state of the flow where the heating starts. */
  public Duct entry(Entry entry) {
    return with(spec.bore().withEntry(entry));
  }

  /** Returns the state of the flow where the heating starts. */
  public Entry entry() {
    return spec.bore().entry();
  }

  /** Returns this duct with another turbulent friction factor. */
  public Duct friction(FrictionLaw friction) {
    return with(spec.bore().withFriction(friction));
  }

  /** Returns which turbulent friction factor it takes. */
  public FrictionLaw friction() {
    return spec.bore().friction();
  }

  /** Returns the width, unless the section is a custom one. */
  public OptionalDouble width() {
    return ValueText.ifPositive(spec.section().width());
  }

  /** Returns the height of a rectangle, or the gap between plates. */
  public OptionalDouble height() {
    return ValueText.ifPositive(spec.section().height());
  }

  /** Returns the wetted perimeter. */
  public double perimeter() {
    return spec.section().wettedPerimeter();
  }

  private Duct with(Bore bore) {
    return new Duct(spec.section(), length(), bore);
  }

  @Override
  DuctSpec spec() {
    return spec;
  }

  @Override
  public String toString() {
    ValueText text =
        new ValueText("Duct")
            .add(surface())
            .add("width", width(), "m")
            .add("height", height(), "m");
    if (width().isEmpty()) {
      text.add("flow area", flowArea(), "m2").add("perimeter", perimeter(), "m");
    }
    return text.add("length", length(), "m").addBore(spec.bore()).toString();
  }
}
