package org.convect.properties;

import java.util.Objects;
import java.util.OptionalDouble;
import org.convect.base.internal.Require;
import org.convect.properties.internal.BoundedIsobar;
import org.convect.properties.internal.Cure;
import org.convect.properties.internal.StateErrors;
import org.jspecify.annotations.Nullable;

/**
 * A fluid with the same properties at every state, as in a textbook problem. Its phase is {@link
 * Phase#UNSTATED}, and it never boils or freezes.
 */
public final class ConstantFluid implements Fluid {
  private static final String NAME = "constant-property fluid";
  private static final Limit COLDEST = Limit.of(Limit.Kind.END_OF_DATA, 0);
  private static final Limit HOTTEST = Limit.of(Limit.Kind.END_OF_DATA, 1e6);

  private final Constants isobar;

  private ConstantFluid(FluidProperties properties, OptionalDouble expansion) {
    isobar = new Constants(properties, expansion);
  }

  /** Returns a fluid that always has these properties. */
  public static ConstantFluid of(FluidProperties properties) {
    return new ConstantFluid(
        Objects.requireNonNull(properties, "properties"), OptionalDouble.empty());
  }

  /** Returns this fluid with an expansion coefficient β in 1/K, which natural convection needs. */
  public ConstantFluid expansion(double perKelvin) {
    return new ConstantFluid(
        properties(), OptionalDouble.of(Require.finite("expansion", perKelvin, "1/K")));
  }

  /** Returns the expansion coefficient in 1/K, if it was given one. */
  public OptionalDouble expansion() {
    return isobar.expansion;
  }

  /** Returns the properties that it was given. */
  public FluidProperties properties() {
    return isobar.properties;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String backend() {
    return "constant";
  }

  @Override
  public String source() {
    return "constants given by the user";
  }

  @Override
  public Isobar isobar(double pressure, double temperature) {
    StateErrors.requireState(pressure, temperature);
    return isobar.around(pressure, temperature, Cure.NONE);
  }

  private static final class Constants extends BoundedIsobar {
    private final FluidProperties properties;
    private final OptionalDouble expansion;

    Constants(FluidProperties properties, OptionalDouble expansion) {
      super(NAME, Phase.UNSTATED, COLDEST, HOTTEST);
      this.properties = properties;
      this.expansion = expansion;
    }

    @Override
    public OptionalDouble expansion(double temperature) {
      requireInside(temperature);
      return expansion;
    }

    @Override
    public FluidProperties at(double temperature) {
      requireInside(temperature);
      return properties;
    }

    @Override
    public OptionalDouble enthalpy(double temperature) {
      return OptionalDouble.of(at(temperature).specificHeat() * temperature);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ConstantFluid that
        && properties().equals(that.properties())
        && expansion().equals(that.expansion());
  }

  @Override
  public int hashCode() {
    return properties().hashCode();
  }

  @Override
  public String toString() {
    return NAME + " (" + properties() + ")";
  }
}
