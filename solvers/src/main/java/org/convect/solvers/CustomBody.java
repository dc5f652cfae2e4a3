package org.convect.solvers;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.convect.base.internal.Require;
import org.convect.correlations.Correlation;
import org.convect.correlations.Groups;
import org.convect.correlations.ResistanceCorrelation;
import org.convect.correlations.Surface;
import org.convect.solvers.internal.shape.CustomBodySpec;
import org.convect.solvers.internal.shape.OwnFormulas;

/**
 * A body of any shape in a free stream, with a consumer's own correlations for {@link
 * Surface#CUSTOM_BODY}. Immutable; every size is SI. Its regime is judged as a cylinder's.
 */
public final class CustomBody extends Immersed {
  private final CustomBodySpec spec;

  private CustomBody(CustomBodySpec spec) {
    this.spec = spec;
  }

  /**
   * Returns a body with no drag and no volume.
   *
   * @param area the area that exchanges heat
   * @param lengthScale the length that Re and Nu are built on
   */
  public static CustomBody of(double area, double lengthScale, Correlation correlation) {
    return new CustomBody(
        new CustomBodySpec(
            Require.positive("area", area, "m2"),
            Require.positive("length scale", lengthScale, "m"),
            OwnFormulas.of(Surface.CUSTOM_BODY, correlation),
            0,
            0));
  }

  /** Returns this body with a ratio that its correlations read by {@link Groups#get(String)}. */
  public CustomBody ratio(String name, double value) {
    return with(spec.formulas().withRatio(name, value), spec.dragArea(), spec.volume());
  }

  /** Returns this body with a formula for its drag coefficient, and the area that it refers to. */
  public CustomBody drag(ResistanceCorrelation drag, double dragArea) {
    return with(
        spec.formulas().withResistance(Surface.CUSTOM_BODY, drag, "drag"),
        Require.positive("drag area", dragArea, "m2"),
        spec.volume());
  }

  /** Returns the formula for its drag coefficient. */
  public Optional<ResistanceCorrelation> drag() {
    return Optional.ofNullable(spec.ownResistance());
  }

  /** Returns the area that the drag coefficient refers to. */
  public OptionalDouble dragArea() {
    return ValueText.ifPositive(spec.dragArea());
  }

  /** Returns this body with the volume of its solid, which a transient needs. */
  public CustomBody volume(double volume) {
    return with(spec.formulas(), spec.dragArea(), Require.positive("volume", volume, "m3"));
  }

  /** Returns the volume of its solid. */
  public OptionalDouble volume() {
    return ValueText.ifPositive(spec.volume());
  }

  /** Returns the correlation that it was given, which {@code auto} stands for. */
  public Correlation correlation() {
    return spec.formulas().heat();
  }

  /** Returns its own ratios by name, in the order in which they were given. */
  public Map<String, Double> ratios() {
    return spec.formulas().ratios();
  }

  private CustomBody with(OwnFormulas formulas, double dragArea, double volume) {
    return new CustomBody(new CustomBodySpec(area(), lengthScale(), formulas, dragArea, volume));
  }

  @Override
  CustomBodySpec spec() {
    return spec;
  }

  @Override
  public String toString() {
    ValueText text =
        new ValueText("CustomBody")
            .add("area", area(), "m2")
            .add("length scale", lengthScale(), "m")
            .add("correlation " + correlation().description().id());
    ratios().forEach((name, value) -> text.add(name, value, ""));
    return text.add("drag", drag().map(ResistanceCorrelation::description))
        .add("drag area", dragArea(), "m2")
        .add("volume", volume(), "m3")
        .toString();
  }
}
