package org.convect.solvers;

import java.util.Map;
import java.util.Optional;
import org.convect.base.internal.Require;
import org.convect.correlations.Correlation;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.ResistanceCorrelation;
import org.convect.correlations.Surface;
import org.convect.solvers.internal.shape.CustomChannelSpec;
import org.convect.solvers.internal.shape.OwnFormulas;

/**
 * A channel of any shape, with a consumer's own correlations for {@link Surface#CUSTOM_CHANNEL}.
 * Immutable; every size is SI. Its correlations can read {@link Ratio#LENGTH_RATIO}, and its local
 * values follow from how they depend on it. Its regime is judged as a pipe's, and layers behind its
 * wall are flat.
 */
public final class CustomChannel extends Conduit {
  private final CustomChannelSpec spec;

  private CustomChannel(CustomChannelSpec spec) {
    this.spec = spec;
  }

  /**
   * Returns a channel with no formula for its friction, and so with no pressure drop.
   *
   * @param flowArea the section that the velocity and the mass flux in Re refer to
   * @param heatedArea the area that exchanges heat, over the whole length
   * @param hydraulicDiameter the length that Re and Nu are built on
   * @param length along the flow
   */
  public static CustomChannel of(
      double flowArea,
      double heatedArea,
      double hydraulicDiameter,
      double length,
      Correlation correlation) {
    return new CustomChannel(
        new CustomChannelSpec(
            Require.positive("flow area", flowArea, "m2"),
            Require.positive("heated area", heatedArea, "m2"),
            Require.positive("hydraulic diameter", hydraulicDiameter, "m"),
            Require.positive("length", length, "m"),
            OwnFormulas.of(Surface.CUSTOM_CHANNEL, correlation)));
  }

  /** Returns this channel with a ratio that its correlations read by {@link Groups#get(String)}. */
  public CustomChannel ratio(String name, double value) {
    return new CustomChannel(spec.with(spec.formulas().withRatio(name, value)));
  }

  /** Returns this channel with a formula for its Darcy factor. */
  public CustomChannel friction(ResistanceCorrelation friction) {
    return new CustomChannel(
        spec.with(spec.formulas().withResistance(Surface.CUSTOM_CHANNEL, friction, "friction")));
  }

  /** Returns the formula for its Darcy factor. */
  public Optional<ResistanceCorrelation> friction() {
    return Optional.ofNullable(spec.ownResistance());
  }

  /** Returns the correlation that it was given, which {@code auto} stands for. */
  public Correlation correlation() {
    return spec.formulas().heat();
  }

  /** Returns its own ratios by name, in the order in which they were given. */
  public Map<String, Double> ratios() {
    return spec.formulas().ratios();
  }

  @Override
  CustomChannelSpec spec() {
    return spec;
  }

  @Override
  public String toString() {
    ValueText text =
        new ValueText("CustomChannel")
            .add("flow area", flowArea(), "m2")
            .add("heated area", area(), "m2")
            .add("hydraulic diameter", lengthScale(), "m")
            .add("length", length(), "m")
            .add("correlation " + correlation().description().id());
    ratios().forEach((name, value) -> text.add(name, value, ""));
    return text.add("friction", friction().map(ResistanceCorrelation::description)).toString();
  }
}
